package dev.ballast.model;

import java.util.List;
import java.util.Map;

/**
 * What a row says of an asset or a derivative for the templates alone. No figure depends on it.
 * Numbers and dates are spelt as Java spells them, and an asset's amounts are in the reporting
 * currency.
 *
 * @param slots for the code of each {@link ListColumn} that the table has, its place among the
 *     values. All rows of a table share it
 */
public record Description(Map<String, Integer> slots, List<String> values) {
  public static final Description NONE = new Description(Map.of(), List.of());

  /** Stands before the text of a number or a date that could not be read. */
  public static final String UNREADABLE = "?";

  /** The value of the column with this code; empty if there is none. */
  public String get(String code) {
    Integer slot = slots.get(code);
    return slot == null ? "" : values.get(slot);
  }

  /** NaN if the column is empty or could not be read. */
  public double number(String code) {
    String text = get(code);
    return text.isEmpty() || text.startsWith(UNREADABLE) ? Double.NaN : Double.parseDouble(text);
  }
}
