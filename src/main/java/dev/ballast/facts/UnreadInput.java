package dev.ballast.facts;

/**
 * A file, sheet or column that was not read.
 *
 * @param resembles the table or column that it seems to be; empty if none
 */
public record UnreadInput(String place, String at, String resembles, boolean column) {}
