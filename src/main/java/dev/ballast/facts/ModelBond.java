package dev.ballast.facts;

/**
 * Asks for a model bond's {@link RiskCorrection}. For a government bond, the issuer's {@link
 * Country} is also supplied.
 *
 * @param ltas the long-term average spread at the bond's duration
 */
public record ModelBond(BondKind kind, double ltas) {}
