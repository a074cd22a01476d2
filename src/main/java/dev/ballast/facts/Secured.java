package dev.ballast.facts;

/**
 * Goes with a {@link Bucket} of bonds or loans that have collateral, or of mortgages that have a
 * public guarantee.
 */
public record Secured() {}
