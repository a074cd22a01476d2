package dev.ballast.input;

import dev.ballast.model.AssetFlow;
import dev.ballast.model.Given;
import dev.ballast.model.Quote;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.table.Columns;
import dev.ballast.table.Field;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import dev.ballast.valuation.Payments;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** Reads the smaller tables: spreads, given figures, asset cash flows and subordinated debt. */
final class OtherRows {
  private static final Columns SPREADS =
      Columns.required("bond", "maturity").optional("spread_bp", "yield");
  private static final Columns GIVEN = Columns.required("figure", "value", "reason");
  private static final Columns ASSET_FLOWS =
      Columns.required("id", "amount").optional("date", "time");
  private static final Columns DEBT =
      Columns.required("id", "tier", "currency", "nominal", "coupon", "frequency", "maturity")
          .optional("value", "spread", "issued", "undated");

  private OtherRows() {}

  static RowReader<Quote> spreads(Yaml entry) {
    return RowReader.of(new TableSettings(entry, SPREADS, List.of()), SPREADS, OtherRows::quote);
  }

  static RowReader<Given> given(Yaml entry) {
    return RowReader.of(
        TableSettings.mixed(entry, GIVEN, "value"),
        GIVEN,
        row ->
            Optional.of(
                Given.of(
                    row.get("figure").text(),
                    row.get("value").required().rate().orElse(Double.NaN),
                    row.get("reason").text())));
  }

  static RowReader<AssetFlow> assetFlows(Yaml entry, LocalDate date) {
    TableSettings settings = new TableSettings(entry, ASSET_FLOWS, List.of("amount"));
    return RowReader.of(
        settings,
        ASSET_FLOWS,
        row -> {
          if (row.get("date").isEmpty() == row.get("time").isEmpty()) {
            row.get("date").reject("give either date or time in each row.");
            return Optional.empty();
          }
          double amount = settings.amount(row, "amount");
          return row.get("date")
              .date()
              .map(day -> Payments.years(date, day))
              .or(row.get("time")::number)
              .map(time -> AssetFlow.of(row.get("id").text(), time, amount));
        });
  }

  static RowReader<SubordinatedDebt> debt(Yaml entry) {
    TableSettings settings = new TableSettings(entry, DEBT, List.of("nominal", "value"));
    return RowReader.of(
        settings,
        DEBT,
        row ->
            Optional.of(
                SubordinatedDebt.of(
                        row.get("id").text(),
                        row.get("tier")
                            .required()
                            .choice(SubordinatedDebt.Tier.class)
                            .orElse(SubordinatedDebt.Tier.NONE),
                        row.get("currency").text(),
                        settings.amount(row, "nominal"),
                        row.get("coupon").required().modestRate().orElse(Double.NaN),
                        row.get("frequency").wholeNumber().orElse(0),
                        row.get("maturity").required().date().orElse(LocalDate.EPOCH))
                    .withValue(settings.amountIfAny(row, "value").orElse(null))
                    .withSpread(row.get("spread").modestRate().orElse(null))
                    .issuedOn(
                        row.get("issued").date().orElse(null),
                        row.get("undated").yesOrNo().orElse(false))));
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
