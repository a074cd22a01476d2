package dev.ballast.input;

import dev.ballast.model.FundReport;
import dev.ballast.model.Location;
import dev.ballast.model.Numbers;
import dev.ballast.model.Rows;
import java.util.List;
import java.util.Optional;

/** The positions of one share class in a TPT file, each with its weight in the net asset value. */
final class TptFund {
  /** The weights may exceed 1 by this much, through rounding. */
  private static final double ROUNDING = 0.005;

  private final Rows<TptRow> rows;
  private final boolean unsignedLiabilities;
  private final double size;

  TptFund(Rows<TptRow> rows) {
    this.rows = rows;
    TptRow first = rows.get(0);
    double signed = rows.sum(TptFund::statedWeight);
    double liabilities = rows.sum(row -> isLiability(row) ? Math.max(statedWeight(row), 0) : 0);
    this.unsignedLiabilities = Math.abs(signed - 2 * liabilities - 1) < Math.abs(signed - 1);
    // Some producers give a share class's net asset value beside the amounts of the whole fund.
    Rows<TptRow> valued = rows.where(row -> row.known(TptColumn.VALUE_IN_FUND).isPresent());
    double implied =
        valued.sum(row -> Math.abs(row.number(TptColumn.VALUE_IN_FUND).orElse(0.0)))
            / valued.sum(row -> Math.abs(statedWeight(row)));
    this.size =
        Double.isFinite(implied)
            ? implied
            : first.known(TptColumn.NET_ASSET_VALUE).orElse(Double.NaN);
    checkTotal();
  }

  Rows<TptRow> rows() {
    return rows;
  }

  String currency() {
    return rows.get(0).currency(TptColumn.FUND_CURRENCY);
  }

  /** What the amounts of all its positions add up to, in its currency; NaN if that is not known. */
  double size() {
    return size;
  }

  double weight(TptRow row) {
    double weight = statedWeight(row);
    return unsignedLiabilities && isLiability(row) ? -Math.abs(weight) : weight;
  }

  FundReport report(String holding, List<Location> opaque, List<Location> unshocked) {
    TptRow first = rows.get(0);
    return new FundReport(
        holding,
        first.date(TptColumn.VALUATION_DATE).orElse(null),
        first.known(TptColumn.NET_ASSET_VALUE).orElse(null),
        currency(),
        opaque,
        unshocked);
  }

  private void checkTotal() {
    double total = rows.sum(this::weight);
    if (total > 1 + ROUNDING) {
      rows.get(0)
          .get(TptColumn.WEIGHT)
          .reject(
              "the weights of this fund's positions add up to %s, where 1 is the whole fund. %s"
                  .formatted(
                      Numbers.brief(total, 4),
                      Math.abs(total / 100 - 1) < ROUNDING
                          ? "They seem to be in percent. Ask the fund's manager for a corrected"
                              + " file."
                          : "Look for rows that occur twice, or for liabilities that are missing or"
                              + " lack their minus sign."));
    }
  }

  private static boolean isLiability(TptRow row) {
    return row.code(TptColumn.SIDE).equals("L");
  }

  private static double statedWeight(TptRow row) {
    Optional<Double> weight =
        row.number(TptColumn.WEIGHT)
            .or(
                () ->
                    row.number(TptColumn.VALUE_IN_FUND)
                        .flatMap(
                            value ->
                                row.known(TptColumn.NET_ASSET_VALUE).map(whole -> value / whole)));
    if (weight.isEmpty()) {
      row.get(TptColumn.WEIGHT)
          .reject("a value is needed here, or else in both of the columns 5 and 24.");
    }
    return weight.orElse(0.0);
  }
}
