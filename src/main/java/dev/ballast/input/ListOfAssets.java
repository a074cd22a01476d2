package dev.ballast.input;

import dev.ballast.table.Columns;
import dev.ballast.table.Field;
import dev.ballast.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Presents the rows of template S.06.02, its two tables joined, as rows of the assets table. */
final class ListOfAssets {
  static final List<String> REQUIRED =
      List.of("C0040", "C0290", "C0280", "C0270", "C0200", "C0340", "C0170", "C0090");

  private static final Map<String, String> CODES =
      Map.ofEntries(
          Map.entry("id", "C0040"),
          Map.entry("cic", "C0290"),
          Map.entry("currency", "C0280"),
          Map.entry("country", "C0270"),
          Map.entry("issuer", "C0200"),
          Map.entry("issuer_group", "C0240"),
          Map.entry("cqs", "C0340"),
          Map.entry("market_value", "C0170"),
          Map.entry("unit_linked", "C0090"),
          Map.entry("long_term", "C0145"),
          Map.entry("sector", "C0230"),
          Map.entry("nominal", "C0140"),
          Map.entry("duration", "C0360"),
          Map.entry("maturity", "C0390"));

  private static final String PORTFOLIO = "C0060";

  private final Columns columns;

  /** The code that each of Ballast's columns is read from. Any other is read under its own name. */
  private final Map<String, String> codes = new HashMap<>();

  private final Map<String, Integer> positions = new HashMap<>();

  /** The table may add any of Ballast's own columns that the template lacks, such as the coupon. */
  ListOfAssets(Table table, Columns own) {
    CODES.forEach(
        (column, code) -> {
          if (!table.isStated(column) && (table.has(code) || !table.has(column))) {
            codes.put(column, code);
          }
        });
    List<String> required =
        REQUIRED.stream()
            .map(
                code ->
                    CODES.keySet().stream()
                        .filter(column -> code.equals(CODES.get(column)))
                        .findFirst()
                        .orElseThrow())
            .map(this::source)
            .toList();
    this.columns =
        new Columns(
            required,
            Stream.concat(own.all().stream().map(this::source), Stream.of(PORTFOLIO))
                .distinct()
                .filter(
                    column ->
                        !required.contains(column) && (table.has(column) || table.isStated(column)))
                .toList());
  }

  /**
   * A table whose settings give its own headings for the id or the value is not read as S.06.02.
   */
  static boolean fits(Table table) {
    return table.has("C0290")
        && table.has("C0170")
        && !table.isStated("id")
        && !table.isStated("market_value");
  }

  Columns columns() {
    return columns;
  }

  Table.Row translate(Table.Row row) {
    // One asset has a line for each portfolio and custodian that holds some of it.
    String id = row.get(source("id")).text();
    int position = positions.merge(id, 1, Integer::sum);
    return column -> {
      Field cell = row.get(source(column));
      if (column.equals("ring_fenced")) {
        Field portfolio = ClosedLists.ringFenced(row.get(PORTFOLIO));
        return portfolio.isEmpty() ? cell : portfolio;
      }
      return !codes.containsKey(column)
          ? cell
          : switch (column) {
            case "id" ->
                ClosedLists.reworded(
                    cell, position == 1 || id.isEmpty() ? id : id + " #" + position);
            // Property and cash in hand have no issuer, so each counts as its own single name.
            case "issuer" ->
                cell.isEmpty() && row.get(source("cic")).text().matches("..(71|9.)")
                    ? ClosedLists.reworded(cell, id)
                    : cell;
            case "country" -> ClosedLists.country(cell);
            case "currency" -> ClosedLists.currency(cell);
            case "unit_linked" -> ClosedLists.unitLinked(cell);
            case "long_term" -> ClosedLists.yesOrNo(cell, "long.term equity.*", "not a.*");
            case "cqs" -> ClosedLists.step(cell);
            case "sector" -> ClosedLists.reworded(cell, sector(nace(cell)));
            default -> cell;
          };
    };
  }

  private String source(String column) {
    return codes.getOrDefault(column, column);
  }

  private static String nace(Field cell) {
    return ClosedLists.isNotApplicable(cell) ? "" : ClosedLists.member(cell);
  }

  /** Finance is section K of NACE 2 and section L of NACE 2.1, and divisions 64 to 66 of both. */
  private static String sector(String nace) {
    if (nace.matches("(?i)([KL]\\W*)?6[4-6].*|[KL]\\W+financ.*")) {
      return "financial";
    }
    return nace.matches("(?i)[KL]?") ? "" : "non-financial";
  }
}
