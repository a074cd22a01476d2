package dev.ballast.model;

/** The scalar inputs of a case, each with its key in {@code case.yaml}. */
public enum Item {
  SYMMETRIC_ADJUSTMENT("market.symmetric-adjustment"),
  AR5("volatility-adjustment.ar5"),
  OTHER_ASSETS("balance-sheet.other-assets"),
  OTHER_LIABILITIES("balance-sheet.other-liabilities"),
  SHARE_CAPITAL("own-funds.share-capital"),
  SHARE_PREMIUM("own-funds.share-premium"),
  SURPLUS_FUNDS("own-funds.surplus-funds"),
  OWN_SHARES("own-funds.own-shares"),
  ANCILLARY_TIER_2("own-funds.ancillary-tier-2"),
  ANCILLARY_TIER_3("own-funds.ancillary-tier-3"),
  RESTRICTED_TIER_1("own-funds.restricted-tier-1"),
  TIER_2("own-funds.tier-2"),
  TIER_3("own-funds.tier-3"),
  FORESEEABLE_DIVIDENDS("own-funds.foreseeable-dividends"),
  TAX_RATE("tax.rate"),
  TAX_BASE_EQUITY("tax.base-equity"),
  TAX_MAX_ASSET("tax.max-asset"),
  TAX_FUTURE_PROFIT_RELIEF("tax.future-profit-relief"),
  EARNED_PREMIUM_LIFE("operational.earned-premium-life"),
  EARNED_PREMIUM_UNIT_LINKED("operational.earned-premium-unit-linked"),
  PREVIOUS_EARNED_PREMIUM_LIFE("operational.previous-earned-premium-life"),
  PREVIOUS_EARNED_PREMIUM_UNIT_LINKED("operational.previous-earned-premium-unit-linked"),
  EXPENSES_UNIT_LINKED("operational.expenses-unit-linked"),
  EARNED_PREMIUM_NON_LIFE("operational.earned-premium-non-life"),
  PREVIOUS_EARNED_PREMIUM_NON_LIFE("operational.previous-earned-premium-non-life"),
  ADD_ON("capital.add-on"),
  ADD_ON_NON_LIFE("capital.add-on-non-life"),
  ACCIDENT_SICKNESS_SHARE("capital.accident-sickness-share"),
  /** Reporting currency per euro at the end of October, for the MCR's absolute floor. */
  OCTOBER_EURO_RATE("capital.october-euro-rate");

  private final String key;

  Item(String key) {
    this.key = key;
  }

  public String key() {
    return key;
  }

  /** Whether it is a decimal rate rather than an amount in the reporting currency. */
  public boolean isRate() {
    return this == SYMMETRIC_ADJUSTMENT
        || this == AR5
        || this == ACCIDENT_SICKNESS_SHARE
        || this == TAX_RATE;
  }
}
