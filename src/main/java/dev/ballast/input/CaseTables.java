package dev.ballast.input;

import dev.ballast.model.Asset;
import dev.ballast.model.Case;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Given;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Quote;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.table.Columns;
import dev.ballast.table.Content;
import dev.ballast.table.Field;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds and reads a case's tables. A number that cannot be read becomes NaN, and its row stays. */
final class CaseTables {
  private static final Columns LIABILITIES =
      Columns.required("group", "line", "currency", "country", "unit_value", "capital_at_risk");
  private static final Columns SPREADS =
      Columns.required("bond", "maturity").optional("spread_bp", "yield");

  private static final Columns GIVEN = Columns.required("figure", "value", "reason");

  /** Tables that would change the figures, and so must not be passed over in silence. */
  private static final List<String> UNSUPPORTED =
      List.of("model.?results", "given(?!\\.(csv|xlsx)$)");

  private final Path folder;
  private final Yaml entries;
  private final Problems problems;
  private final List<Path> paths = new ArrayList<>();
  private final List<Location> ignored = new ArrayList<>();

  CaseTables(Path folder, Yaml entries, Problems problems) {
    this.folder = folder;
    this.entries = entries.allowing("assets", "liabilities", "cashflows", "spreads", "given");
    this.problems = problems;
  }

  CaseChecks.Loaded readInto(
      Case.Builder builder, LocalDate date, boolean marketRead, boolean dateRead) {
    TableSettings assetSettings =
        new TableSettings(
            entries.get("assets"), AssetRows.COLUMNS, List.of("market_value", "nominal"));
    Optional<Rows<Asset>> assets =
        open("assets", true, assetSettings, AssetRows.COLUMNS)
            .flatMap(
                table ->
                    read(
                        table,
                        AssetRows.COLUMNS,
                        row -> List.of(AssetRows.read(row, assetSettings))));

    TableSettings groupSettings =
        new TableSettings(
            entries.get("liabilities"), LIABILITIES, List.of("unit_value", "capital_at_risk"));
    Optional<Rows<Group>> groups =
        open("liabilities", true, groupSettings, LIABILITIES)
            .flatMap(table -> read(table, LIABILITIES, row -> List.of(group(row, groupSettings))));

    CashFlowRows flowRows = new CashFlowRows(entries.get("cashflows"), date);
    Optional<Rows<CashFlow>> flows =
        open("cashflows", true, flowRows.settings(), CashFlowRows.COLUMNS)
            .flatMap(
                table ->
                    problems
                        .attempt(() -> flowRows.of(table))
                        .flatMap(form -> read(table, form.columns(), form.reader())));

    open("spreads", false, new TableSettings(entries.get("spreads"), SPREADS, List.of()), SPREADS)
        .flatMap(table -> read(table, SPREADS, row -> quote(row).stream().toList()))
        .ifPresent(builder::spreads);
    open("given", false, new TableSettings(entries.get("given"), GIVEN, List.of(), "unit"), GIVEN)
        .flatMap(
            table ->
                read(
                    table,
                    GIVEN,
                    row ->
                        List.of(
                            Given.of(
                                row.get("figure").text(),
                                row.get("value").required().rate().orElse(Double.NaN),
                                row.get("reason").text()))))
        .ifPresent(builder::given);
    assets.ifPresent(builder::assets);
    groups.ifPresent(builder::groups);
    flows.ifPresent(builder::cashFlows);
    for (String name : UNSUPPORTED) {
      for (Path file : matching(name + "\\.(csv|tsv|txt|xls.?|ods)")) {
        problems.add(
            Location.of(String.valueOf(file.getFileName())),
            "Ballast takes no model results, and given figures only as .csv or .xlsx. A close that"
                + " ignored this file would mislead: move it out of the case folder.");
      }
    }
    return new CaseChecks.Loaded(
        dateRead, marketRead, assets.isPresent(), groups.isPresent(), flows.isPresent());
  }

  List<Path> paths() {
    return List.copyOf(paths);
  }

  List<Location> ignored() {
    return List.copyOf(ignored);
  }

  private <T> Optional<Rows<T>> read(
      Table table, Columns columns, Function<Table.Row, List<T>> reader) {
    ignored.addAll(table.ignored(columns));
    // A table none of whose rows could be read is not an empty one.
    return problems
        .attempt(() -> table.readMany(columns, reader))
        .filter(rows -> rows.size() > 0 || !problems.concern(rows.source().file()));
  }

  private Optional<Table> open(
      String name, boolean required, TableSettings settings, Columns columns) {
    List<Path> files =
        settings
            .file()
            .as(folder::resolve)
            .map(List::of)
            .orElseGet(() -> matching(name + "\\.(csv|xlsx)"));
    if (files.size() > 1) {
      problems.add(
          Location.of(name),
          "the case has both "
              + files.get(0).getFileName()
              + " and "
              + files.get(1).getFileName()
              + ". Remove one, or name one under 'tables' in case.yaml.");
    } else if (files.isEmpty() && required) {
      problems.add(
          Location.of(name),
          "the case has no "
              + name
              + ".csv or "
              + name
              + ".xlsx. Add one, or give its path under 'tables' in case.yaml.");
    }
    paths.addAll(files);
    return files.size() == 1
        ? problems.attempt(
            () -> Table.open(Content.of(files.get(0)), name, settings.layout(), columns, problems))
        : Optional.empty();
  }

  /** In any case of letters, so that a folder means the same on Windows as elsewhere. */
  private List<Path> matching(String pattern) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> String.valueOf(file.getFileName()).matches("(?i)" + pattern))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new Refusal(
          Location.of(folder.toString()), "cannot be listed: " + Content.reason(e) + ".");
    }
  }

  private static Group group(Table.Row row, TableSettings settings) {
    Optional<Line> line = row.get("line").required().choice(Line.class);
    Group group =
        Group.of(
                row.get("group").text(),
                line.orElse(Line.OTHER_LIFE),
                row.get("currency").text(),
                row.get("country").text())
            .withCapitalAtRisk(settings.amountOrZero(row, "capital_at_risk"));
    double units = settings.amountOrZero(row, "unit_value");
    return line.isPresent() ? group.withUnitValue(units) : group;
  }

  private static Optional<Quote> quote(Table.Row row) {
    String bond = row.get("bond").text();
    double maturity = row.get("maturity").required().number().orElse(Double.NaN);
    Field spread = row.get("spread_bp");
    Field marketYield = row.get("yield");
    if (spread.isEmpty() == marketYield.isEmpty()) {
      spread.reject("give either spread_bp or yield in each row.");
      return Optional.empty();
    }
    return Optional.of(
        spread.isEmpty()
            ? Quote.ofYield(bond, maturity, marketYield.modestRate().orElse(Double.NaN))
            : Quote.ofSpread(bond, maturity, spread.number().orElse(Double.NaN) / 10_000));
  }
}
