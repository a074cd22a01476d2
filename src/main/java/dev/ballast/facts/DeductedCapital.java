package dev.ballast.facts;

/**
 * Asks what each tier of own funds bears of the deduction for participations.
 *
 * @param common the deducted part of the shares held; {@code additional} and {@code tier2} are the
 *     same for the two tiers of debt
 * @param ownRestricted the undertaking's own restricted tier 1; {@code ownTier2} is its basic tier
 *     2
 */
public record DeductedCapital(
    double common, double additional, double tier2, double ownRestricted, double ownTier2) {}
