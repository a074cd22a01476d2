package dev.ballast.model;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The row counts and column sums of a case's tables, by keys such as {@code cashflows.benefits}.
 */
public final class Totals {
  public static final String KEY = "control-totals";
  public static final String ROWS = "rows";

  /** The prefix, in {@link #ofInputs}, of a sum in the reporting currency. */
  public static final String CONVERTED = "converted.";

  /** The one control total that is a result, and not the sum of a column. */
  public static final String PROVISIONS = "provisions";

  private static final List<Column<?>> COLUMNS =
      Stream.<List<Column<?>>>of(
              List.of(
                  new Column<>(
                      CaseTable.ASSETS,
                      "market_value",
                      asset -> asset.fund().isEmpty() ? asset.marketValue() : 0),
                  new Column<>(
                      CaseTable.ASSETS,
                      "nominal",
                      asset ->
                          asset.fund().isEmpty() && asset.nominal() != null ? asset.nominal() : 0),
                  new Column<>(CaseTable.GROUPS, "written_premium", Group::writtenPremium),
                  new Column<>(CaseTable.GROUPS, "unit_value", Group::unitValue),
                  new Column<>(CaseTable.GROUPS, "capital_at_risk", Group::capitalAtRisk),
                  new Column<>(CaseTable.MODEL_RESULTS, "guaranteed", ModelResult::guaranteed),
                  new Column<>(
                      CaseTable.MODEL_RESULTS, "discretionary", ModelResult::discretionary),
                  new Column<>(CaseTable.REINSURANCE, "collateral", Cession::collateral),
                  new Column<>(CaseTable.ASSET_FLOWS, "amount", AssetFlow::amount),
                  new Column<>(
                      CaseTable.DERIVATIVES,
                      "market_value",
                      derivative -> derivative.fund().isEmpty() ? derivative.marketValue() : 0),
                  new Column<>(CaseTable.DEBT, "nominal", debt -> debt.terms().nominal()),
                  new Column<>(CaseTable.GIVEN, "value", Given::value)),
              underwriting(),
              flows(CaseTable.CASH_FLOWS),
              flows(CaseTable.CEDED))
          .flatMap(List::stream)
          .toList();

  private final Case subject;
  private final Map<String, String> groupCurrencies = new HashMap<>();
  private final Map<String, String> assetCurrencies = new HashMap<>();

  /** A sum in the reporting currency, and with each amount left in its own. */
  public record Sum(double converted, double unconverted) {}

  private record Column<T>(CaseTable<T> table, String name, ToDoubleFunction<T> amount) {}

  public Totals(Case subject) {
    this.subject = subject;
    subject.groups().items().forEach(group -> groupCurrencies.put(group.name(), group.currency()));
    if (!subject.rows(CaseTable.ASSET_FLOWS).isEmpty()) {
      subject.assets().items().forEach(asset -> assetCurrencies.put(asset.id(), asset.currency()));
    }
  }

  /** The columns of a table that can be added up, with the main one first. */
  public static List<String> columns(CaseTable<?> table) {
    return COLUMNS.stream().filter(column -> column.table() == table).map(Column::name).toList();
  }

  public static String key(CaseTable<?> table, String column) {
    return table.name() + "." + column;
  }

  /** The keys that a case can give a control total for. */
  public static List<String> keys() {
    return Stream.concat(
            Stream.of(PROVISIONS),
            CaseTable.ALL.stream()
                .flatMap(
                    table ->
                        Stream.concat(Stream.of(ROWS), columns(table).stream())
                            .map(column -> key(table, column))))
        .toList();
  }

  public Map<String, Sum> ofTables() {
    Map<String, Sum> sums = new TreeMap<>();
    for (CaseTable<?> table : CaseTable.ALL) {
      int rows =
          table == CaseTable.ASSETS
              ? subject.assets().where(asset -> asset.fund().isEmpty()).rowCount()
              : table == CaseTable.DERIVATIVES
                  ? subject
                      .rows(CaseTable.DERIVATIVES)
                      .where(derivative -> derivative.fund().isEmpty())
                      .rowCount()
                  : subject.rows(table).rowCount();
      sums.put(key(table, ROWS), new Sum(rows, rows));
    }
    COLUMNS.forEach(column -> sums.put(key(column.table(), column.name()), sum(column)));
    return sums;
  }

  /**
   * What one quarter is compared with the next by: the tables' sums, with and without conversion,
   * and the case's own values.
   */
  public Map<String, Double> ofInputs() {
    Map<String, Double> totals = new TreeMap<>();
    ofTables()
        .forEach(
            (key, sum) -> {
              totals.put(key, sum.unconverted());
              totals.put(CONVERTED + key, sum.converted());
            });
    totals.put(key(CaseTable.SPREADS, "rate"), subject.spreads().sum(Quote::rate));
    for (Item item : Item.values()) {
      subject.item(item).ifPresent(value -> totals.put(item.key(), value));
    }
    subject
        .exchangeRates()
        .forEach((currency, rate) -> totals.put(Case.exchangeRateKey(currency), rate));
    return totals;
  }

  private static List<Column<?>> underwriting() {
    return List.of(
        new Column<>(CaseTable.PREMIUM_RESERVE, "premium_next_12m", LineVolumes::next),
        new Column<>(CaseTable.PREMIUM_RESERVE, "premium_last_12m", LineVolumes::last),
        new Column<>(
            CaseTable.PREMIUM_RESERVE,
            "claims_provision",
            row -> requireNonNullElse(row.claimsProvision(), 0.0)),
        new Column<>(CaseTable.NON_LIFE_LAPSE, "provision", LapseGroup::provision),
        new Column<>(CaseTable.NATURAL_PERILS, "property", PerilExposure::property),
        new Column<>(CaseTable.NATURAL_PERILS, "onshore_property", PerilExposure::onshoreProperty),
        new Column<>(CaseTable.NATURAL_PERILS, "motor", PerilExposure::motor),
        new Column<>(
            CaseTable.CATASTROPHE_PREMIUMS, "premium_next_12m", CatastrophePremium::premium),
        new Column<>(CaseTable.LARGEST_RISKS, "sum_insured", LargestRisk::sumInsured),
        new Column<>(CaseTable.VEHICLES, "vehicles", InsuredVehicles::count),
        new Column<>(CaseTable.HEALTH_CATASTROPHE, "persons", HealthExposure::persons));
  }

  private static List<Column<?>> flows(CaseTable<CashFlow> table) {
    return List.of(
        new Column<>(table, "benefits", CashFlow::benefits),
        new Column<>(table, "discretionary", CashFlow::discretionary),
        new Column<>(table, "expenses", CashFlow::expenses),
        new Column<>(table, "premiums", CashFlow::premiums));
  }

  private <T> Sum sum(Column<T> column) {
    Rows<T> rows = subject.rows(column.table());
    return new Sum(
        rows.sum(
            row ->
                column.amount().applyAsDouble(row)
                    * subject.exchangeRates().getOrDefault(currency(row), 1.0)),
        rows.sum(column.amount()));
  }

  /** The currency of a row's amounts; empty for the reporting currency. */
  private String currency(Object row) {
    if (row instanceof CashFlow flow) {
      return groupCurrencies.getOrDefault(flow.group(), "");
    }
    if (row instanceof Asset asset) {
      return asset.currency();
    }
    if (row instanceof Group group) {
      return group.currency();
    }
    if (row instanceof SubordinatedDebt debt) {
      return debt.currency();
    }
    if (row instanceof AssetFlow flow) {
      return assetCurrencies.getOrDefault(flow.asset(), "");
    }
    if (row instanceof ModelResult result) {
      return groupCurrencies.getOrDefault(result.group(), "");
    }
    return row instanceof Cession cession ? groupCurrencies.getOrDefault(cession.group(), "") : "";
  }
}
