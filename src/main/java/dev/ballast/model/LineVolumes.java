package dev.ballast.model;

import org.jspecify.annotations.Nullable;

/**
 * One row of the premium-reserve table: the volumes of a line in a region, net of reinsurance.
 *
 * @param nextPremium earned in the next twelve months; null if the cell is empty
 * @param lastPremium earned in the last twelve months; null if the cell is empty
 * @param existing the present value of what existing contracts earn after the next twelve months
 * @param future the same for next year's contracts of up to a year, without their first twelve
 *     months
 * @param futureMultiYear the same for next year's longer contracts, before any weight
 * @param claimsProvision null to take it from the claims cash flows
 */
public record LineVolumes(
    Line line,
    Region region,
    @Nullable Double nextPremium,
    @Nullable Double lastPremium,
    double existing,
    double future,
    double futureMultiYear,
    @Nullable Double claimsProvision) {

  /** The error message for a line that has provisions, but no row. */
  public static String absence(Line line) {
    return "the line %s has no volumes. Add its row to the premium-reserve table, or give scr.%s in the given table."
        .formatted(Names.of(line), line.module());
  }

  public double next() {
    return nextPremium == null ? 0 : nextPremium;
  }

  public double last() {
    return lastPremium == null ? 0 : lastPremium;
  }
}
