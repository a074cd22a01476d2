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
    Derivatives derivatives,
    Liabilities liabilities) {

  public static Valuation of(
      Scope scope, CloseContext context, Liabilities liabilities, boolean phaseIn) {
    Curves curves = new Curves(context, scope, phaseIn);
    Shocks shocks = new Shocks(context, curves);
    return new Valuation(
        scope,
        context,
        curves,
        shocks,
        new Bonds(context, curves),
        new Derivatives(context, curves, shocks),
        liabilities);
  }
}
