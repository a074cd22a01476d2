package dev.ballast.model;

/** The options that the law leaves to the undertaking, each with its key in the case. */
public enum Election {
  JOINT_CSSR("volatility-adjustment.joint-cssr"),
  PEGGED_CURRENCY_SHOCK("capital.pegged-currency-shock");

  private final String key;

  Election(String key) {
    this.key = key;
  }

  public String key() {
    return key;
  }
}
