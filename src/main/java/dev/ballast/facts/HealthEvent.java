package dev.ballast.facts;

/** The persons who are insured against an event, and the total of their benefits. */
public record HealthEvent(String event, double persons, double benefits) {}
