package dev.ballast.capital.underwriting;

import dev.ballast.facts.SubModule;
import dev.ballast.model.Line;

/** The two sets of lines that have premium, reserve and lapse risk. */
public enum Segments {
  NON_LIFE(Line.Kind.NON_LIFE, "non-life", SubModule.Kind.NON_LIFE_LINES),
  /** Health business that is not similar to life (NSLT). */
  HEALTH(Line.Kind.HEALTH_NON_LIFE, "health.nslt", SubModule.Kind.HEALTH_LINES);

  private final Line.Kind kind;
  private final String key;
  private final SubModule.Kind correlations;

  Segments(Line.Kind kind, String key, SubModule.Kind correlations) {
    this.kind = kind;
    this.key = key;
    this.correlations = correlations;
  }

  public static Segments of(Line line) {
    return line.kind() == Line.Kind.NON_LIFE ? NON_LIFE : HEALTH;
  }

  public boolean has(Line line) {
    return line.kind() == kind;
  }

  /** Its key in a figure's id. */
  public String key() {
    return key;
  }

  public SubModule.Kind correlations() {
    return correlations;
  }
}
