package dev.ballast.table;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Decides whether an amount such as 900.000 really has three decimals. Money seldom has, so a
 * decimal point elsewhere in the file is not evidence enough.
 */
final class ThreeDecimals {
  private static final Pattern GROUPED = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");
  private static final Pattern THREE = Pattern.compile("-?(\\d{4,}\\.\\d{3}|0\\.\\d\\d0)");
  private static final Pattern LARGE_WHOLE = Pattern.compile("-?\\d{5,}");

  private final Header header;
  private final List<Integer> positions;
  private boolean surveyed;
  private boolean three;
  private boolean decimals;
  private boolean largeWhole;

  /** The positions are those of the table's amounts. */
  ThreeDecimals(Header header, List<Integer> positions) {
    this.header = header;
    this.positions = positions;
  }

  /** A quick test that lets nearly every cell of a large table pass. */
  static boolean mayApply(String text) {
    return text.length() > 4 && text.length() < 9 && text.charAt(text.length() - 4) == '.';
  }

  /**
   * Whether the text more likely has a point between its thousands. A last zero is written only in
   * a fixed format, which other amounts would share. Any other value is doubted only if the table's
   * other amounts are large and whole.
   */
  boolean isDoubtful(String text, int least) {
    if (!GROUPED.matcher(text).matches() || Math.abs(Spelling.number(text)) < least) {
      return false;
    }
    if (!surveyed) {
      surveyed = true;
      header.read(this::survey);
    }
    return !three && (text.endsWith("0") || (largeWhole && !decimals));
  }

  private boolean survey(Grid.Line line) {
    for (int position : positions) {
      String text = line.text(position);
      if (text.indexOf('.') < 0) {
        largeWhole = largeWhole || LARGE_WHOLE.matcher(text).matches();
      } else if (!line.numeric().get(position) && !GROUPED.matcher(text).matches()) {
        decimals = true;
        three = three || THREE.matcher(text).matches();
      }
    }
    return !three;
  }
}
