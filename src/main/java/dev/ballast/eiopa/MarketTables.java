package dev.ballast.eiopa;

import static dev.ballast.eiopa.MarketFolder.bounded;
import static dev.ballast.eiopa.MarketFolder.only;
import static dev.ballast.eiopa.MarketFolder.series;

import dev.ballast.eiopa.MarketFolder.Form;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Codes;
import dev.ballast.model.Publication;
import dev.ballast.model.PublishedSpread;
import dev.ballast.model.ReferencePortfolio;
import dev.ballast.model.ReferencePortfolio.Holding;
import dev.ballast.model.ReferencePortfolio.Part;
import dev.ballast.model.Rows;
import dev.ballast.model.Series;
import dev.ballast.table.Columns;
import dev.ballast.table.Field;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Reads a publication from the plain tables that {@link MarketExport} writes. */
final class MarketTables {
  static final String INDEX = "market.yaml";
  static final int FORMAT = 1;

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

  private enum Method {
    SMITH_WILSON,
    SMOOTHING_POINT
  }

  private final MarketFolder folder;

  private MarketTables(Path folder) {
    this.folder = new MarketFolder(folder);
  }

  static Publication read(Path folder) {
    return new MarketTables(folder).read();
  }

  private Publication read() {
    Yaml yaml =
        Yaml.parse(folder.content(INDEX), folder.problems())
            .allowing("format", "date", "method", "illustrative", "credit", "notes");
    if (yaml.get("format").required().wholeNumber().orElse(FORMAT) != FORMAT) {
      yaml.get("format")
          .reject(
              "these tables are of a later release of Ballast. Upgrade it, or export them again.");
    }
    Optional<LocalDate> date = yaml.get("date").required().date();
    List<String> notes = yaml.get("notes").items().stream().map(Yaml::text).toList();
    boolean illustrative = yaml.get("illustrative").yesOrNo().orElse(false);
    boolean smoothed =
        yaml.get("method").choice(Method.class).orElse(Method.SMITH_WILSON)
            == Method.SMOOTHING_POINT;
    if (!smoothed && folder.has(SmoothedTables.SPREADS)) {
      yaml.get("method")
          .reject(
              SmoothedTables.SPREADS.file()
                  + " goes with curves by the first smoothing point. Write 'method:"
                  + " smoothing-point' here, or remove that file.");
      folder.problems().refuseIfAny();
    }
    if (smoothed) {
      folder.refuseUnfilled(
          List.of(SmoothedTables.AREAS, SmoothedTables.CURVES, SmoothedTables.SPREADS));
    }
    Map<String, AreaCurves> areas = smoothed ? new SmoothedTables(folder).areas() : areas();
    Map<String, PublishedSpread> spreads =
        smoothed ? new SmoothedTables(folder).spreads() : Map.of();
    // If the spreads are published, the other tables are optional: only the BRA's own spread and
    // what-ifs need them.
    Function<Form, Rows<Table.Row>> rows = smoothed ? folder::rowsIfAny : folder::rows;
    Map<String, ReferencePortfolio> portfolios = portfolios(rows);
    Map<String, Series> longTerm = series(rows.apply(LONG_TERM_SPREADS), "bond", "spread");
    Map<String, Series> fundamental = series(rows.apply(FUNDAMENTAL_SPREADS), "bond", "spread");
    folder.problems().refuseIfAny();
    return new Publication(
        date.orElseThrow(),
        notes,
        folder.files(),
        areas,
        portfolios,
        longTerm,
        fundamental,
        spreads,
        illustrative);
  }

  private Map<String, AreaCurves> areas() {
    Rows<Table.Row> curves = folder.rows(CURVES);
    Map<String, Series> basic = series(curves, "area", "basic");
    Map<String, Series> withVa = series(curves, "area", "with_va");
    Map<String, Series> calibration = series(folder.rows(CALIBRATION), "area", "qb");
    Map<String, AreaCurves> areas = new TreeMap<>();
    folder
        .rows(AREAS)
        .by(row -> Codes.area(row.get("area").required().text()))
        .forEach(
            (area, rows) -> {
              Table.Row row = only(rows, "area");
              Series basicRates = basic.get(area);
              Series withVaRates = withVa.get(area);
              if (basicRates == null
                  || withVaRates == null
                  || !MarketFolder.isYearly(basicRates, AreaCurves.YEARS)) {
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

  private Map<String, ReferencePortfolio> portfolios(Function<Form, Rows<Table.Row>> tables) {
    Map<String, Rows<Table.Row>> bonds = tables.apply(MODEL_BONDS).by(MarketTables::portfolio);
    Map<String, ReferencePortfolio> portfolios = new TreeMap<>();
    tables
        .apply(PORTFOLIOS)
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

  private static String portfolio(Table.Row row) {
    return Codes.country(row.get("portfolio").required().text());
  }
}
