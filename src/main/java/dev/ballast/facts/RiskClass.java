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
  /**
   * Another government's debt in its own currency. The law shocks an unlisted regional government
   * from the same table.
   */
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
  /** A reinsurer, a cedant, or the other side of a derivative. */
  COUNTERPARTY,
  MORTGAGE,
  RECEIVABLE,
  OVERDUE_RECEIVABLE,
  INTANGIBLE,
  /** The senior position of a simple, transparent and standardised securitisation. */
  SENIOR_STS,
  OTHER_STS,
  RESECURITISATION,
  /** Cash with a body whose default probability is zero, such as an EEA state's central bank. */
  EXEMPT_CASH,
  /** A receivable that does not arise from insurance, and so stays out of the risk margin. */
  OTHER_RECEIVABLE,
  /** A defaulted or forborne loan, where the law charges it for default risk. */
  DEFAULTED_LOAN;

  public boolean isSecuritisation() {
    return switch (this) {
      case SENIOR_SECURITISATION, OTHER_SECURITISATION, SENIOR_STS, OTHER_STS, RESECURITISATION ->
          true;
      default -> false;
    };
  }

  /** Whether it is charged in the counterparty default module. */
  public boolean bearsDefaultRisk() {
    return switch (this) {
      case CASH_AT_BANK,
          EXEMPT_CASH,
          COUNTERPARTY,
          MORTGAGE,
          DEFAULTED_LOAN,
          RECEIVABLE,
          OVERDUE_RECEIVABLE,
          OTHER_RECEIVABLE ->
          true;
      default -> false;
    };
  }
}
