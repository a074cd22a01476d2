package dev.ballast.analysis;

import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.StudyDraft;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Numbers;
import dev.ballast.table.Spreadsheet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A table of an analysis: rounded on the page, and in full in the workbook. */
final class Tabulation {
  private final String sheet;
  private final String caption;
  private final List<String> headings;
  private final List<String> labels = new ArrayList<>();
  private final List<List<Amount>> rows = new ArrayList<>();

  /** A cell, which is empty if its value is NaN. A change is shown with its sign. */
  record Amount(double value, Unit unit, boolean change) {
    static final Amount NONE = of(Double.NaN, Unit.AMOUNT);

    static Amount of(double value, Unit unit) {
      return new Amount(value, unit, false);
    }

    static Amount of(Result result, String id) {
      Figure figure = result.figures().get(id);
      return figure == null ? NONE : of(figure.value(), figure.unit());
    }

    static Amount change(Result from, Result to, String id) {
      Amount end = of(to, id);
      return new Amount(end.value() - of(from, id).value(), end.unit(), true);
    }

    String text(double amountUnit) {
      double shown = unit == Unit.AMOUNT ? value / amountUnit : value * factor();
      if (!Double.isFinite(shown)) {
        return "";
      }
      String sign = change && Numbers.round(shown, 1) > 0 ? "+" : "";
      return sign + Numbers.grouped(shown, 1) + (unit == Unit.RATE && !change ? "%" : "");
    }

    Spreadsheet.Entry entry() {
      if (!Double.isFinite(value)) {
        return Spreadsheet.Entry.of("");
      }
      return unit == Unit.RATE && !change
          ? Spreadsheet.Entry.of(value, "0.0%")
          : Spreadsheet.Entry.of(value * factor(), unit == Unit.AMOUNT ? "#,##0" : "0.0");
    }

    private double factor() {
      return switch (unit) {
        case SPREAD -> StudyDraft.BP;
        case RATE -> 100;
        default -> 1;
      };
    }
  }

  Tabulation(String sheet, String caption, List<String> headings) {
    this.sheet = sheet;
    this.caption = caption;
    this.headings = List.copyOf(headings);
  }

  Tabulation(String sheet, String caption, String... headings) {
    this(sheet, caption, List.of(headings));
  }

  void add(String label, List<Amount> cells) {
    labels.add(label);
    rows.add(List.copyOf(cells));
  }

  void add(String label, Amount... cells) {
    add(label, List.of(cells));
  }

  Exhibit.Listing listing(double amountUnit) {
    Exhibit.Listing listing = Exhibit.Listing.of(caption, 1, headings.toArray(String[]::new));
    for (int i = 0; i < rows.size(); i++) {
      listing.add(
          Stream.concat(
                  Stream.of(labels.get(i)), rows.get(i).stream().map(cell -> cell.text(amountUnit)))
              .toArray(String[]::new));
    }
    return listing;
  }

  void addTo(Spreadsheet workbook) {
    List<List<Spreadsheet.Entry>> entries = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      entries.add(
          Stream.concat(
                  Stream.of(Spreadsheet.Entry.of(labels.get(i))),
                  rows.get(i).stream().map(Amount::entry))
              .toList());
    }
    if (!entries.isEmpty()) {
      workbook.add(sheet, caption, headings, entries);
    }
  }
}
