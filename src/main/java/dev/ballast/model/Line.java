package dev.ballast.model;

/** The lines of life business. */
public enum Line {
  WITH_PROFIT,
  UNIT_LINKED,
  OTHER_LIFE
}
