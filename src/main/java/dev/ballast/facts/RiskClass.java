package dev.ballast.facts;

/** The classes of asset that the standard formula tells apart. */
public enum RiskClass {
  /** An EEA government's debt in its own currency. */
  EEA_SOVEREIGN,
  /**
   * Other debt with no spread or concentration charge: a supranational's, or one that it or an EEA
   * government guarantees.
   */
  EXEMPT,
  /** Another government's debt in its own currency. */
  OTHER_SOVEREIGN,
  FOREIGN_CURRENCY_SOVEREIGN,
  COVERED_BOND,
  BOND_OR_LOAN,
  BANK_DEPOSIT,
  INFRASTRUCTURE_DEBT,
  INFRASTRUCTURE_CORPORATE_DEBT,
  SENIOR_SECURITISATION,
  OTHER_SECURITISATION,
  EQUITY_TYPE_1,
  EQUITY_TYPE_2,
  INFRASTRUCTURE_EQUITY,
  INFRASTRUCTURE_CORPORATE_EQUITY,
  PROPERTY,
  CASH_AT_BANK,
  /** A reinsurer, or the other side of a derivative. */
  COUNTERPARTY,
  MORTGAGE,
  RECEIVABLE,
  OVERDUE_RECEIVABLE,
  INTANGIBLE
}
