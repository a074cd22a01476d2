package dev.ballast.facts;

/**
 * The kinds of single name in concentration risk. One issuer's exposures of different kinds count
 * as separate names.
 */
public enum NameKind {
  /** Bears no concentration charge, and is left out of the calculation base. */
  EXCLUDED,
  CORPORATE,
  COVERED_BONDS,
  PROPERTY,
  EEA_SOVEREIGN,
  OTHER_SOVEREIGN,
  FOREIGN_CURRENCY_SOVEREIGN
}
