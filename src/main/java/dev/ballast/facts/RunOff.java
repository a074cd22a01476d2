package dev.ballast.facts;

/** The risk margin is calculated, by running the SCR off in proportion. */
public record RunOff() {}
