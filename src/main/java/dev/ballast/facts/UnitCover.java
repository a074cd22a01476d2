package dev.ballast.facts;

/** The market value of the unit-linked assets, and the value of the units that they back. */
public record UnitCover(double assets, double units) {}
