package dev.ballast.facts;

/**
 * A participation in what is, or may be, a financial or credit institution. The answer is its
 * {@link StakeDeduction}.
 *
 * @param value of the shares and the subordinated debt together
 * @param bank false if the case does not say what kind of undertaking it is
 * @param consolidated whether it is strategic, and included in group solvency by the consolidation
 *     method
 */
public record Stake(String name, double value, boolean bank, boolean consolidated) {}
