package dev.ballast.facts;

/** A cash row of the balance sheet with a negative value, and its size as a share of the assets. */
public record Overdraft(String place, String at, double share) {}
