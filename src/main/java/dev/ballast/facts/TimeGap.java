package dev.ballast.facts;

/**
 * A projection that has no payment between two times, although it is evenly spaced or the base case
 * has one.
 */
public record TimeGap(String group, String at, String scenario, double from, double to) {}
