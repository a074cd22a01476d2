package dev.ballast.facts;

import java.time.LocalDate;

/**
 * The standing of the regime at the reference date.
 *
 * @param builtIn false for a regime from a user's file
 */
public record Standing(String regime, LocalDate date, boolean builtIn, boolean inForce) {}
