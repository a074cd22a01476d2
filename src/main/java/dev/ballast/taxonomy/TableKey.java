package dev.ballast.taxonomy;

/**
 * A dimension whose value the filer chooses, such as an asset's code or a sheet's currency.
 *
 * @param list the name of its closed list, or {@code ID} for a free text and {@code NB} for a
 *     number
 * @param optional whether it may be left empty
 */
public record TableKey(
    Axis axis, String code, String label, String dimension, String list, boolean optional) {
  /** What is repeated for each value. */
  public enum Axis {
    SHEET,
    ROW,
    COLUMN
  }

  /** Whether its values are free, which XBRL calls a typed dimension. */
  public boolean isTyped() {
    return list.length() == 2;
  }
}
