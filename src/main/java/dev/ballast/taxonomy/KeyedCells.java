package dev.ballast.taxonomy;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a table that have the same keys: one row of a list, or one sheet of another table.
 */
public final class KeyedCells {
  /**
   * The value of a cell that is to be filled, but that nobody knows. No real value can equal it.
   */
  public static final String UNKNOWN = "\0";

  /** The decimals of a number that is exact. */
  public static final int EXACT = Byte.MAX_VALUE;

  private final List<String> keys;
  private final @Nullable String[] values;
  private final byte[] decimals;

  KeyedCells(List<String> keys, int cells) {
    this.keys = keys;
    this.values = new String[cells];
    this.decimals = new byte[cells];
  }

  /** One for each of the table's keys. A default member, and a key that is left out, are empty. */
  public List<String> keys() {
    return keys;
  }

  /** The value at a position of the table's points, as XBRL writes it. */
  public @Nullable String value(int point) {
    return values[point];
  }

  /** The decimal place up to which a number is declared accurate. */
  public int decimals(int point) {
    return decimals[point];
  }

  /** Sets a value. Null empties the cell. */
  public void set(int point, @Nullable String value, int declaredDecimals) {
    values[point] = value;
    decimals[point] = (byte) declaredDecimals;
  }
}
