package dev.ballast.facts;

/** The standard parameters of a line's premium and reserve risk. */
public record StandardParameters(
    double grossPremiumSigma, double nonProportionalFactor, double reserveSigma) {}
