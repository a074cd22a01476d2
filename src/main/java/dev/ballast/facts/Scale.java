package dev.ballast.facts;

/** All base benefits and expenses, undiscounted, and the assets that are not unit-linked. */
public record Scale(double outgo, double assets) {}
