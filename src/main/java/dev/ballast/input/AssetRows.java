package dev.ballast.input;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.Codes;
import dev.ballast.model.Sector;
import dev.ballast.table.Columns;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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

  private static final String UNNAMED_BANK = "Unnamed bank";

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
            COLUMNS,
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
        Stream.concat(COLUMNS.required().stream(), ListOfAssets.REQUIRED.stream()).toList(),
        List.of());
  }

  @Override
  public Form<Asset> of(Table table) {
    Optional<Amounts> stated = settings.get("market-value-in").choice(Amounts.class);
    if (ListOfAssets.fits(table)) {
      ListOfAssets list = new ListOfAssets(table, COLUMNS);
      return new Form<>(
          list.columns(),
          row ->
              List.of(read(list.translate(row), stated.orElse(Amounts.REPORTING_CURRENCY), true)));
    }
    // Without a CIC column, the class column is required.
    Columns columns = table.has("cic") ? COLUMNS : COLUMNS.requiring("class");
    return new Form<>(
        columns, row -> List.of(read(row, stated.orElse(Amounts.ASSET_CURRENCY), false)));
  }

  /** Reads one asset. In S.06.02 the par amount is in the same currency as the market value. */
  private Asset read(Table.Row row, Amounts amounts, boolean template) {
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
        DebtColumns.read(row, nominal.apply(row), asset);
      }
    }
    return asset.build();
  }

  /** Short deposits that name no bank are taken to be with one and the same, which is prudent. */
  private static String issuer(Table.Row row) {
    String stated = row.get("issuer").text();
    return stated.isEmpty() && row.get("cic").text().matches("..7[239]") ? UNNAMED_BANK : stated;
  }
}
