package dev.ballast.input;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.Codes;
import dev.ballast.model.Numbers;
import dev.ballast.model.Sector;
import dev.ballast.table.Columns;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads the assets table: under Ballast's own headings, or under the column codes of template
 * S.06.02.
 */
final class AssetRows implements RowReader<Asset> {
  private static final Columns COLUMNS =
      Columns.required("id", "currency", "country", "issuer", "cqs", "market_value")
          .optional(
              "class",
              "cic",
              "sector",
              "nominal",
              "coupon",
              "frequency",
              "maturity",
              "margin",
              "duration",
              "unit_linked",
              "issuer_group",
              "in_fund",
              "ring_fenced")
          .optional(TreatmentColumns.NAMES);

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
    if (ListOfAssets.fits(table) && settings.layout().headings().isEmpty()) {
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
    Asset.Builder asset =
        Asset.builder(
                row.get("id").text(),
                assetClass.orElse(AssetClass.EQUITY_TYPE_2),
                currency,
                settings.amount(row, "market_value") / (rate > 0 ? rate : 1))
            .cic(names.of(row.get("cic").text()))
            .issuer(names.of(row.get("issuer").text()), names.of(row.get("country").text()))
            .issuerGroup(names.of(row.get("issuer_group").text()))
            .sector(row.get("sector").choice(Sector.class).orElse(null))
            .quality(Cells.quality(row.get("cqs")))
            .unitLinked(unitLinked)
            .inFund(row.get("in_fund").text());
    TreatmentColumns.read(row, settings, asset);
    if (assetClass.isPresent()
        && !unitLinked
        && AssetChecks.isDebt(assetClass.get(), row.get("cic").text())) {
      readTerms(row, asset, template && rate > 0 ? rate : 1);
    }
    return asset.build();
  }

  /**
   * Reads a bond's terms. S.06.02 gives a nominal and a maturity but no coupon, so for such a row
   * only the duration is used.
   */
  private void readTerms(Table.Row row, Asset.Builder asset, double nominalRate) {
    asset.duration(row.get("duration").number().orElse(null));
    boolean unknown =
        row.get("coupon").isEmpty()
            && row.get("margin").isEmpty()
            && (!row.get("duration").isEmpty()
                || row.get("nominal").isEmpty()
                || row.get("frequency").isEmpty());
    if (unknown) {
      row.get("maturity").date().ifPresent(day -> checkMaturity(row, day));
      return;
    }
    double nominal = settings.amount(row, "nominal") / nominalRate;
    double coupon = row.get("coupon").required().modestRate().orElse(Double.NaN);
    int frequency = row.get("frequency").wholeNumber().orElse(0);
    LocalDate maturity = row.get("maturity").required().date().orElse(LocalDate.EPOCH);
    row.get("margin")
        .modestRate()
        .ifPresentOrElse(
            margin -> asset.floatingTerms(nominal, coupon, frequency, maturity, margin),
            () -> asset.terms(nominal, coupon, frequency, maturity));
  }

  /**
   * Checks the duration against the maturity. A floating-rate note is listed with its interest rate
   * duration, which would understate its spread risk.
   */
  private void checkMaturity(Table.Row row, LocalDate maturity) {
    double years = ChronoUnit.DAYS.between(values.date(), maturity) / 365.0;
    double duration = row.get("duration").number().orElse(Double.NaN);
    if (years <= 0) {
      row.get("maturity").reject(AssetChecks.MATURED);
    } else if (duration > 1.1 * years + 0.1) {
      row.get("duration")
          .reject(
              "this is longer than the "
                  + Numbers.brief(years, 1)
                  + " years to maturity. Check both.");
    } else if (duration < 1 && years > 3) {
      row.get("duration")
          .reject(
              "this is very short for "
                  + Numbers.brief(years, 1)
                  + " years to maturity. A floating-rate note needs its coupon, frequency and"
                  + " margin. If the duration holds for spread risk too, empty the maturity.");
    }
  }
}
