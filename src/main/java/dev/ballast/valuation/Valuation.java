package dev.ballast.valuation;

import dev.ballast.figure.Scope;

/**
 * What both bases share under one extrapolation.
 *
 * @param scope the scope of every figure that depends on the extrapolation
 */
public record Valuation(
    Scope scope,
    CloseContext context,
    Curves curves,
    Shocks shocks,
    Bonds bonds,
    Liabilities liabilities) {

  public static Valuation of(
      Scope scope, CloseContext context, Liabilities liabilities, boolean phaseIn) {
    Curves curves = new Curves(context, scope, phaseIn);
    return new Valuation(
        scope,
        context,
        curves,
        new Shocks(context, curves),
        new Bonds(context, curves),
        liabilities);
  }
}
