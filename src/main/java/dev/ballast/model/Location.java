package dev.ballast.model;

/**
 * A place in an input.
 *
 * @param row the row of a table or the line of a text file, from 1; 0 for the whole file
 * @param column a column's name or a key's path; empty for the whole row
 * @param sheet the sheet of a workbook; empty for any other file
 * @param id what the row is called in its table, such as an asset's id; empty if unknown
 */
public record Location(String file, int row, String column, String sheet, String id) {
  /** The location of a problem that belongs to no particular input. */
  public static final Location NOWHERE = of("");

  public Location(String file, int row, String column) {
    this(file, row, column, "", "");
  }

  public static Location of(String file) {
    return new Location(file, 0, "");
  }

  /** The whole file or sheet that this place is in. */
  public Location table() {
    return new Location(file, 0, "", sheet, "");
  }

  /** Another place in the same file or sheet. */
  public Location at(int otherRow, String otherColumn) {
    return new Location(file, otherRow, otherColumn, sheet, otherRow == row ? id : "");
  }

  public Location withId(String name) {
    return new Location(file, row, column, sheet, name);
  }

  /** Whether the file has lines and keys, rather than rows and columns. */
  boolean isInText() {
    return file.endsWith(".yaml")
        || file.endsWith(".yml")
        || file.endsWith(".drl")
        || file.endsWith(".xbrl")
        || file.endsWith(".xml");
  }

  @Override
  public String toString() {
    boolean text = isInText();
    return file
        + (sheet.isEmpty() ? "" : ", sheet " + sheet)
        + (row == 0 ? "" : (text ? ", line " : ", row ") + row)
        + (column.isEmpty() ? "" : (text ? ", " : ", column ") + column)
        + (id.isEmpty() ? "" : " (" + id + ")");
  }
}
