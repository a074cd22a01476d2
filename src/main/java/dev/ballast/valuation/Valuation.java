package dev.ballast.valuation;

/**
 * What both bases share under one extrapolation.
 *
 * @param prefix starts the id of every figure that depends on the extrapolation
 */
public record Valuation(
    String prefix,
    Inputs inputs,
    Curves curves,
    Shocks shocks,
    Bonds bonds,
    Liabilities liabilities) {

  public static Valuation of(
      String prefix, Inputs inputs, Liabilities liabilities, boolean phaseIn) {
    Curves curves = new Curves(inputs, prefix, phaseIn);
    return new Valuation(
        prefix, inputs, curves, new Shocks(inputs, curves), new Bonds(inputs, curves), liabilities);
  }
}
