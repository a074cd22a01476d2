package dev.ballast.model;

/**
 * The options that the law leaves to the undertaking, or to one of its kind, each with its key in
 * the case.
 */
public enum Election {
  JOINT_CSSR("volatility-adjustment.joint-cssr"),
  PEGGED_CURRENCY_SHOCK("capital.pegged-currency-shock"),
  JOINT_INTEREST_SHOCK("capital.joint-interest-shock"),
  REINSURER("capital.reinsurer"),
  CAPTIVE_REINSURER("capital.captive-reinsurer"),
  PROJECTED_RISK_MARGIN("capital.projected-risk-margin");

  private final String key;

  Election(String key) {
    this.key = key;
  }

  public String key() {
    return key;
  }
}
