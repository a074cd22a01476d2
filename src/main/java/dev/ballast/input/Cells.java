package dev.ballast.input;

import dev.ballast.model.Quality;
import dev.ballast.table.Field;
import dev.ballast.table.Table;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Kinds of cell that several tables have. */
final class Cells {
  private static final Pattern UNRATED =
      Pattern.compile("(?i)NR|not rated|unrated|no rating available");
  private static final Pattern STEP =
      Pattern.compile("(?i)(?:credit quality step|cqs) ?(\\d)(?: due to .*)?");

  private Cells() {}

  /** A credit quality step, or an agency's rating. */
  static Quality quality(Field cell) {
    Matcher worded = STEP.matcher(cell.text());
    if (worded.matches()) {
      return Quality.ofStep(Integer.parseInt(worded.group(1)));
    }
    if (cell.isEmpty() || UNRATED.matcher(cell.text()).matches()) {
      return Quality.UNRATED;
    }
    return Character.isLetter(cell.text().charAt(0))
        ? Quality.ofRating(cell.text())
        : cell.wholeNumber().map(Quality::ofStep).orElse(Quality.UNRATED);
  }

  static void refuseRingFenced(Table.Row row) {
    Field cell = row.get("ring_fenced");
    if (!cell.isEmpty() && !cell.text().matches("(?i)no?|false|0")) {
      cell.reject(Unsupported.RING_FENCED_FUNDS.message());
    }
  }
}
