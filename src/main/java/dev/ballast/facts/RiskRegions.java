package dev.ballast.facts;

import java.util.List;

/**
 * The regions of geographical diversification that a country lies in: one, or four for the United
 * States.
 */
public record RiskRegions(List<String> regions) {}
