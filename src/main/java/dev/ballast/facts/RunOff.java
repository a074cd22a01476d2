package dev.ballast.facts;

/** Tells the rules that the risk margin was calculated by a proportional run-off of the SCR. */
public record RunOff() {}
