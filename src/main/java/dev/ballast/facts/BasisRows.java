package dev.ballast.facts;

import java.util.List;

/**
 * A group that has base cash flows for one specific basis.
 *
 * @param sharedBenefits the undiscounted benefits of its rows that apply to every basis
 * @param ownBenefits the undiscounted benefits of its rows for this basis
 * @param unmatched the scenarios that have no rows for this basis
 */
public record BasisRows(
    String group, String basis, double sharedBenefits, double ownBenefits, List<String> unmatched) {
  public BasisRows {
    unmatched = List.copyOf(unmatched);
  }
}
