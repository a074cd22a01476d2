package dev.ballast.facts;

import java.util.List;

/**
 * A group some of whose base cash flows are kept to one basis.
 *
 * @param sharedBenefits the undiscounted benefits of its rows for every basis
 * @param ownBenefits those of the rows for this one
 * @param unmatched the scenarios that have no rows for this basis
 */
public record BasisRows(
    String group, String basis, double sharedBenefits, double ownBenefits, List<String> unmatched) {
  public BasisRows {
    unmatched = List.copyOf(unmatched);
  }
}
