package dev.ballast.facts;

/**
 * Asks for the {@link Quantity#CLAIM_COUNT} of a liability group.
 *
 * @param largestLimit 0 if the cover is unlimited
 */
public record LiabilityLoss(double loss, double largestLimit) {}
