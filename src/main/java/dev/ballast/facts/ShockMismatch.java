package dev.ballast.facts;

/**
 * A derivative whose typed values after the shocks are for another regime or curve than this
 * close's.
 *
 * @param statedFor the regime or the curve, in words
 */
public record ShockMismatch(String place, String at, String statedFor, String usedOn) {}
