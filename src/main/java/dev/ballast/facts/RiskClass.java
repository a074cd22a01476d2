package dev.ballast.facts;

/** The classes of asset that the standard formula tells apart. */
public enum RiskClass {
  /** An EEA government's debt in its own currency. */
  EEA_SOVEREIGN,
  /** Another government's debt in its own currency. */
  OTHER_SOVEREIGN,
  FOREIGN_CURRENCY_SOVEREIGN,
  COVERED_BOND,
  BOND_OR_LOAN,
  EQUITY_TYPE_1,
  EQUITY_TYPE_2,
  PROPERTY,
  CASH_AT_BANK
}
