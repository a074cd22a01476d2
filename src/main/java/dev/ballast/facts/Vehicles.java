package dev.ballast.facts;

/** The number of insured vehicles that have one policy limit, in euros. */
public record Vehicles(double limit, double count) {}
