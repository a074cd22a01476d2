package dev.ballast.model;

/** The classes of the assets table. */
public enum AssetClass {
  GOVERNMENT,
  /** The ECB, and the development banks and international organisations that the law lists. */
  SUPRANATIONAL,
  CORPORATE,
  COVERED,
  LOAN,
  /** A bank deposit that is not cash. */
  DEPOSIT,
  /** A residential mortgage loan that meets the conditions for default risk. */
  MORTGAGE,
  SECURITISATION,
  EQUITY_TYPE_1,
  EQUITY_TYPE_2,
  /** An investment fund. Any part that other rows do not look through counts as type 2 equity. */
  FUND,
  PROPERTY,
  CASH,
  RECEIVABLE,
  /** Due from an intermediary for over three months. */
  OVERDUE_RECEIVABLE,
  INTANGIBLE,
  /** To be classified by the regime's rules from its CIC code. */
  BY_CIC,
  /**
   * A regional or local government that the law does not list as equal to its central government.
   */
  REGIONAL_GOVERNMENT,
  /** A receivable that does not arise from insurance. */
  OTHER_RECEIVABLE,
  /** A deposit with a ceding undertaking. */
  CEDANT_DEPOSIT;

  /** Whether such an asset is valued from its payments. */
  public boolean isDebt() {
    return compareTo(SECURITISATION) <= 0 || this == REGIONAL_GOVERNMENT;
  }

  public boolean isEquity() {
    return this == EQUITY_TYPE_1 || this == EQUITY_TYPE_2;
  }
}
