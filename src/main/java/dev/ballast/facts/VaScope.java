package dev.ballast.facts;

import java.util.List;

/**
 * The groups in one currency that have no matching adjustment.
 *
 * @param applied those to which the undertaking applies the VA
 */
public record VaScope(String currency, List<String> applied, List<String> notApplied) {
  public VaScope {
    applied = List.copyOf(applied);
    notApplied = List.copyOf(notApplied);
  }
}
