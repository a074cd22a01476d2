package dev.ballast.valuation;

/**
 * What both bases share under one extrapolation.
 *
 * @param prefix starts the id of every figure that depends on the extrapolation
 */
public record Valuation(
    String prefix,
    CloseContext context,
    Curves curves,
    Shocks shocks,
    Bonds bonds,
    Liabilities liabilities) {

  public static Valuation of(
      String prefix, CloseContext context, Liabilities liabilities, boolean phaseIn) {
    Curves curves = new Curves(context, prefix, phaseIn);
    return new Valuation(
        prefix,
        context,
        curves,
        new Shocks(context, curves),
        new Bonds(context, curves),
        liabilities);
  }
}
