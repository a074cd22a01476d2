package dev.ballast.facts;

/** Asks for the {@link Correlations} between the parts of a non-life or health charge. */
public record SubModule(Kind kind) {
  /** The charges that are aggregated from parts. */
  public enum Kind {
    NON_LIFE,
    NON_LIFE_LINES,
    NON_LIFE_CATASTROPHE,
    NATURAL,
    MAN_MADE,
    MARINE,
    LIABILITY,
    CREDIT,
    OTHER_CATASTROPHE,
    HEALTH,
    NSLT,
    HEALTH_LINES,
    SLT,
    HEALTH_CATASTROPHE,
    MASS_ACCIDENT,
    ACCIDENT_CONCENTRATION
  }
}
