package dev.ballast.input;

import dev.ballast.model.Quality;
import dev.ballast.table.Field;
import dev.ballast.table.Table;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the kinds of cell that appear in several tables. */
final class Cells {
  private static final Pattern UNRATED =
      Pattern.compile("(?i)NR|not rated|unrated|no rating available");
  private static final Pattern STEP =
      Pattern.compile("(?i)(?:credit quality step|cqs) ?(\\d)(?: due to .*)?");

  private static final Pattern NO = Pattern.compile("(?i)no?|false|0");

  private Cells() {}

  /** A credit quality step, or an agency's rating. */
  static Quality quality(Field cell) {
    if (cell.isEmpty()) {
      return Quality.UNRATED;
    }
    if (!Character.isLetter(cell.text().charAt(0))) {
      return cell.wholeNumber().map(Quality::ofStep).orElse(Quality.UNRATED);
    }
    Matcher worded = STEP.matcher(cell.text());
    if (worded.matches()) {
      return Quality.ofStep(Integer.parseInt(worded.group(1)));
    }
    return UNRATED.matcher(cell.text()).matches() ? Quality.UNRATED : Quality.ofRating(cell.text());
  }

  static boolean isEmptyOrNo(Field cell) {
    return cell.isEmpty() || NO.matcher(cell.text()).matches();
  }

  static void refuseRingFenced(Table.Row row) {
    Field cell = row.get("ring_fenced");
    if (!isEmptyOrNo(cell)) {
      cell.reject(Unsupported.RING_FENCED_FUNDS.message());
    }
  }
}
