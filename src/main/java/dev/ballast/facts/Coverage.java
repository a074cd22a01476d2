package dev.ballast.facts;

/**
 * Eligible own funds over a capital requirement, on each basis.
 *
 * @param requirement {@code SCR} or {@code MCR}
 */
public record Coverage(String requirement, double withVa, double withoutVa) {}
