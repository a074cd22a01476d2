package dev.ballast.input;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Location;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Quote;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.model.Sector;
import dev.ballast.table.Content;
import dev.ballast.table.Field;
import dev.ballast.table.Table;
import dev.ballast.table.Table.Columns;
import dev.ballast.table.Yaml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds and reads a case's tables. A number that cannot be read becomes NaN, and its row stays. */
final class CaseTables {
  private static final Columns ASSETS =
      Columns.required("id", "class", "currency", "country", "issuer", "cqs", "market_value")
          .optional(
              "sector",
              "nominal",
              "coupon",
              "frequency",
              "maturity",
              "unit_linked",
              "long_term",
              "issuer_group");
  private static final Columns LIABILITIES =
      Columns.required("group", "line", "currency", "country", "unit_value", "capital_at_risk");
  private static final Columns CASH_FLOWS =
      Columns.required(
              "group", "scenario", "time", "benefits", "discretionary", "expenses", "premiums")
          .optional("basis");
  private static final Columns SPREADS =
      Columns.required("bond", "maturity").optional("spread_bp", "yield");

  /** Tables that would change the figures, and so must not be passed over in silence. */
  private static final List<String> UNSUPPORTED = List.of("model-results", "given");

  private final Path folder;
  private final Yaml places;
  private final Problems problems;
  private final List<Location> ignored = new ArrayList<>();

  CaseTables(Path folder, Yaml places, Problems problems) {
    this.folder = folder;
    this.places = places.allowing("assets", "liabilities", "cashflows", "spreads");
    this.problems = problems;
  }

  CaseChecks.Loaded readInto(Case.Builder builder, boolean market, boolean date) {
    Optional<Rows<Asset>> assets = read("assets", true, ASSETS, CaseTables::asset);
    Optional<Rows<Group>> groups = read("liabilities", true, LIABILITIES, CaseTables::group);
    Map<String, String> names = new HashMap<>();
    Optional<Rows<CashFlow>> flows =
        read("cashflows", true, CASH_FLOWS, row -> cashFlow(row, names));
    assets.ifPresent(builder::assets);
    groups.ifPresent(builder::groups);
    flows.ifPresent(builder::cashFlows);
    read("spreads", false, SPREADS, CaseTables::quote).ifPresent(builder::spreads);
    for (String name : UNSUPPORTED) {
      for (Path file : named(name)) {
        problems.add(
            Location.of(String.valueOf(file.getFileName())),
            "Ballast does not take a "
                + name
                + " table, and a close that ignored it would mislead. Move it out of the case"
                + " folder.");
      }
    }
    return new CaseChecks.Loaded(
        date, market, assets.isPresent(), groups.isPresent(), flows.isPresent());
  }

  List<Location> ignoredColumns() {
    return List.copyOf(ignored);
  }

  private <T> Optional<Rows<T>> read(
      String name, boolean required, Columns columns, Function<Table.Row, Optional<T>> reader) {
    List<Path> files =
        places.get(name).as(folder::resolve).map(List::of).orElseGet(() -> named(name));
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
    if (files.size() != 1) {
      return Optional.empty();
    }
    return problems.attempt(
        () -> {
          Table table = Table.open(Content.of(files.get(0)), name, problems);
          Rows<T> rows = table.read(columns, reader);
          ignored.addAll(table.ignoredColumns());
          return rows;
        });
  }

  /** In any case of letters, so that a folder means the same on Windows as elsewhere. */
  private List<Path> named(String name) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file -> String.valueOf(file.getFileName()).matches("(?i)" + name + "\\.(csv|xlsx)"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new Refusal(
          Location.of(folder.toString()), "cannot be listed: " + Content.reason(e) + ".");
    }
  }

  private static Optional<Asset> asset(Table.Row row) {
    Optional<AssetClass> assetClass = row.get("class").required().choice(AssetClass.class);
    Asset.Builder asset =
        Asset.builder(
                row.get("id").text(),
                assetClass.orElse(AssetClass.EQUITY_TYPE_2),
                row.get("currency").text(),
                number(row.get("market_value")))
            .issuer(row.get("issuer").text(), row.get("country").text())
            .issuerGroup(row.get("issuer_group").text())
            .sector(row.get("sector").choice(Sector.class).orElse(null))
            .step(row.get("cqs").wholeNumber().orElse(null))
            .unitLinked(row.get("unit_linked").yesOrNo().orElse(false))
            .longTerm(row.get("long_term").yesOrNo().orElse(false));
    boolean priced =
        assetClass.filter(AssetClass::isDebt).isPresent() && !asset.build().unitLinked();
    if (priced) {
      asset.terms(
          number(row.get("nominal")),
          coupon(row.get("coupon")),
          row.get("frequency").wholeNumber().orElse(0),
          row.get("maturity").required().date().orElse(LocalDate.EPOCH));
    }
    return Optional.of(asset.build());
  }

  /** A bare 0.5 is far more likely to mean 0.5% than 50%. */
  private static double coupon(Field field) {
    double coupon = field.required().rate().orElse(Double.NaN);
    if (coupon >= 0.2 && Character.isDigit(field.text().charAt(field.text().length() - 1))) {
      field.reject(
          "'%s' would be a coupon of %s. If it is in percent, write %s%%."
              .formatted(field.text(), Numbers.percent(coupon), field.text()));
    }
    return coupon;
  }

  private static Optional<Group> group(Table.Row row) {
    Optional<Line> line = row.get("line").required().choice(Line.class);
    Group group =
        Group.of(
                row.get("group").text(),
                line.orElse(Line.OTHER_LIFE),
                row.get("currency").text(),
                row.get("country").text())
            .withCapitalAtRisk(amount(row.get("capital_at_risk")));
    double units = amount(row.get("unit_value"));
    return Optional.of(line.isPresent() ? group.withUnitValue(units) : group);
  }

  private static Optional<CashFlow> cashFlow(Table.Row row, Map<String, String> names) {
    if (!row.get("basis").isEmpty()) {
      row.get("basis")
          .reject(
              "Ballast does not take cash flows for one basis only, and would count this row on"
                  + " both. Give one set for both bases.");
    }
    // One copy of each name serves a million rows.
    String group = names.computeIfAbsent(row.get("group").text(), name -> name);
    double time = number(row.get("time"));
    double benefits = amount(row.get("benefits"));
    double discretionary = amount(row.get("discretionary"));
    double expenses = amount(row.get("expenses"));
    double premiums = amount(row.get("premiums"));
    return row.get("scenario")
        .required()
        .choice(Scenario.class)
        .map(
            scenario ->
                new CashFlow(group, scenario, time, benefits, discretionary, expenses, premiums));
  }

  private static Optional<Quote> quote(Table.Row row) {
    String bond = row.get("bond").text();
    double maturity = number(row.get("maturity"));
    Field spread = row.get("spread_bp");
    Field marketYield = row.get("yield");
    if (spread.isEmpty() == marketYield.isEmpty()) {
      spread.reject("give either spread_bp or yield in each row.");
      return Optional.empty();
    }
    return Optional.of(
        spread.isEmpty()
            ? Quote.ofYield(bond, maturity, marketYield.rate().orElse(Double.NaN))
            : Quote.ofSpread(bond, maturity, number(spread) / 10_000));
  }

  private static double number(Field field) {
    return field.required().number().orElse(Double.NaN);
  }

  /** An empty amount is 0. */
  private static double amount(Field field) {
    return field.isEmpty() ? 0 : number(field);
  }
}
