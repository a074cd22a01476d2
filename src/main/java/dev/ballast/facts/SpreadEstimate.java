package dev.ballast.facts;

import java.time.LocalDate;

/**
 * Asks for a model bond's spread, from its long-term average in three publications.
 *
 * @param start the date of the earliest publication
 * @param weekdays the number of weekdays between the other two
 */
public record SpreadEstimate(LocalDate start, int weekdays) {}
