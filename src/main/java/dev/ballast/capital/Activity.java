package dev.ballast.capital;

import dev.ballast.model.Line;
import dev.ballast.model.Names;

/** The whole of an undertaking's business, or one of a composite's two sides. */
enum Activity {
  WHOLE,
  LIFE,
  NON_LIFE;

  static Activity of(Line line) {
    return line.isNonLife() ? NON_LIFE : LIFE;
  }

  boolean includes(Activity other) {
    return this == WHOLE || this == other;
  }

  boolean covers(Line line) {
    return includes(of(line));
  }

  /** The name of a figure for this part of the business. */
  String name(String whole) {
    return this == WHOLE ? whole : whole + "." + Names.of(this);
  }
}
