package dev.ballast.facts;

import java.time.LocalDate;

/**
 * Whether the regime is the law at the reference date.
 *
 * @param builtIn false for a regime from a user's file
 */
public record Standing(String regime, LocalDate date, boolean builtIn, boolean inForce) {}
