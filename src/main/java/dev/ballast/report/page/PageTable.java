package dev.ballast.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A table that {@code table.jte} renders. A row's first cell is its heading. */
public final class PageTable {
  /** How a row stands out. */
  public enum Weight {
    PLAIN,
    /** Indented: a part of the row above. */
    PART,
    TOTAL,
    /** A heading across the table. */
    GROUP
  }

  /** A row. Its note is shown in small type under its heading. */
  public record Row(Weight weight, List<PageCell> cells, String note) {}

  private final String caption;
  private final List<String> headings;
  private final List<Row> rows = new ArrayList<>();
  private int textColumns = 1;

  private PageTable(String caption, List<String> headings) {
    this.caption = caption;
    this.headings = List.copyOf(headings);
  }

  /** The caption may be empty. */
  public static PageTable of(String caption, List<String> headings) {
    return new PageTable(caption, headings);
  }

  /** How many columns on the left hold words. The rest hold numbers, aligned to the right. */
  public PageTable textColumns(int count) {
    textColumns = count;
    return this;
  }

  public PageTable row(String... texts) {
    return row(Weight.PLAIN, Arrays.stream(texts).map(PageCell::of).toList(), "");
  }

  public PageTable row(Weight weight, List<PageCell> cells, String note) {
    if (cells.size() != headings.size()) {
      throw new IllegalArgumentException(
          cells.size() + " cells in " + headings.size() + " columns");
    }
    rows.add(new Row(weight, List.copyOf(cells), note));
    return this;
  }

  public PageTable group(String heading) {
    rows.add(new Row(Weight.GROUP, List.of(PageCell.of(heading)), ""));
    return this;
  }

  public String caption() {
    return caption;
  }

  public List<String> headings() {
    return headings;
  }

  public List<Row> rows() {
    return List.copyOf(rows);
  }

  public String columnClass(int column) {
    return column < textColumns ? "words" : "number";
  }
}
