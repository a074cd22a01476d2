package dev.ballast.facts;

/**
 * Which exposures are hit in a man-made catastrophe, and how hard.
 *
 * @param count how many of the largest are hit together
 * @param lossShare the part of the sum insured that is lost
 * @param leastValue in euros: an exposure that is worth less is no candidate
 * @param judgedNet whether the largest is chosen after reinsurance
 */
public record LargestRiskTerms(int count, double lossShare, double leastValue, boolean judgedNet) {}
