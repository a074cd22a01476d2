package dev.ballast.table;

import dev.ballast.model.Location;
import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.apache.poi.ss.util.CellReference;

/** A small sheet held whole, for layouts that are read by position. Rows and columns start at 1. */
public final class Sheet {
  private final Source source;
  private final String name;
  private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();

  public Sheet(Source source, Xlsx workbook, String name) {
    this.source = source;
    this.name = name;
    workbook
        .sheet(name)
        .read(
            line -> {
              rows.put(line.number(), line.cells());
              return true;
            });
  }

  public String text(int row, int column) {
    return column <= width(row) ? rows.getOrDefault(row, List.of()).get(column - 1) : "";
  }

  /** Reads a number, and refuses a cell that holds anything else. */
  public double number(int row, int column) {
    try {
      return Spelling.number(text(row, column));
    } catch (IllegalArgumentException e) {
      throw refusal(row, column, "a number is expected, not '" + text(row, column) + "'.");
    }
  }

  /** Reads a number, and refuses it if it is outside the range. */
  public double number(int row, int column, double least, double most) {
    double value = number(row, column);
    if (value < least || value > most) {
      throw refusal(
          row,
          column,
          "a number from %s to %s is expected, not '%s'."
              .formatted(Numbers.plain(least), Numbers.plain(most), text(row, column)));
    }
    return value;
  }

  public int width(int row) {
    return rows.getOrDefault(row, List.of()).size();
  }

  /** The numbers of the non-empty rows from this one on. */
  public Set<Integer> rowsFrom(int first) {
    return rows.tailMap(first).keySet();
  }

  public String cite(int row, int column, int lastRow, int lastColumn) {
    return source.cite(
        "sheet " + name + ", " + address(row, column) + ":" + address(lastRow, lastColumn));
  }

  public String cite(int row, int column) {
    return source.cite("sheet " + name + ", " + address(row, column));
  }

  public Refusal refusal(int row, int column, String message) {
    String letters = CellReference.convertNumToColString(column - 1);
    return new Refusal(new Location(source.file() + ", sheet " + name, row, letters), message);
  }

  private static String address(int row, int column) {
    return CellReference.convertNumToColString(column - 1) + row;
  }
}
