package dev.ballast.input;

import dev.ballast.model.Case;
import dev.ballast.model.Derivative;
import dev.ballast.model.Names;
import dev.ballast.table.Columns;
import dev.ballast.table.Yaml;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the derivatives table. */
final class DerivativeRows {
  private static final Columns DERIVATIVES =
      new Columns(
          List.of("id", "counterparty", "cqs", "currency", "market_value", "loss_given_default"),
          Arrays.stream(Derivative.Stress.values()).map(DerivativeRows::column).toList());

  private DerivativeRows() {}

  static RowReader<Derivative> of(Yaml entry, Case values) {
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

  static String column(Derivative.Stress stress) {
    return Names.of(stress).replace('-', '_');
  }
}
