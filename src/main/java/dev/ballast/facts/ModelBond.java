package dev.ballast.facts;

/**
 * Asks for a model bond's {@link RiskCorrection}. A government's comes with its {@link Country}.
 *
 * @param ltas the long-term average spread at the bond's duration
 */
public record ModelBond(BondKind kind, double ltas) {}
