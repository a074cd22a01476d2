package dev.ballast.input;

import dev.ballast.model.Case;
import java.util.Optional;

/**
 * The undertaking's share of the amounts in a TPT file.
 *
 * @param holding what it holds of the fund, in the reporting currency
 * @param values supplies the exchange rates
 */
record TptShare(TptFund fund, double holding, Case values) {
  /** A position's value in the reporting currency. */
  double reported(TptRow row) {
    return holding * fund.weight(row);
  }

  /** A position's value in its own currency. */
  double value(TptRow row) {
    return reported(row) / rate(row.currency(TptColumn.CURRENCY));
  }

  /** The share of an amount in a position's currency, such that the position keeps its price. */
  double scale(TptRow row) {
    // Column 22 is sometimes in the wrong currency, so column 24 comes first where it can.
    return row.known(TptColumn.VALUE_IN_FUND)
        .filter(whole -> row.currency(TptColumn.CURRENCY).equals(fund.currency()))
        .or(() -> row.known(TptColumn.VALUE))
        .map(whole -> Math.abs(value(row) / whole))
        .orElseGet(() -> notionalScale(row));
  }

  /**
   * The share of a derivative's amounts. Its own value can be too close to zero to give it, so this
   * rests on the fund's. NaN if the file has no net asset value.
   */
  double notionalScale(TptRow row) {
    String currency = row.currency(TptColumn.CURRENCY);
    double fundRate = statedRate(fund.currency());
    if (fundRate > 0 || currency.equals(fund.currency())) {
      return holding / rate(fund.currency()) / fund.size();
    }
    // The case has no rate for the fund's currency, so the file's own must do.
    double inFundCurrency =
        quotient(row, TptColumn.EXPOSURE_IN_FUND, TptColumn.EXPOSURE)
            .or(() -> quotient(row, TptColumn.VALUE_IN_FUND, TptColumn.VALUE))
            .orElse(Double.NaN);
    return holding / fund.size() * inFundCurrency / rate(currency);
  }

  /** A derivative's signed exposure, in its own currency. */
  Optional<Double> exposure(TptRow row) {
    double rate = rate(row.currency(TptColumn.CURRENCY));
    return row.known(TptColumn.EXPOSURE_IN_FUND)
        .map(amount -> amount * holding / fund.size() / rate)
        .or(() -> row.known(TptColumn.EXPOSURE).map(amount -> amount * notionalScale(row)))
        .filter(Double::isFinite)
        .or(() -> row.known(TptColumn.EXPOSURE_WEIGHT).map(weight -> weight * holding / rate));
  }

  /**
   * A missing rate counts as 1 here, and the checks then ask for it at the first row that needs it.
   */
  double rate(String currency) {
    double rate = statedRate(currency);
    return rate > 0 ? rate : 1;
  }

  private double statedRate(String currency) {
    return currency.equals(values.undertaking().currency())
        ? 1
        : values.exchangeRates().getOrDefault(currency, Double.NaN);
  }

  private static Optional<Double> quotient(TptRow row, TptColumn above, TptColumn below) {
    return row.known(above).flatMap(top -> row.known(below).map(bottom -> Math.abs(top / bottom)));
  }
}
