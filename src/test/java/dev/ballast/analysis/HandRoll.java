package dev.ballast.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.curve.Curve;
import dev.ballast.model.Numbers;
import dev.ballast.model.Publication;
import dev.ballast.testing.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Rolls the life example's files on as an actuary would in a spreadsheet, without the code under
 * test.
 */
final class HandRoll {
  private static final LocalDate START = LocalDate.of(2025, 12, 31);
  private static final Map<String, Double> RATES = Map.of("EUR", 1.0, "USD", 0.8511);

  private HandRoll() {}

  /**
   * Writes the case of a later day. Bonds keep their spreads over the later curves, and all that
   * falls due goes through the cash.
   *
   * @param set the path of the later EIOPA set
   */
  static Path to(LocalDate day, Publication before, Publication after, Path set, Path folder)
      throws IOException {
    Example.copyTo(folder);
    double elapsed = years(START, day);
    double cash = 0;
    List<String[]> assets = rows(folder.resolve("assets.csv"));
    List<String[]> left = new ArrayList<>();
    for (String[] row : assets.subList(1, assets.size())) {
      if (!row[11].isEmpty()) {
        Map<LocalDate, Double> payments = payments(row);
        double spread = spread(payments, curve(before, row[2]), Double.parseDouble(row[7]));
        cash +=
            RATES.get(row[2])
                * payments.entrySet().stream()
                    .filter(payment -> !payment.getKey().isAfter(day))
                    .mapToDouble(Map.Entry::getValue)
                    .sum();
        row[7] = Numbers.plain(value(payments, day, curve(after, row[2]), spread));
      }
      if (!row[7].equals("0")) {
        left.add(row);
      }
    }

    List<String[]> flows = rows(folder.resolve("cashflows.csv"));
    List<String[]> later = new ArrayList<>();
    for (String[] row : flows.subList(1, flows.size())) {
      double time = Double.parseDouble(row[2]);
      // The example's base flows are at mid-year. Those at time 0 are shocks, which strike anew.
      assertThat(time > elapsed || (time == 0 && !row[1].equals("base"))).isTrue();
      row[2] = Numbers.plain(Math.max(time - elapsed, 0));
      later.add(row);
    }

    double balance =
        left.stream()
            .filter(row -> row[1].equals("cash"))
            .mapToDouble(row -> Double.parseDouble(row[7]))
            .sum();
    for (String[] row : left) {
      if (row[1].equals("cash")) {
        row[7] = Numbers.plain(Double.parseDouble(row[7]) * (1 + cash / balance));
      }
    }
    write(folder.resolve("assets.csv"), assets.get(0), left);
    write(folder.resolve("cashflows.csv"), flows.get(0), later);
    Example.edit(folder.resolve("case.yaml"), "date: 2025-12-31", "date: " + day);
    Example.edit(folder.resolve("case.yaml"), "eiopa: market", "eiopa: " + set);
    return folder;
  }

  /** The case of a later day on which the market is what it was. */
  static Path still(LocalDate day, Path folder) throws IOException {
    to(day, Example.CASE.market(), Example.CASE.market(), Path.of("market"), folder);
    Example.edit(folder.resolve("market/market.yaml"), "date: 2025-12-31", "date: " + day);
    return folder;
  }

  private static Map<LocalDate, Double> payments(String[] row) {
    double nominal = Double.parseDouble(row[8]);
    int frequency = row[10].isEmpty() ? 1 : Integer.parseInt(row[10]);
    double coupon = Double.parseDouble(row[9].replace("%", "")) / 100 * nominal / frequency;
    LocalDate maturity = LocalDate.parse(row[11]);
    Map<LocalDate, Double> payments = new TreeMap<>(Map.of(maturity, nominal));
    for (long months = 0; maturity.minusMonths(months).isAfter(START); months += 12 / frequency) {
      payments.merge(maturity.minusMonths(months), coupon, Double::sum);
    }
    return payments;
  }

  private static double spread(Map<LocalDate, Double> payments, Curve curve, double price) {
    double low = -0.5;
    double high = 0.5;
    for (int i = 0; i < 100; i++) {
      double middle = (low + high) / 2;
      if (value(payments, START, curve, middle) > price) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double value(
      Map<LocalDate, Double> payments, LocalDate day, Curve curve, double spread) {
    return payments.entrySet().stream()
        .filter(payment -> payment.getKey().isAfter(day))
        .mapToDouble(
            payment -> {
              double time = years(day, payment.getKey());
              return payment.getValue() * Math.pow(1 + curve.spot(time) + spread, -time);
            })
        .sum();
  }

  private static Curve curve(Publication set, String currency) {
    return Curve.of(set.area(currency).basic().values());
  }

  private static double years(LocalDate from, LocalDate to) {
    return ChronoUnit.DAYS.between(from, to) / 365.0;
  }

  private static List<String[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream().map(line -> line.split(",", -1)).toList();
  }

  private static void write(Path file, String[] header, List<String[]> rows) throws IOException {
    Files.write(
        file,
        Stream.concat(Stream.<String[]>of(header), rows.stream())
            .map(row -> String.join(",", row))
            .toList());
  }
}
