package dev.ballast.facts;

/** The country of the undertaking's head office. */
public record HeadOffice(String country, boolean eea) {}
