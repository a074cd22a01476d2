package dev.ballast.table;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The layout of one table in its file. Anything not stated is detected from the file.
 *
 * @param sheet the sheet's name; if empty, the only sheet or the one named after the table is used
 * @param headings the file's own heading for each column that it names differently
 * @param unitStated whether the user has said in what unit the amounts are
 */
public record Layout(
    String sheet,
    Map<String, String> headings,
    @Nullable DecimalMark decimalMark,
    @Nullable DateOrder dateOrder,
    boolean unitStated) {

  public Layout {
    headings = Map.copyOf(headings);
  }
}
