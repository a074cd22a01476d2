package dev.ballast.capital.scr;

import dev.ballast.model.Line;
import dev.ballast.model.Names;

/** The whole of an undertaking's business, or one of a composite's two sides. */
public enum BusinessSide {
  WHOLE,
  LIFE,
  NON_LIFE;

  /** The article under which each side has a reference undertaking of its own. */
  public static final String APART = "Delegated Regulation 2015/35 Art 38(1)(b)";

  public static BusinessSide of(Line line) {
    return line.isNonLife() ? NON_LIFE : LIFE;
  }

  boolean includes(BusinessSide other) {
    return this == WHOLE || this == other;
  }

  public boolean covers(Line line) {
    return includes(of(line));
  }

  /** Its key in a figure's id, which is empty for the whole business. */
  public String key() {
    return this == WHOLE ? "" : Names.of(this);
  }
}
