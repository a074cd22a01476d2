package dev.ballast.facts;

/**
 * An excess of loss on what a quota share leaves of each event.
 *
 * @param limit 0 if the cover is unlimited
 * @param reinstatementPremium what it costs to reinstate the whole limit once
 * @param share the part of the layer that is placed
 */
public record ExcessLayer(
    double retention,
    double limit,
    int reinstatements,
    double reinstatementPremium,
    double share) {}
