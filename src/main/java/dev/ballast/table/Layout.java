package dev.ballast.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The layout of one table in its file. Anything not stated is detected from the file.
 *
 * @param sheet the sheet's name; if empty, the only sheet or the one named after the table is used
 * @param headings the file's own heading for each column that it names differently
 * @param unitStated whether the user has said in what unit the amounts are
 * @param sums for a column that is a sum, the headings that are added up
 * @param constants the value of each column that the file lacks
 * @param labels for a column, the file's own words for its values
 * @param inPercent whether a rate without a percent sign is in percent
 * @param leastAmounts for each column of amounts in units, the size from which a value such as
 *     900.000 may have a point between its thousands
 * @param codeTitles the official titles of a template's columns, by their codes
 */
public record Layout(
    String sheet,
    Map<String, String> headings,
    @Nullable DecimalMark decimalMark,
    @Nullable DateOrder dateOrder,
    boolean unitStated,
    Map<String, List<String>> sums,
    Map<String, Field> constants,
    Map<String, Labels> labels,
    boolean inPercent,
    Map<String, Integer> leastAmounts,
    Map<String, List<String>> codeTitles) {

  public Layout {
    headings = Map.copyOf(headings);
  }

  /** A layout in which every column is read as it stands. */
  public Layout(
      String sheet,
      Map<String, String> headings,
      @Nullable DecimalMark decimalMark,
      @Nullable DateOrder dateOrder,
      boolean unitStated) {
    this(
        sheet,
        headings,
        decimalMark,
        dateOrder,
        unitStated,
        Map.of(),
        Map.of(),
        Map.of(),
        false,
        Map.of(),
        Map.of());
  }

  public Layout onSheet(String name) {
    return new Layout(
        name,
        headings,
        decimalMark,
        dateOrder,
        unitStated,
        sums,
        constants,
        labels,
        inPercent,
        leastAmounts,
        codeTitles);
  }

  /** A copy for a file that may be a template, with its columns' titles and its amounts' codes. */
  public Layout forTemplate(Map<String, List<String>> titles, List<String> amounts) {
    Map<String, Integer> least = new HashMap<>(leastAmounts);
    if (!least.isEmpty()) {
      amounts.forEach(code -> least.put(code, 1));
    }
    return new Layout(
        sheet,
        headings,
        decimalMark,
        dateOrder,
        unitStated,
        sums,
        constants,
        labels,
        inPercent,
        least,
        titles);
  }

  /** Whether the user has said where this column comes from. */
  public boolean states(String column) {
    return headings.containsKey(column)
        || sums.containsKey(column)
        || constants.containsKey(column);
  }
}
