package dev.ballast.facts;

/** Asks for the {@link CapitalCost} of a year of the run-off, counted from 0. */
public record ProjectionYear(int year) {}
