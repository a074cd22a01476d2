package dev.ballast.facts;

/** A group's best estimate without VA, and how much it rises in three life scenarios. */
public record GroupLiquidity(
    String name, double bestEstimate, double mortality, double lapseUp, double massLapse) {}
