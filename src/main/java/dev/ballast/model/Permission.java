package dev.ballast.model;

/**
 * The dates of the approvals, first use or policies that entitle an undertaking to use a measure,
 * each with its key in the case.
 */
public enum Permission {
  VA_IN_USE_SINCE("volatility-adjustment.in-use-since"),
  VA_APPROVED("volatility-adjustment.approved"),
  PHASE_IN_APPROVED("extrapolation.phase-in-approved"),
  TRANSITIONAL_APPROVED("measures.transitional-approved"),
  MATCHING_ADJUSTMENT_APPROVED("measures.matching-adjustment-approved"),
  ANCILLARY_FUNDS_APPROVED("own-funds.ancillary-approved"),
  LONG_TERM_EQUITY_POLICY("capital.long-term-equity-policy"),
  PARTICIPATIONS_PERMITTED("own-funds.participations-permitted"),
  OWN_PARAMETERS_APPROVED("capital.own-parameters-approved");

  private final String key;

  Permission(String key) {
    this.key = key;
  }

  public String key() {
    return key;
  }
}
