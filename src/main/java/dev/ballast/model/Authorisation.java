package dev.ballast.model;

/** What the undertaking is authorised to write. It sets the absolute floor of the MCR. */
public enum Authorisation {
  LIFE,
  NON_LIFE,
  COMPOSITE
}
