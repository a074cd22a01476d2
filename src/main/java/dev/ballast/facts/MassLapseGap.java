package dev.ballast.facts;

/** A group that responds to a change in lapse rates and has no mass lapse scenario. */
public record MassLapseGap(String group, String at) {}
