package dev.ballast.table;

import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import java.util.List;
import java.util.Optional;

/** Refuses a header that does not have a table's columns, or that speaks of another unit. */
final class HeaderChecks {
  private final Header header;
  private final Layout layout;
  private final Problems faults = new Problems();

  private HeaderChecks(Header header) {
    this.header = header;
    this.layout = header.layout();
  }

  /**
   * Checks the header.
   *
   * @param unknown the headings that match none of the columns
   * @param hasAmounts false to skip the check of the unit
   */
  static void run(Header header, Columns columns, List<String> unknown, boolean hasAmounts) {
    HeaderChecks checks = new HeaderChecks(header);
    columns
        .all()
        .forEach(column -> checks.column(column, columns.required().contains(column), unknown));
    checks.settings(columns);
    if (hasAmounts && !header.layout().unitStated()) {
      checks.units(columns);
    }
    checks.faults.refuseIfAny();
  }

  private void column(String column, boolean required, List<String> unknown) {
    Location place = header.at(header.line().number(), column);
    for (String heading : header.stated(column)) {
      int count = header.named(heading).size();
      if (count != 1) {
        faults.add(
            place,
            count > 1
                ? "the heading '" + heading + "' is there twice. Keep one."
                : "case.yaml calls this column '"
                    + heading
                    + "', and there is none. "
                    + Names.hint(heading, unknown));
      }
    }
    List<Integer> found = header.positions(column);
    if (layout.constants().containsKey(column) && !found.isEmpty()) {
      faults.add(
          place,
          "the file has this column, and case.yaml gives a constant for it too. Remove the"
              + " constant.");
    }
    if (layout.states(column)) {
      return;
    }
    // An optional column that is merely misspelt would otherwise read as empty throughout.
    Optional<String> misspelt =
        Header.isCode(column) ? Optional.empty() : Names.nearest(column, unknown);
    if (found.size() > 1 && !Header.isCode(column)) {
      faults.add(place, "this column is there twice. Keep one.");
    } else if (found.isEmpty() && misspelt.isPresent()) {
      faults.add(
          place,
          "this column is missing, but there is a '"
              + misspelt.get()
              + "'. Rename that one, or give it under 'columns' in case.yaml.");
    } else if (found.isEmpty() && required) {
      faults.add(
          place,
          "this column is missing. Add it, or give its heading under 'columns' or its value under"
              + " 'constants' for this table in case.yaml.");
    }
  }

  /** A setting that has no effect must not pass for one that has. */
  private void settings(Columns columns) {
    List<String> read =
        columns.all().stream().filter(column -> !header.positions(column).isEmpty()).toList();
    layout
        .constants()
        .forEach(
            (column, value) -> {
              if (!columns.all().contains(column)) {
                faults.add(
                    value.location(),
                    "a table in this layout has no such column, or takes it from the file. Remove"
                        + " the constant.");
              }
            });
    layout
        .labels()
        .forEach(
            (column, labels) -> {
              if (!read.contains(column)) {
                faults.add(
                    labels.setting().location(),
                    "no such column is read from "
                        + header.at(0, "")
                        + ". "
                        + Names.hint(column, read));
              }
            });
  }

  private void units(Columns columns) {
    unit(UnitWords.inName(header.file()), header.at(0, ""), "the file's name");
    unit(UnitWords.inName(header.grid().sheet()), header.at(0, ""), "the sheet's name");
    for (Grid.Line title : header.titles()) {
      unit(UnitWords.in(String.join(" ", title.cells())), header.at(title.number(), ""), "this");
    }
    for (String column : columns.all()) {
      for (int position : header.positions(column)) {
        String heading = header.line().text(position);
        if (!Header.key(heading).equals(Header.key(column))) {
          unit(UnitWords.in(heading), header.at(header.line().number(), column), "this");
        }
      }
    }
  }

  private void unit(Optional<String> words, Location place, String what) {
    words.ifPresent(
        unit ->
            faults.add(
                place,
                what
                    + " says '"
                    + unit
                    + "', but amounts are read in units. Set 'unit' for this table in case.yaml, to"
                    + " 1 if they are."));
  }
}
