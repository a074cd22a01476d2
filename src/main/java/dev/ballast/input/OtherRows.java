package dev.ballast.input;

import dev.ballast.model.AssetFlow;
import dev.ballast.model.Derivative;
import dev.ballast.model.Given;
import dev.ballast.model.Names;
import dev.ballast.model.Quote;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.table.Columns;
import dev.ballast.table.Field;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import dev.ballast.valuation.Payments;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads the smaller tables: spreads, given figures, asset cash flows, derivatives and subordinated
 * debt.
 */
final class OtherRows {
  private static final Columns SPREADS =
      Columns.required("bond", "maturity").optional("spread_bp", "yield");
  private static final Columns GIVEN = Columns.required("figure", "value", "reason");
  private static final Columns ASSET_FLOWS =
      Columns.required("id", "amount").optional("date", "time");
  private static final Columns DEBT =
      Columns.required("id", "tier", "currency", "nominal", "coupon", "frequency", "maturity")
          .optional("value", "spread", "issued", "undated");
  private static final Columns DERIVATIVES =
      new Columns(
          List.of("id", "counterparty", "cqs", "currency", "market_value", "loss_given_default"),
          Arrays.stream(Derivative.Stress.values()).map(OtherRows::column).toList());

  private OtherRows() {}

  static RowReader<Quote> spreads(Yaml entry) {
    return RowReader.of(new TableSettings(entry, SPREADS, List.of()), SPREADS, OtherRows::quote);
  }

  static RowReader<Given> given(Yaml entry) {
    return RowReader.of(
        new TableSettings(entry, GIVEN, List.of(), "unit"),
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

  static RowReader<Derivative> derivatives(Yaml entry) {
    TableSettings settings =
        new TableSettings(
            entry,
            DERIVATIVES,
            Stream.concat(
                    Stream.of("market_value", "loss_given_default"),
                    DERIVATIVES.optional().stream())
                .toList());
    return RowReader.of(
        settings,
        DERIVATIVES,
        row -> {
          Derivative derivative =
              Derivative.of(
                  row.get("id").text(),
                  row.get("counterparty").text(),
                  Cells.quality(row.get("cqs")),
                  row.get("currency").text(),
                  settings.amount(row, "market_value"),
                  settings.amount(row, "loss_given_default"));
          for (Derivative.Stress stress : Derivative.Stress.values()) {
            if (!row.get(column(stress)).isEmpty()) {
              derivative = derivative.withValue(stress, settings.amount(row, column(stress)));
            }
          }
          return Optional.of(derivative);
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

  static String column(Derivative.Stress stress) {
    return Names.of(stress).replace('-', '_');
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
