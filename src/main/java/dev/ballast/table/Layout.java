package dev.ballast.table;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one table lies in its file. What is not stated is worked out from the file.
 *
 * @param sheet empty for the only sheet, or else the one that bears the table's name
 * @param headings the file's own heading for a column, where it has another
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
