package dev.ballast.facts;

/** A projection with evenly spaced payments that has none between two times. */
public record TimeGap(String group, String at, String scenario, double from, double to) {}
