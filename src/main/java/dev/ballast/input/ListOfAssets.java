package dev.ballast.input;

import dev.ballast.model.Location;
import dev.ballast.table.Columns;
import dev.ballast.table.Field;
import dev.ballast.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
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
  private final Map<String, Integer> positions = new HashMap<>();

  /** The table may add any of Ballast's own columns that the template lacks, such as the coupon. */
  ListOfAssets(Table table, Columns own) {
    this.columns =
        new Columns(
            REQUIRED,
            Stream.concat(own.all().stream(), Stream.of(PORTFOLIO))
                .map(ListOfAssets::code)
                .filter(column -> !REQUIRED.contains(column) && table.has(column))
                .toList());
  }

  static boolean fits(Table table) {
    return table.has(code("cic")) && table.has(code("market_value"));
  }

  Columns columns() {
    return columns;
  }

  Table.Row translate(Table.Row row) {
    // One asset has a line for each portfolio and custodian that holds some of it.
    String code = row.get(code("id")).text();
    int position = positions.merge(code, 1, Integer::sum);
    return column -> {
      Field cell = row.get(code(column));
      return switch (column) {
        case "id" ->
            reworded(cell, position == 1 || code.isEmpty() ? code : code + " #" + position);
        // Property and cash in hand have no issuer, so each counts as its own single name.
        case "issuer" ->
            cell.isEmpty() && row.get(code("cic")).text().matches("..(71|9.)")
                ? reworded(cell, code)
                : cell;
        case "unit_linked" -> listed(cell, "(unit|index).linked.*", "neither.*");
        case "long_term" -> listed(cell, "long.term equity.*", "not a.*|total/na|not applicable");
        case "ring_fenced" ->
            row.get(PORTFOLIO).text().matches("(?i)3( ?-.*)?|ring.?fenced.*")
                ? row.get(PORTFOLIO)
                : cell;
        case "cqs" -> step(cell);
        case "sector" -> reworded(cell, sector(cell.text()));
        default -> cell;
      };
    };
  }

  private static String code(String column) {
    return CODES.getOrDefault(column, column);
  }

  /**
   * Reads a yes-or-no cell. The template's closed lists use 1 for yes, 2 for no and 9 for not
   * applicable.
   */
  private static Field listed(Field cell, String yes, String no) {
    String text = cell.text().toLowerCase(Locale.ROOT);
    return text.matches("1( ?-.*)?|" + yes)
        ? reworded(cell, "yes")
        : text.matches("[29]( ?-.*)?|" + no) ? reworded(cell, "no") : cell;
  }

  /** Finance is section K of NACE 2 and section L of NACE 2.1, and divisions 64 to 66 of both. */
  private static String sector(String nace) {
    if (nace.matches("(?i)([KL]\\W*)?6[4-6].*|[KL]\\W+financ.*")) {
      return "financial";
    }
    return nace.matches("(?i)[KL]?") ? "" : "non-financial";
  }

  private static Field step(Field cell) {
    String text = cell.text().replaceFirst("^(\\d)[ab]?( ?-.*)?$", "$1");
    return reworded(cell, text.equals("9") ? "" : text);
  }

  private static Field reworded(Field cell, String text) {
    return text.equals(cell.text())
        ? cell
        : new Field() {
          @Override
          public String text() {
            return text;
          }

          @Override
          public Location location() {
            return cell.location();
          }

          @Override
          public void reject(String message) {
            cell.reject(message);
          }
        };
  }
}
