package dev.ballast.facts;

/**
 * What each {@link Stake} is measured against.
 *
 * @param tier1 unrestricted tier 1 before any deduction
 * @param permitted whether the supervisor has permitted not deducting consolidated participations
 */
public record StakeLimit(double tier1, boolean permitted) {}
