package dev.ballast.model;

import org.jspecify.annotations.Nullable;

/**
 * One row of the catastrophe-premiums table: the gross premium of the next twelve months.
 *
 * @param region null for a risk that has no geographical diversification
 * @param largestLimit of a liability group's policies; null if any is unlimited
 */
public record CatastrophePremium(
    CatastropheRisk risk, @Nullable Region region, double premium, @Nullable Double largestLimit) {}
