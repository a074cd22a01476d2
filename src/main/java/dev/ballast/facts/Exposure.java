package dev.ballast.facts;

import dev.ballast.model.AssetClass;

/**
 * Asks for the {@link Treatment} of a kind of asset. For government debt, the issuer's {@link
 * Country} is also supplied.
 *
 * @param project whether it is a qualifying investment in an infrastructure project
 * @param infrastructureCorporate whether it is a qualifying investment in an infrastructure
 *     corporate
 * @param senior whether a securitisation position is the most senior
 */
public record Exposure(
    AssetClass assetClass,
    String currency,
    boolean project,
    boolean infrastructureCorporate,
    boolean senior) {}
