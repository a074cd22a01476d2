package dev.ballast.facts;

/** The excess of assets over liabilities before tax, against the net assets on the tax basis. */
public record NetAssets(double excess, double taxBasis, double assets) {
  public double gap() {
    return excess - taxBasis;
  }
}
