package dev.ballast.model;

/**
 * A file, sheet or column among a case's inputs that Ballast did not read.
 *
 * @param resembles the table or column that it seems to be, and that the case may therefore lack;
 *     else empty
 */
public record Unread(Location location, String resembles) {}
