package dev.ballast.facts;

/**
 * The kinds of single name in concentration risk. One issuer's exposures of different kinds count
 * as separate names.
 */
public enum NameKind {
  /** Bears no concentration charge, and is left out of the calculation base. */
  EXCLUDED,
  CORPORATE,
  /** All the covered bonds of a group together, as in the rules of release 0.1.0. */
  COVERED_BONDS,
  PROPERTY,
  EEA_SOVEREIGN,
  OTHER_SOVEREIGN,
  FOREIGN_CURRENCY_SOVEREIGN,
  /** One issue of covered bonds. */
  COVERED_BOND,
  /** Is in the calculation base, but bears no charge. */
  UNCHARGED
}
