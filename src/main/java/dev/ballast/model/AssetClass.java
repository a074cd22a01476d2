package dev.ballast.model;

/** The classes of the assets table. */
public enum AssetClass {
  GOVERNMENT,
  CORPORATE,
  COVERED,
  LOAN,
  EQUITY_TYPE_1,
  EQUITY_TYPE_2,
  PROPERTY,
  CASH;

  /** Whether such an asset is valued from its coupons and redemption. */
  public boolean isDebt() {
    return this == GOVERNMENT || this == CORPORATE || this == COVERED || this == LOAN;
  }

  public boolean isEquity() {
    return this == EQUITY_TYPE_1 || this == EQUITY_TYPE_2;
  }
}
