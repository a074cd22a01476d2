package dev.ballast.model;

/**
 * A place in an input.
 *
 * @param row the row of a table or the line of a text file, from 1; 0 for the whole file
 * @param column a column's name or a key's path; empty for the whole row
 */
public record Location(String file, int row, String column) {
  /** The location of a problem that belongs to no particular input. */
  public static final Location NOWHERE = of("");

  public static Location of(String file) {
    return new Location(file, 0, "");
  }

  @Override
  public String toString() {
    boolean text = file.endsWith(".yaml") || file.endsWith(".yml") || file.endsWith(".drl");
    return file
        + (row == 0 ? "" : (text ? ", line " : ", row ") + row)
        + (column.isEmpty() ? "" : (text ? ", " : ", column ") + column);
  }
}
