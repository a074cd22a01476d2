package dev.ballast.facts;

/** An amount, and another that it should not exceed. */
public record Ceiling(String what, double amount, String limitName, double limit) {}
