package dev.ballast.model;

/** What kind of body owes a holding, where the law treats that kind in its own way. */
public enum IssuerType {
  /** The row does not say. */
  UNSTATED,
  /** A credit or financial institution that meets its own capital requirements. */
  BANK,
  /** An insurer or reinsurer that meets its minimum capital requirement. */
  INSURER,
  INSURER_BELOW_MCR,
  CENTRAL_BANK,
  /** Many natural persons, whose loans the row adds up. */
  INDIVIDUALS,
  /** None of these. */
  OTHER
}
