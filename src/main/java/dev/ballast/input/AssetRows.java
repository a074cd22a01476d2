package dev.ballast.input;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.Codes;
import dev.ballast.model.Description;
import dev.ballast.model.ListColumn;
import dev.ballast.model.Sector;
import dev.ballast.table.Columns;
import dev.ballast.table.NumberedHeadings;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import dev.ballast.taxonomy.Form;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Reads the assets table: under Ballast's own headings, or under the column codes of template
 * S.06.02.
 */
final class AssetRows implements RowReader<Asset> {
  private static final Columns COLUMNS =
      Columns.required("id", "currency", "country", "issuer", "cqs", "market_value")
          .optional(
              "class", "cic", "sector", "unit_linked", "issuer_group", "in_fund", "ring_fenced")
          .optional(DebtColumns.NAMES)
          .optional(TreatmentColumns.NAMES);

  /** Two headings that all versions of the TPT spell alike. */
  private static final List<String> TPT_HEADINGS =
      List.of("6_Valuation_date", "26_Valuation_weight");

  private final TableSettings settings;
  private final Case values;
  private final SharedNames names = new SharedNames();

  private enum Amounts {
    ASSET_CURRENCY,
    REPORTING_CURRENCY
  }

  /** The partly built case {@code values} supplies the exchange rates and the reference date. */
  AssetRows(Yaml entry, Case values) {
    this.settings =
        new TableSettings(
            entry,
            Descriptions.among(COLUMNS, ListColumn.OF_ASSETS),
            Stream.concat(Stream.of("market_value", "nominal"), TreatmentColumns.AMOUNTS.stream())
                .toList(),
            "market-value-in");
    this.values = values;
  }

  @Override
  public TableSettings settings() {
    return settings;
  }

  @Override
  public Columns header() {
    return new Columns(
        Stream.of(COLUMNS.required(), ListOfAssets.REQUIRED, TPT_HEADINGS)
            .flatMap(List::stream)
            .toList(),
        List.of());
  }

  @Override
  public Form<Asset> of(Table table) {
    Optional<Amounts> stated = settings.get("market-value-in").choice(Amounts.class);
    Map<String, String> numbered =
        NumberedHeadings.byNumber(table.otherHeadings(new Columns(List.of(), List.of())));
    if (TptRow.fits(numbered)) {
      return portfolio(table, TptRow.names(numbered, settings.layout().headings()));
    }
    boolean template = ListOfAssets.fits(table);
    Descriptions descriptions = new Descriptions(ListColumn.OF_ASSETS, table, template, settings);
    if (template) {
      ListOfAssets list = new ListOfAssets(table, COLUMNS);
      return new Form<>(
          list.columns(),
          descriptions.headings(),
          row ->
              List.of(
                  read(
                      list.translate(row),
                      stated.orElse(Amounts.REPORTING_CURRENCY),
                      true,
                      (rate, ofNominal) -> descriptions.read(row, rate, ofNominal))));
    }
    // Without a CIC column, the class column is required.
    Columns columns = table.has("cic") ? COLUMNS : COLUMNS.requiring("class");
    return new Form<Asset>(
            columns,
            descriptions.headings(),
            row ->
                List.of(
                    read(
                        row,
                        stated.orElse(Amounts.ASSET_CURRENCY),
                        false,
                        (rate, ofNominal) -> descriptions.read(row, rate, ofNominal))))
        .inAnyOrder();
  }

  /**
   * A portfolio that the undertaking holds directly, as its manager reports it in the TPT's layout.
   */
  private Form<Asset> portfolio(Table table, Map<TptColumn, String> columns) {
    TptNames issuers = new TptNames(List.of());
    TptAssets reader = new TptAssets(issuers, values.date(), 1);
    Map<String, Integer> counts = new HashMap<>();
    Columns read = TptRow.columns(table, columns);
    return new Form<>(
        table.has("unit_linked") ? read.optional("unit_linked") : read,
        cells -> {
          TptRow row = new TptRow(cells, columns);
          if (row.isDerivative()) {
            row.get(TptColumn.CIC)
                .reject(
                    "this is a derivative. To have it read, give the portfolio one row as a fund,"
                        + " and name this file under 'tables.look-through' in case.yaml.");
            return List.of();
          }
          issuers.learn(row);
          String id = row.get(TptColumn.INSTRUMENT).required().text();
          int count = counts.merge(id, 1, Integer::sum);
          double value = settings.amount(row.get(TptColumn.VALUE), "market_value");
          double scale =
              row.known(TptColumn.VALUE).map(stated -> Math.abs(value / stated)).orElse(0.0);
          boolean linked = cells.get("unit_linked").yesOrNo().orElse(false);
          return reader.of(row, count == 1 ? id : id + " #" + count, value, scale).stream()
              .map(asset -> asset.toBuilder().unitLinked(linked).build())
              .toList();
        });
  }

  /** Reads one asset. In S.06.02 the par amount is in the same currency as the market value. */
  private Asset read(
      Table.Row row,
      Amounts amounts,
      boolean template,
      BiFunction<Double, Double, Description> description) {
    Cells.refuseRingFenced(row);
    Optional<AssetClass> assetClass =
        row.get("class").isEmpty() && !row.get("cic").isEmpty()
            ? Optional.of(AssetClass.BY_CIC)
            : row.get("class").required().choice(AssetClass.class);
    String currency = names.of(Codes.currency(row.get("currency").text()));
    double rate =
        amounts == Amounts.REPORTING_CURRENCY
            ? values.exchangeRates().getOrDefault(currency, 1.0)
            : 1;
    boolean unitLinked = row.get("unit_linked").yesOrNo().orElse(false);
    double value = settings.amount(row, "market_value") / (rate > 0 ? rate : 1);
    Asset.Builder asset =
        Asset.builder(
                row.get("id").text(), assetClass.orElse(AssetClass.EQUITY_TYPE_2), currency, value)
            .cic(names.of(row.get("cic").text()))
            .issuer(names.of(issuer(row)), names.of(row.get("country").text()))
            .issuerGroup(names.of(row.get("issuer_group").text()))
            .sector(row.get("sector").choice(Sector.class).orElse(null))
            .quality(Cells.quality(row.get("cqs")))
            .unitLinked(unitLinked)
            .inFund(row.get("in_fund").text());
    TreatmentColumns.read(row, settings, asset);
    double toReporting = values.exchangeRates().getOrDefault(currency, 1.0);
    asset.description(
        description.apply(toReporting / rate, template ? toReporting / rate : toReporting));
    if (assetClass.isPresent()
        && AssetChecks.isDebt(assetClass.get(), row.get("cic").text().toUpperCase(Locale.ROOT))) {
      // What a fund owes may have a negative nominal.
      double perUnit = template && rate > 0 ? rate : 1;
      Function<Table.Row, Optional<Double>> nominal =
          cells ->
              settings
                  .amountIfAny(cells, "nominal")
                  .map(amount -> (value < 0 ? Math.abs(amount) : amount) / perUnit);
      if (unitLinked) {
        DebtColumns.readIfSound(row, nominal, values.date(), asset);
      } else {
        DebtColumns.read(row, nominal.apply(row), values.date(), asset);
      }
    }
    return withSector(asset.build());
  }

  /** The list of assets has no sector for individuals, or for a bank that it does not name. */
  private static Asset withSector(Asset asset) {
    boolean unnamed = asset.issuer().equals(Asset.UNNAMED_BANK);
    return asset.sector() == null && (unnamed || asset.isPooled())
        ? asset.toBuilder().sector(unnamed ? Sector.FINANCIAL : Sector.NON_FINANCIAL).build()
        : asset;
  }

  /** Short deposits that name no bank are taken to be with one and the same, which is prudent. */
  private static String issuer(Table.Row row) {
    String stated = row.get("issuer").text();
    return stated.isEmpty() && row.get("cic").text().matches("..7[239]")
        ? Asset.UNNAMED_BANK
        : stated;
  }
}
