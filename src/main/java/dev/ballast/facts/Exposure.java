package dev.ballast.facts;

import dev.ballast.model.AssetClass;

/**
 * Asks how assets are classed. A government's come with its {@link Country}.
 *
 * @param project whether it is a qualifying investment in an infrastructure project
 * @param infrastructureCorporate whether it is one in an infrastructure corporate
 * @param senior whether a securitisation position is the most senior
 */
public record Exposure(
    AssetClass assetClass,
    String currency,
    boolean project,
    boolean infrastructureCorporate,
    boolean senior) {}
