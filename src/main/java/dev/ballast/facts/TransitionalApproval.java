package dev.ballast.facts;

import java.time.LocalDate;

/** The day on which the supervisor approved the transitional measure on technical provisions. */
public record TransitionalApproval(LocalDate date) {}
