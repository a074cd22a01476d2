package dev.ballast.facts;

/** The headings under which the balance sheet, template S.02.01, reports the assets table. */
public enum BalanceSheetHeading {
  INTANGIBLE,
  OWN_USE_PROPERTY,
  PROPERTY,
  PARTICIPATIONS,
  LISTED_EQUITY,
  UNLISTED_EQUITY,
  GOVERNMENT_BONDS,
  CORPORATE_BONDS,
  STRUCTURED_NOTES,
  COLLATERALISED,
  FUNDS,
  DEPOSITS,
  UNIT_LINKED,
  POLICY_LOANS,
  LOANS_TO_INDIVIDUALS,
  OTHER_LOANS,
  DEPOSITS_TO_CEDANTS,
  RECEIVABLES,
  CASH
}
