package dev.ballast.input;

import dev.ballast.model.Acceptance;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Totals;
import dev.ballast.table.Spelling;
import dev.ballast.table.Yaml;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads and checks the sections of {@code case.yaml} that concern doubts: {@code accepted} and
 * {@code control-totals}.
 */
final class DoubtSections {
  /** A short name for the premiums that the liabilities table states. */
  private static final String PREMIUMS = "premiums";

  private final Case.Builder builder;
  private final Map<String, Integer> lines;
  private final Set<String> totalled = new HashSet<>();

  /** The line of each key is added to {@code lines}. */
  DoubtSections(Case.Builder builder, Map<String, Integer> lines) {
    this.builder = builder;
    this.lines = lines;
  }

  void read(Yaml file) {
    file.get(Acceptance.KEY).entries().forEach(this::readAcceptances);
    Yaml totals = file.get(Totals.KEY);
    List<String> tables = CaseTable.ALL.stream().map(CaseTable::name).toList();
    totals.allowing(
        Stream.concat(Stream.of(Totals.PROVISIONS, PREMIUMS, Totals.ROWS), tables.stream())
            .toList());
    totals.get(Totals.ROWS).allowing(tables);
    readTotal(Totals.PROVISIONS, totals.get(Totals.PROVISIONS));
    readTotal(Totals.key(CaseTable.GROUPS, "written_premium"), totals.get(PREMIUMS));
    for (CaseTable<?> table : CaseTable.ALL) {
      readTotal(Totals.key(table, Totals.ROWS), totals.get(Totals.ROWS).get(table.name()));
      readTable(table, totals.get(table.name()));
    }
  }

  static void check(Case subject, Problems problems) {
    subject
        .controlTotals()
        .forEach(
            (key, total) -> {
              Location place = subject.settings().at(Totals.KEY + "." + key);
              if (!Totals.keys().contains(key)) {
                problems.add(place, "this key is not known. " + Names.hint(key, Totals.keys()));
              } else if (!Double.isFinite(total)
                  || (key.endsWith(Totals.ROWS) && (total < 0 || total != Math.rint(total)))) {
                problems.add(place, "a total is a number, and a count of rows a whole one.");
              }
            });
    for (Acceptance acceptance : subject.acceptances()) {
      if (acceptance.reason().isBlank()) {
        problems.add(
            subject.settings().at(Acceptance.KEY + "." + acceptance.code()),
            "say why the input is right, or remove this key.");
      }
    }
  }

  private void readAcceptances(String code, Yaml entry) {
    lines.put(Acceptance.KEY + "." + code, entry.location().row());
    for (Yaml one : entry.isList() ? entry.items() : List.of(entry)) {
      if (one.isMap()) {
        Yaml places = one.allowing("places", "reason").get("places");
        List<Yaml> named = places.isList() || places.isAbsent() ? places.items() : List.of(places);
        builder.accept(code, named.stream().map(Yaml::text).toList(), one.get("reason").text());
      } else {
        builder.accept(code, List.of(), one.text());
      }
    }
  }

  private void readTable(CaseTable<?> table, Yaml entry) {
    List<String> columns = Totals.columns(table);
    List<String> keys = Stream.concat(Stream.of(Totals.ROWS), columns.stream()).toList();
    if (entry.isMap()) {
      entry.allowing(keys);
      keys.forEach(column -> readTotal(Totals.key(table, column), entry.get(column)));
    } else if (List.of(CaseTable.ASSETS, CaseTable.DERIVATIVES, CaseTable.DEBT).contains(table)) {
      readTotal(Totals.key(table, columns.get(0)), entry);
    } else if (!entry.isAbsent()) {
      entry.reject(
          "say what this is the total of, as in {rows: 120}. Use any of: "
              + String.join(", ", keys)
              + ".");
    }
  }

  private void readTotal(String key, Yaml field) {
    if (field.isBlank()) {
      field.reject("a value is needed here.");
    }
    field
        .as(Spelling::amount)
        .ifPresent(
            total -> {
              if (!totalled.add(key)) {
                field.reject("this total is given twice. Keep one.");
              }
              lines.put(Totals.KEY + "." + key, field.location().row());
              builder.controlTotal(key, total);
            });
  }
}
