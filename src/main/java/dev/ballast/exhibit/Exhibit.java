package dev.ballast.exhibit;

import dev.ballast.model.Numbers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A table or a chart, as data. */
public sealed interface Exhibit {

  /**
   * A table of text.
   *
   * @param textColumns how many columns on the left hold words
   * @param headline whether the terminal shows it too
   * @param totals the indices of the rows that stand out
   */
  record Listing(
      String caption,
      List<String> headings,
      int textColumns,
      boolean headline,
      List<List<String>> rows,
      Set<Integer> totals)
      implements Exhibit {

    public static Listing of(String caption, int textColumns, String... headings) {
      return new Listing(
          caption, List.of(headings), textColumns, false, new ArrayList<>(), new HashSet<>());
    }

    public Listing asHeadline() {
      return new Listing(caption, headings, textColumns, true, rows, totals);
    }

    public void add(String... cells) {
      rows.add(List.of(cells));
    }
  }

  /** Lines, all in the units that their axes name. */
  record Lines(String title, Axis across, Axis up, List<Trace> traces) implements Exhibit {}

  /** One bar for each category. */
  record Bars(String title, Axis axis, List<String> categories, List<Double> values)
      implements Exhibit {}

  /** A waterfall of steps that are small against its totals. */
  record Steps(String title, Axis axis, List<Step> steps) implements Exhibit {}

  /** A change, or else a total that is drawn from zero. */
  record Step(String label, double value, boolean total) {}

  /** An axis with no title is one of dates, whose values are days since 1970. */
  record Axis(String title, int decimals) {
    public static final Axis DATES = new Axis("", 0);
  }

  /**
   * One line, with a gap at each NaN.
   *
   * @param colour its place in the palette
   * @param reference whether it is the baseline for the other lines, and so is dashed
   */
  record Trace(String name, int colour, boolean reference, List<Double> x, List<Double> y) {}

  /** A number for a table; {@code n/a} for a statistic that the data leave undefined. */
  static String number(double value, int decimals) {
    return Double.isFinite(value) ? Numbers.grouped(value, decimals) : "n/a";
  }

  static String probability(double value) {
    return value < 0.0005 ? "<0.001" : number(value, 3);
  }

  /** An estimate with its standard error in brackets. */
  static String estimate(double value, double error, int decimals) {
    return number(value, decimals) + " (" + number(error, decimals) + ")";
  }
}
