package dev.ballast.eiopa;

import dev.ballast.model.AreaCurves;
import dev.ballast.model.Codes;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Publication;
import dev.ballast.model.ReferencePortfolio;
import dev.ballast.model.ReferencePortfolio.Holding;
import dev.ballast.model.ReferencePortfolio.Part;
import dev.ballast.model.Rows;
import dev.ballast.model.Series;
import dev.ballast.model.Source;
import dev.ballast.table.Columns;
import dev.ballast.table.Content;
import dev.ballast.table.DecimalMark;
import dev.ballast.table.Field;
import dev.ballast.table.Layout;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Reads a publication from the plain tables that {@link MarketExport} writes. */
final class MarketTables {
  static final String INDEX = "market.yaml";
  static final int FORMAT = 1;

  /** A table's file and columns. */
  record Form(String file, Columns columns) {}

  static final Form AREAS =
      new Form(
          "areas.csv",
          Columns.required(
              "area", "name", "last_liquid_point", "convergence", "ufr", "alpha", "va"));
  static final Form CURVES =
      new Form("curves.csv", Columns.required("area", "maturity", "basic", "with_va"));
  static final Form CALIBRATION =
      new Form("calibration.csv", Columns.required("area", "maturity", "qb"));
  static final Form PORTFOLIOS =
      new Form(
          "portfolios.csv",
          Columns.required("portfolio", "government", "corporate").optional("euro_duration"));
  static final Form MODEL_BONDS =
      new Form(
          "model-bonds.csv", Columns.required("portfolio", "part", "bond", "share", "duration"));
  static final Form LONG_TERM_SPREADS =
      new Form("long-term-spreads.csv", Columns.required("bond", "maturity", "spread"));
  static final Form FUNDAMENTAL_SPREADS =
      new Form("fundamental-spreads.csv", Columns.required("bond", "maturity", "spread"));

  private static final Layout EXPORTED = new Layout("", Map.of(), DecimalMark.POINT, null, true);

  private final Path folder;
  private final Problems problems = new Problems();
  private final List<Source> files = new ArrayList<>();

  private MarketTables(Path folder) {
    this.folder = folder;
  }

  static Publication read(Path folder) {
    return new MarketTables(folder).read();
  }

  private Publication read() {
    Content index = Content.of(folder.resolve(INDEX));
    files.add(index.source());
    Yaml yaml = Yaml.parse(index, problems).allowing("format", "date", "credit", "notes");
    if (yaml.get("format").required().wholeNumber().orElse(FORMAT) != FORMAT) {
      yaml.get("format")
          .reject(
              "these tables are of a later release of Ballast. Upgrade it, or export them again.");
    }
    Optional<LocalDate> date = yaml.get("date").required().date();
    List<String> notes = yaml.get("notes").items().stream().map(Yaml::text).toList();
    Map<String, AreaCurves> areas = areas();
    Map<String, ReferencePortfolio> portfolios = portfolios();
    Map<String, Series> longTerm = series(rows(LONG_TERM_SPREADS), "bond", "spread");
    Map<String, Series> fundamental = series(rows(FUNDAMENTAL_SPREADS), "bond", "spread");
    problems.refuseIfAny();
    return new Publication(
        date.orElseThrow(), notes, files, areas, portfolios, longTerm, fundamental);
  }

  private Map<String, AreaCurves> areas() {
    Rows<Table.Row> curves = rows(CURVES);
    Map<String, Series> basic = series(curves, "area", "basic");
    Map<String, Series> withVa = series(curves, "area", "with_va");
    Map<String, Series> calibration = series(rows(CALIBRATION), "area", "qb");
    Map<String, AreaCurves> areas = new TreeMap<>();
    rows(AREAS)
        .by(row -> Codes.area(row.get("area").required().text()))
        .forEach(
            (area, rows) -> {
              Table.Row row = only(rows, "area");
              Series basicRates = basic.get(area);
              Series withVaRates = withVa.get(area);
              if (basicRates == null || withVaRates == null || !isWholeCurve(basicRates)) {
                row.get("area")
                    .reject(
                        CURVES.file()
                            + " must hold this area's rates for each year from 1 to "
                            + AreaCurves.YEARS
                            + ".");
                return;
              }
              areas.put(
                  area,
                  new AreaCurves(
                      area,
                      row.get("name").text(),
                      (int) bounded(row.get("last_liquid_point"), 1, AreaCurves.YEARS),
                      (int) bounded(row.get("convergence"), 1, AreaCurves.YEARS),
                      bounded(row.get("ufr"), 0, 0.2),
                      bounded(row.get("alpha"), 0.001, 5),
                      row.get("va").isEmpty() ? null : bounded(row.get("va"), -0.1, 0.1),
                      basicRates,
                      withVaRates,
                      calibration.get(area),
                      rows.citation()));
            });
    return areas;
  }

  private Map<String, ReferencePortfolio> portfolios() {
    Map<String, Rows<Table.Row>> bonds = rows(MODEL_BONDS).by(MarketTables::portfolio);
    Map<String, ReferencePortfolio> portfolios = new TreeMap<>();
    rows(PORTFOLIOS)
        .by(MarketTables::portfolio)
        .forEach(
            (name, rows) -> {
              Table.Row row = only(rows, "portfolio");
              Field duration = row.get("euro_duration");
              Rows<Table.Row> held = bonds.get(name);
              portfolios.put(
                  name,
                  new ReferencePortfolio(
                      bounded(row.get("government"), 0, 1),
                      bounded(row.get("corporate"), 0, 1),
                      held == null ? List.of() : holdings(held),
                      duration.isEmpty()
                          ? null
                          : Series.yearly(
                              new double[] {bounded(duration, 0, AreaCurves.YEARS)},
                              rows.citation()),
                      rows.citation()));
            });
    return portfolios;
  }

  private static List<Holding> holdings(Rows<Table.Row> held) {
    List<Holding> holdings = new ArrayList<>();
    for (Rows<Table.Row> same :
        held.by(row -> List.of(row.get("part").text(), row.get("bond").text())).values()) {
      Table.Row row = only(same, "bond");
      String bond = row.get("bond").required().text();
      holdings.add(
          new Holding(
              row.get("part").required().choice(Part.class).orElse(Part.GOVERNMENT),
              bond.contains("_") ? bond : Codes.area(bond),
              bounded(row.get("share"), 0, 1),
              bounded(row.get("duration"), 0, AreaCurves.YEARS),
              same.citation(),
              same.citation()));
    }
    return holdings;
  }

  private static Map<String, Series> series(Rows<Table.Row> rows, String key, String column) {
    // The calibration vector is no rate, and has no bounds.
    double bound = column.equals("qb") ? Double.MAX_VALUE : 0.99;
    Map<String, Series> series = new TreeMap<>();
    rows.by(row -> Codes.bond(row.get(key).required().text()))
        .forEach(
            (name, points) -> {
              Map<Double, Double> values = new TreeMap<>();
              for (Table.Row row : points.items()) {
                if (values.put(
                        bounded(row.get("maturity"), 0, AreaCurves.YEARS),
                        bounded(row.get(column), -bound, bound))
                    != null) {
                  row.get("maturity").reject(name + " has this maturity twice. Keep one row.");
                }
              }
              series.put(name, Series.of(values, points.citation()));
            });
    return series;
  }

  private static boolean isWholeCurve(Series rates) {
    return Arrays.equals(
        rates.points(), IntStream.rangeClosed(1, AreaCurves.YEARS).asDoubleStream().toArray());
  }

  private static String portfolio(Table.Row row) {
    return Codes.country(row.get("portfolio").required().text());
  }

  private static Table.Row only(Rows<Table.Row> rows, String key) {
    rows.items().stream()
        .skip(1)
        .forEach(
            row -> row.get(key).reject("row " + rows.number(0) + " has this already. Keep one."));
    return rows.get(0);
  }

  private static double bounded(Field field, double least, double most) {
    double value = field.required().rate().orElse(least);
    if (value < least || value > most) {
      field.reject(
          "'%s' is not between %s and %s. Rates are decimals here: write 0.033 or 3.3%%."
              .formatted(field.text(), Numbers.plain(least), Numbers.plain(most)));
    }
    return value;
  }

  private Rows<Table.Row> rows(Form form) {
    Content file = Content.of(folder.resolve(form.file()));
    files.add(file.source());
    return Table.open(file, form.file(), EXPORTED, form.columns(), problems)
        .read(form.columns(), Optional::of);
  }
}
