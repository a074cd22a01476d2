package dev.ballast.facts;

import java.util.List;

/**
 * Asks for the {@link Quantity#DISCONTINUANCE_CHARGE}.
 *
 * @param rises for each group of policies, how far its provision would rise if they all ended
 */
public record Discontinuance(List<Double> rises) {}
