package dev.ballast.facts;

/**
 * A bond's stated duration, against the one that the rest of its row implies.
 *
 * @param fromTerms true if the bond is valued from its terms, and false if only its maturity is
 *     known
 * @param share the part of the bonds and loans that is in rows with only a maturity
 */
public record StatedDuration(
    String place, String at, double stated, double implied, boolean fromTerms, double share) {}
