package dev.ballast.facts;

/** For concentration risk, an issuer's exposures of different kinds are different names. */
public enum NameKind {
  /** Outside concentration risk and its base. */
  EXCLUDED,
  CORPORATE,
  COVERED_BONDS,
  PROPERTY,
  EEA_SOVEREIGN,
  OTHER_SOVEREIGN,
  FOREIGN_CURRENCY_SOVEREIGN
}
