package dev.ballast.ledger;

import java.time.LocalDate;
import java.time.temporal.IsoFields;

/** The ends of calendar quarters. */
final class Quarters {
  private Quarters() {}

  /** The last day of the quarter that lies this many quarters after the day's own. */
  static LocalDate end(LocalDate day, int later) {
    return day.with(IsoFields.DAY_OF_QUARTER, 1)
        .plus(later + 1L, IsoFields.QUARTER_YEARS)
        .minusDays(1);
  }

  static boolean isEnd(LocalDate day) {
    return day.equals(end(day, 0));
  }
}
