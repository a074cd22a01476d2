package dev.ballast.facts;

/** The kinds of model bond in a reference portfolio. */
public enum BondKind {
  CENTRAL_GOVERNMENT,
  REGIONAL_GOVERNMENT,
  CORPORATE
}
