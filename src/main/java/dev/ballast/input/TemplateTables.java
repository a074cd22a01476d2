package dev.ballast.input;

import dev.ballast.model.CaseTable;
import dev.ballast.model.ListColumn;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.table.Columns;
import dev.ballast.table.Content;
import dev.ballast.table.Layout;
import dev.ballast.table.Table;
import dev.ballast.table.Workbook;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A reporting template that comes in two tables: positions, and what each instrument is. They are
 * joined by their ids, so that a reader sees one table.
 *
 * @param amount the column that only the table of positions has
 * @param cic the column that only the table of instruments has
 * @param titles the official titles of the columns, for a file that has no codes
 */
record TemplateTables(
    String name,
    String amount,
    String cic,
    List<String> amounts,
    Map<String, List<String>> titles) {
  static final String ID = "C0040";

  /** Ballast's names for what either template has in its table of instruments. */
  static final List<String> OF_INSTRUMENTS =
      Stream.concat(
              Stream.of(
                  "cic",
                  "currency",
                  "country",
                  "issuer",
                  "issuer_group",
                  "counterparty",
                  "cqs",
                  "duration",
                  "maturity"),
              Stream.of(ListColumn.OF_ASSETS, ListColumn.OF_DERIVATIVES)
                  .flatMap(List::stream)
                  .filter(ListColumn::ofInstrument)
                  .map(ListColumn::name))
          .distinct()
          .toList();

  private static final TemplateTables ASSETS =
      new TemplateTables(
          "S.06.02", "C0170", "C0290", List.of("C0140", "C0170"), ClosedLists.titles("S.06.02"));
  private static final TemplateTables DERIVATIVES =
      new TemplateTables(
          "S.08.01",
          "C0240",
          "C0380",
          List.of("C0130", "C0131", "C0240"),
          ClosedLists.titles("S.08.01"));

  /** The template that may stand in for this table. */
  static Optional<TemplateTables> of(CaseTable<?> kind) {
    return kind.equals(CaseTable.ASSETS)
        ? Optional.of(ASSETS)
        : Optional.of(DERIVATIVES).filter(template -> kind.equals(CaseTable.DERIVATIVES));
  }

  /** Opens the tables in one source: on several sheets, one under the other, or just one. */
  List<Table> open(Content file, String table, RowReader<?> reader, Problems problems) {
    Layout layout = reader.settings().layout().forTemplate(titles, amounts);
    Columns header =
        new Columns(
            Stream.concat(reader.header().required().stream(), Stream.of(ID, amount, cic))
                .distinct()
                .toList(),
            List.of());
    List<String> sheets = file.workbook().map(Workbook::sheetNames).orElse(List.of());
    List<String> named =
        sheets.stream()
            .filter(
                sheet ->
                    sheet
                        .replaceAll("[^\\p{Alnum}]", "")
                        .matches("(?i)SE?" + name.replaceAll("\\D", "") + ".*"))
            .toList();
    boolean bySheetName =
        layout.sheet().isEmpty()
            && !named.isEmpty()
            && sheets.stream().noneMatch(table::equalsIgnoreCase);
    return (bySheetName ? named.stream().map(layout::onSheet) : Stream.of(layout))
        .map(sheet -> Table.open(file, table, sheet, header, problems))
        .flatMap(
            found ->
                isPositions(found) || isInstruments(found)
                    ? found.sections(ID, List.of(amount, cic)).stream()
                    : Stream.of(found))
        .toList();
  }

  boolean isPositions(Table table) {
    return isPart(table) && table.has(amount) && !table.has(cic) && !table.has("cic");
  }

  boolean isInstruments(Table table) {
    return isPart(table) && table.has(cic) && !table.has(amount) && !table.has("market_value");
  }

  private static boolean isPart(Table table) {
    return table.has(ID) && !table.has("id");
  }

  /** Refuses unless one table of instruments serves all the positions, or each has its own. */
  void requirePairs(List<Table> positions, List<Table> instruments) {
    if (positions.size() == instruments.size()
        || (instruments.size() == 1 && !positions.isEmpty())) {
      return;
    }
    boolean lacksPositions = positions.size() < instruments.size();
    throw new Refusal(
        (lacksPositions ? instruments : positions).get(0).location(),
        "this is only one of the two tables of %s. The other has the column %s: list both as this table's sources under 'tables' in case.yaml."
            .formatted(name, lacksPositions ? amount : cic));
  }
}
