package dev.ballast.facts;

/** The fall in own funds when one currency's curve is shocked. A gain is negative. */
public record RateLoss(String currency, double loss) {}
