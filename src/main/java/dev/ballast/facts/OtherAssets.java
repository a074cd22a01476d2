package dev.ballast.facts;

/** The assets that the case gives as one amount, outside the assets table. */
public record OtherAssets(double amount) {}
