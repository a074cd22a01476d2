package dev.ballast.input;

import dev.ballast.model.IssuerType;
import dev.ballast.model.Names;
import dev.ballast.table.Columns;
import dev.ballast.table.Field;
import dev.ballast.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
          Map.entry("participation", "C0310"),
          Map.entry("nominal", "C0140"),
          Map.entry("duration", "C0360"),
          Map.entry("maturity", "C0390"));

  private static final String PORTFOLIO = "C0060";
  private static final String SECTOR = "C0230";

  /** Taxonomy 2.8.2 has a second column for the sector, in NACE 2.1. */
  private static final String NEW_SECTOR = "C0235";

  private static final String LISTED_AUTHORITY = "C0294";
  private static final String AGENCY = "C0330";

  /** The section's letter and the digits of a code such as K64.1.9, K6419 or L.64.19. */
  private static final Pattern NACE = Pattern.compile("(?i)[A-V]?\\W*(\\d[\\d.]*).*");

  private static final Pattern FINANCE =
      Pattern.compile("(?i)([KL]\\W*)?6[4-6].*|[KL]\\W+financ.*");
  private static final Pattern NO_SECTOR = Pattern.compile("(?i)([KL]\\.?)?");
  private static final Pattern LONG_TERM = Pattern.compile("long.term equity.*");
  private static final Pattern NOT_LONG_TERM = Pattern.compile("not a.*");
  private static final Pattern LISTED = Pattern.compile(".*(?<!not )listed in.*");
  private static final Pattern NOT_LISTED = Pattern.compile(".*not listed in.*");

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
            Stream.concat(
                    own.all().stream().map(this::source),
                    Stream.of(PORTFOLIO, SECTOR, NEW_SECTOR, LISTED_AUTHORITY, AGENCY))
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
      return !codes.containsKey(column)
          ? implied(row, column, cell)
          : switch (column) {
            case "id" ->
                ClosedLists.reworded(
                    cell, position == 1 || id.isEmpty() ? id : id + " #" + position);
            // Property and cash in hand have no issuer, so each counts as its own single name.
            case "issuer" ->
                cell.isEmpty() && cic(row).text().matches("..(71|9.)")
                    ? ClosedLists.reworded(cell, id)
                    : cell;
            case "cic" -> cic(row);
            case "country" -> ClosedLists.country(cell);
            case "currency" -> ClosedLists.currency(cell);
            case "unit_linked" -> ClosedLists.unitLinked(cell);
            case "long_term" -> ClosedLists.yesOrNo(cell, LONG_TERM, NOT_LONG_TERM);
            case "cqs" -> ClosedLists.step(cell);
            case "sector" -> ClosedLists.reworded(cell, sector(nace(row)));
            case "participation" -> participation(cell);
            default -> cell;
          };
    };
  }

  /**
   * A column that the template does not have, but that follows from another. The user's value wins.
   */
  private Field implied(Table.Row row, String column, Field cell) {
    if (column.equals("ring_fenced")) {
      Field portfolio = ClosedLists.ringFenced(row.get(PORTFOLIO));
      return portfolio.isEmpty() ? cell : portfolio;
    }
    if (!cell.isEmpty()) {
      return cell;
    }
    return switch (column) {
      case "issuer_type" -> ClosedLists.reworded(cell, issuerType(nace(row)));
      case "ratings" ->
          ClosedLists.reworded(
              cell, ClosedLists.label(row.get(AGENCY)).startsWith("multiple") ? "2" : "");
      case "class" -> ClosedLists.reworded(cell, isListedAuthority(row) ? "government" : "");
      default -> cell;
    };
  }

  /**
   * A regional or local authority that Implementing Regulation 2015/2011 treats as its government.
   */
  private boolean isListedAuthority(Table.Row row) {
    Field listed = ClosedLists.yesOrNo(row.get(LISTED_AUTHORITY), LISTED, NOT_LISTED);
    return listed.text().equals("yes") && cic(row).text().matches("..1[34]");
  }

  /** The instructions number "not a participation" 1, and each kind of participation higher. */
  private static Field participation(Field cell) {
    String number = ClosedLists.number(cell);
    String label = ClosedLists.label(cell);
    if (number.equals("1") || label.startsWith("not a") || ClosedLists.isNotApplicable(cell)) {
      return ClosedLists.reworded(cell, "no");
    }
    return !number.isEmpty() || label.contains("participation")
        ? ClosedLists.reworded(cell, "yes")
        : cell;
  }

  private static String issuerType(String nace) {
    Matcher code = NACE.matcher(nace);
    String digits = code.matches() ? code.group(1).replace(".", "") : "";
    IssuerType type = Nace.financialIssuer(digits);
    if (type != IssuerType.UNSTATED) {
      return Names.of(type);
    }
    return sector(nace).equals("non-financial") ? "other" : "";
  }

  private Field cic(Table.Row row) {
    Field cell = row.get(source("cic"));
    return cell.text().length() <= 4 ? cell : ClosedLists.reworded(cell, ClosedLists.member(cell));
  }

  private String source(String column) {
    return codes.getOrDefault(column, column);
  }

  private static String nace(Table.Row row) {
    Field cell = row.get(SECTOR);
    if (cell.isEmpty() || ClosedLists.isNotApplicable(cell)) {
      cell = row.get(NEW_SECTOR);
    }
    return ClosedLists.isNotApplicable(cell) ? "" : ClosedLists.member(cell);
  }

  /** Finance is section K of NACE 2 and section L of NACE 2.1, and divisions 64 to 66 of both. */
  private static String sector(String nace) {
    if (FINANCE.matcher(nace).matches()) {
      return "financial";
    }
    return NO_SECTOR.matcher(nace).matches() ? "" : "non-financial";
  }
}
