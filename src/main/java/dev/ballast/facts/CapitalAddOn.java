package dev.ballast.facts;

/** Asks for the SCR with a supervisor's capital add-on, as {@link Quantity#SCR_SUM}. */
public record CapitalAddOn(double calculatedScr, double addOn) {}
