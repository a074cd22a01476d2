package dev.ballast.exhibit;

import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Numbers;
import dev.ballast.table.Spreadsheet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A table of an analysis: rounded on the page, and in full in the workbook. */
public final class Tabulation {
  private final String sheet;
  private final String caption;
  private final List<String> headings;
  private final List<List<String>> labels = new ArrayList<>();
  private final List<List<Amount>> rows = new ArrayList<>();
  private final Set<Integer> totals = new HashSet<>();

  /** A cell, which is empty if its value is NaN. A change is shown with its sign. */
  public record Amount(double value, Unit unit, boolean change, int decimals) {
    public static final Amount NONE = of(Double.NaN, Unit.AMOUNT);

    public static Amount of(double value, Unit unit) {
      return new Amount(value, unit, false, 1);
    }

    public static Amount of(Result result, String id) {
      Figure figure = result.figures().get(id);
      return figure == null ? NONE : of(figure.value(), figure.unit());
    }

    public static Amount change(Result from, Result to, String id) {
      Amount end = of(to, id);
      return of(end.value() - of(from, id).value(), end.unit()).signed();
    }

    /** The same value as a change. That of a rate is in points. */
    public Amount signed() {
      return new Amount(value, unit, true, decimals);
    }

    /** The same value with one more decimal. */
    public Amount finer() {
      return new Amount(value, unit, change, decimals + 1);
    }

    /** The same value, shown in percent. */
    public Amount inPercent() {
      return new Amount(value, Unit.RATE, change, decimals);
    }

    public String text(double amountUnit) {
      double shown = unit == Unit.AMOUNT ? value / amountUnit : value * factor();
      if (!Double.isFinite(shown)) {
        return "";
      }
      String sign = change && Numbers.round(shown, decimals) > 0 ? "+" : "";
      return sign + Numbers.grouped(shown, decimals) + (unit == Unit.RATE && !change ? "%" : "");
    }

    private Spreadsheet.Entry entry() {
      if (!Double.isFinite(value)) {
        return Spreadsheet.Entry.of("");
      }
      String digits = "0." + "0".repeat(decimals);
      return unit == Unit.RATE && !change
          ? Spreadsheet.Entry.of(value, digits + "%")
          : Spreadsheet.Entry.of(value * factor(), unit == Unit.AMOUNT ? "#,##0" : digits);
    }

    private double factor() {
      return switch (unit) {
        case SPREAD -> StudyDraft.BP;
        case RATE -> 100;
        default -> 1;
      };
    }
  }

  public Tabulation(String sheet, String caption, List<String> headings) {
    this.sheet = sheet;
    this.caption = caption;
    this.headings = List.copyOf(headings);
  }

  public Tabulation(String sheet, String caption, String... headings) {
    this(sheet, caption, List.of(headings));
  }

  /** Adds a row that starts with several cells of text. Every row must have as many. */
  public void add(List<String> words, List<Amount> cells) {
    labels.add(List.copyOf(words));
    rows.add(List.copyOf(cells));
  }

  public void add(String label, List<Amount> cells) {
    add(List.of(label), cells);
  }

  public void add(String label, Amount... cells) {
    add(label, List.of(cells));
  }

  /** Makes the last row stand out. */
  public void markTotal() {
    totals.add(rows.size() - 1);
  }

  Exhibit.Listing listing(double amountUnit) {
    Exhibit.Listing listing =
        Exhibit.Listing.of(
            caption, labels.isEmpty() ? 1 : labels.get(0).size(), headings.toArray(String[]::new));
    for (int i = 0; i < rows.size(); i++) {
      listing.add(
          Stream.concat(
                  labels.get(i).stream(), rows.get(i).stream().map(cell -> cell.text(amountUnit)))
              .toArray(String[]::new));
    }
    listing.totals().addAll(totals);
    return listing;
  }

  void addTo(Spreadsheet workbook) {
    List<List<Spreadsheet.Entry>> entries = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      entries.add(
          Stream.concat(
                  labels.get(i).stream().map(Spreadsheet.Entry::of),
                  rows.get(i).stream().map(Amount::entry))
              .toList());
    }
    if (!entries.isEmpty()) {
      workbook.add(sheet, caption, headings, entries);
    }
  }
}
