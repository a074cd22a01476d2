package dev.ballast.facts;

/**
 * The undertaking asks to shock the euro and the currency of its head office's country together.
 */
public record JointRateShock(String homeCurrency) {}
