package dev.ballast.facts;

import dev.ballast.model.Derivative;

/**
 * Asks how much of a derivative's gain in a shock counts.
 *
 * @param years the time that it has left to run
 * @param step its counterparty's credit quality step; meaningful only if that is rated
 * @param secured whether it is cleared or margined, or has collateral
 * @param implied whether its market value stands in for a swap's fixed rate or a forward's price
 */
public record HedgeTerms(
    String id,
    Derivative.Hedge hedge,
    double years,
    boolean rated,
    int step,
    boolean secured,
    boolean implied) {}
