package dev.ballast.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The model behind the with-profit example: policyholders get half of what the fund's assets are
 * worth above the guarantees.
 */
public final class ToyModel {
  public static final Path EXAMPLE = Path.of("examples", "with-profit-2027");

  private ToyModel() {}

  /** 40 million a year for 25 years, and more in the life scenarios that hurt. */
  public static double guaranteed(Scenario scenario, List<Double> rates) {
    return guaranteed(scenario, rates, Map.of());
  }

  /** Two of the 40 million are expenses, which follow inflation. */
  public static double guaranteed(
      Scenario scenario, List<Double> rates, Map<String, Double> shocks) {
    double inflation = shocks.getOrDefault("inflation", 0.0);
    double factor =
        switch (scenario) {
          case MORTALITY -> 1.005;
          case EXPENSE -> 1.01;
          case LAPSE_MASS -> 1.04;
          default -> 1;
        };
    return (factor + 0.04 * shocks.getOrDefault("lapse-mass", 0.0))
        * IntStream.rangeClosed(1, 25)
            .mapToDouble(
                t -> (38e6 + 2e6 * Math.pow(1 + inflation, t)) * Math.pow(1 + rates.get(t - 1), -t))
            .sum();
  }

  public static double discretionary(Scenario scenario, List<Double> rates) {
    return discretionary(scenario, rates, Map.of(), 1);
  }

  /** {@code assets} is the value of all investments after a stress, as a multiple of today's. */
  public static double discretionary(
      Scenario scenario, List<Double> rates, Map<String, Double> shocks, double assets) {
    double fund =
        switch (scenario) {
          case INTEREST_UP -> 850e6;
          case INTEREST_DOWN -> 950e6;
          case EQUITY_TYPE_1 -> 870e6;
          case PROPERTY -> 864e6;
          case SPREAD -> 898e6;
          default -> 900e6;
        };
    return 0.5 * Math.max(fund * assets - guaranteed(scenario, rates, shocks), 0);
  }

  /**
   * Does what a user does: asks for the curves, makes each run that is listed, and adds its row to
   * the case.
   */
  public static List<String> round(Path folder, Path out, Object... options) throws IOException {
    Command curves =
        Command.run(
            Stream.concat(Stream.of("curves", folder, "--out", out), Stream.of(options)).toArray());
    assertThat(curves.status()).as(curves.err()).isZero();
    return answer(out, folder.resolve("model-results.csv"));
  }

  /** Makes each run that is listed in a folder, and adds its row to a file of results. */
  public static List<String> answer(Path out, Path results) throws IOException {
    Map<String, Map<String, List<Double>>> byFingerprint = new HashMap<>();
    for (String[] row : rows(out.resolve("curves.csv"))) {
      byFingerprint
          .computeIfAbsent(row[1], key -> new HashMap<>())
          .computeIfAbsent(row[0], key -> new ArrayList<>())
          .add(Double.parseDouble(row[3]));
    }
    StringBuilder text =
        new StringBuilder(
            Files.exists(results)
                ? Files.readString(results)
                : "group,run,curve,guaranteed,discretionary\n");
    List<String> runs = new ArrayList<>();
    for (String[] row : rows(out.resolve("runs.csv"))) {
      Scenario scenario =
          Names.parse(Scenario.class, row[1].substring(row[1].lastIndexOf('.') + 1));
      String stress = row[1].substring(0, Math.max(row[1].indexOf(':'), 0));
      Map<String, Double> shocks = new HashMap<>();
      double assets = 1;
      if (!stress.isEmpty()) {
        rows(out.resolve("shocks.csv")).stream()
            .filter(shock -> shock[0].equals(stress))
            .forEach(shock -> shocks.put(shock[1], Double.valueOf(shock[2])));
        List<String[]> values =
            rows(out.resolve("asset-values.csv")).stream()
                .filter(value -> value[0].equals(stress))
                .toList();
        assets =
            values.stream().mapToDouble(value -> Double.parseDouble(value[5])).sum()
                / values.stream().mapToDouble(value -> Double.parseDouble(value[4])).sum();
      }
      List<Double> rates = byFingerprint.get(row[2]).values().iterator().next();
      text.append(
              String.join(
                  ",",
                  row[0],
                  row[1],
                  row[2],
                  Numbers.brief(guaranteed(scenario, rates, shocks), 2),
                  Numbers.brief(discretionary(scenario, rates, shocks, assets), 2)))
          .append('\n');
      runs.add(row[1]);
    }
    Files.writeString(results, text);
    return runs;
  }

  /** Makes rounds of runs until none is listed, and returns how many rounds had any. */
  public static int rounds(Path folder, Path out, Object... options) throws IOException {
    int rounds = 0;
    while (!round(folder, out, options).isEmpty()) {
      assertThat(++rounds).isLessThan(5);
    }
    return rounds;
  }

  private static List<String[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1)).toList();
  }
}
