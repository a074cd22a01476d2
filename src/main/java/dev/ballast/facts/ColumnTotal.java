package dev.ballast.facts;

/** The undiscounted sum of one column of a group's base cash flows, gross or ceded. */
public record ColumnTotal(String group, String column, double total) {}
