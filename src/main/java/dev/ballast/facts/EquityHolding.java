package dev.ballast.facts;

/** Asks for the shock of one kind of equity. */
public record EquityHolding(RiskClass riskClass, boolean longTerm, boolean strategic) {}
