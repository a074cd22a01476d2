package dev.ballast.model;

/** The sector of a corporate issuer, as EIOPA's reference portfolios divide them. */
public enum Sector {
  FINANCIAL,
  NON_FINANCIAL
}
