package dev.ballast.study.simulate;

import dev.ballast.concurrent.Workers;
import dev.ballast.study.Sampling;
import dev.ballast.study.history.VaRules;
import dev.ballast.study.simulate.SimulationSetup.Ageing;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.KthSelector;

/**
 * The loss from a year's unexpected moves in spreads, applied to today's balance sheet, with a
 * constant or a moving VA. Only the currency's part moves: the law keeps the macro VA and the BRA
 * out of a dynamic VA.
 */
final class DynamicVa {
  private static final int BLOCK = 2048;

  /**
   * This many random paths are checked against the rules, and as many again around the quantile.
   */
  private static final int CHECKS = 40;

  private final FactorModel model;

  private final HorizonValues values;
  private final double[][] deviations;
  private final double[] assetLoss;
  private final int rank;

  /** The standard deviation of the number of paths below the true quantile, which is binomial. */
  private final int reach;

  /** A loss at the confidence level, and whether the rules had to be asked on every path. */
  record Loss(double amount, double error, boolean unscheduled) {}

  /** How the currency's risk-corrected spread moves. */
  enum Measure {
    CONSTANT("Constant VA"),
    MOVING("Moving VA"),
    REFERENCE_FLOOR("Reference floor"),
    OWN_FLOOR("Own floor");

    final String heading;

    Measure(String heading) {
      this.heading = heading;
    }
  }

  DynamicVa(
      SimulatedInsurer insurer,
      FactorModel model,
      SimulationSetup.Dynamic terms,
      long seed,
      Workers workers) {
    this.model = model;

    values = new HorizonValues(insurer, model, 0, Ageing.CONSTANT, 1);
    deviations = new double[model.size()][terms.paths()];
    assetLoss = new double[terms.paths()];
    rank = (int) Math.ceil(terms.confidence() * terms.paths() - 1e-6) - 1;
    reach =
        (int) Math.rint(Math.sqrt(terms.paths() * terms.confidence() * (1 - terms.confidence())));
    double today = values.assets(new double[1], new double[model.size()][1])[0];
    FactorModel.Step year = model.step(12);
    new Sampling(terms.paths(), seed)
        .run(
            workers,
            "Simulating a year's spreads",
            BLOCK,
            (random, first, paths) -> {
              double[][] block = new double[model.size()][paths];
              year.advance(block, model.streams(random));
              for (int factor = 0; factor < block.length; factor++) {
                System.arraycopy(block[factor], 0, deviations[factor], first, paths);
              }
              double[] assets = values.assets(new double[paths], block);
              IntStream.range(0, paths)
                  .forEach(path -> assetLoss[first + path] = today - assets[path]);
              return paths;
            });
  }

  /** The losses by regime, in the regimes' order. */
  Map<String, Map<Measure, Loss>> losses(
      List<RegimeVa> sales,
      ShockedPortfolio reference,
      Optional<ShockedPortfolio> own,
      Workers workers) {
    List<List<RegimeVa>> regimes =
        List.copyOf(
            sales.stream()
                .collect(
                    Collectors.groupingBy(
                        RegimeVa::regime, LinkedHashMap::new, Collectors.toList()))
                .values());
    List<Measure> measures =
        Stream.of(Measure.values())
            .filter(measure -> measure != Measure.OWN_FLOOR || own.isPresent())
            .toList();
    List<ShockedPortfolio> portfolios = Stream.concat(Stream.of(reference), own.stream()).toList();
    List<ShockedPortfolio.OnPaths> shocked =
        workers.map(
            "Pricing the model bonds", portfolios.size(), i -> portfolios.get(i).on(deviations));
    List<Loss> losses =
        workers.map(
            "Calculating the dynamic VA",
            regimes.size() * measures.size(),
            i -> {
              List<RegimeVa> regime = regimes.get(i / measures.size());
              return switch (measures.get(i % measures.size())) {
                case CONSTANT -> quantile(sortedTail(assetLoss), false);
                case MOVING -> moving(regime);
                case REFERENCE_FLOOR -> floor(regime, shocked.get(0));
                case OWN_FLOOR -> floor(regime, shocked.get(1));
              };
            });
    Map<String, Map<Measure, Loss>> byRegime = new LinkedHashMap<>();
    for (int i = 0; i < losses.size(); i++) {
      byRegime
          .computeIfAbsent(
              regimes.get(i / measures.size()).get(0).regime(), id -> new EnumMap<>(Measure.class))
          .put(measures.get(i % measures.size()), losses.get(i));
    }
    return byRegime;
  }

  private Loss moving(List<RegimeVa> sales) {
    RegimeVa.Driver driver = sales.get(0).currency();
    double today = driver.scale() * driver.mean(model, 0);
    double[] spreads =
        Arrays.stream(deviations[driver.factor()])
            .map(move -> today + driver.scale() * move)
            .toArray();
    return loss(sales, today, spreads, path -> spreads[path]);
  }

  private Loss floor(List<RegimeVa> sales, ShockedPortfolio.OnPaths portfolio) {
    VaRules rules = sales.get(0).rules();
    return loss(
        sales,
        portfolio.today(rules),
        portfolio.quickly(rules),
        path -> portfolio.exactly(rules, path));
  }

  /**
   * The loss at the confidence level. It uses the approximate spreads and a {@link RuleSchedule},
   * unless the rules disagree on a checked path; then every path is calculated exactly.
   */
  private Loss loss(List<RegimeVa> sales, double today, double[] quick, IntToDoubleFunction exact) {
    RegimeVa first = sales.get(0);
    DoubleUnaryOperator rules =
        rcs -> first.rules().va(first.currency().today().area(), first.ratio(), rcs).va();
    double start = rules.applyAsDouble(today);
    RuleSchedule schedule =
        RuleSchedule.sketched(
            (rcs, unused) -> new double[] {rules.applyAsDouble(rcs)},
            Range.of(quick),
            Range.of(0, 0));
    double[] moves = Arrays.stream(quick).map(rcs -> schedule.at(rcs, 0)[0] - start).toArray();
    IntToDoubleFunction trueMove = path -> rules.applyAsDouble(exact.applyAsDouble(path)) - start;
    double[] losses = byPath(sales, moves);
    double[] sorted = sortedTail(losses);
    double from = sorted[rank - CHECKS / 2];
    double to = sorted[Math.min(rank + CHECKS / 2, sorted.length - 1)];
    boolean agrees =
        Stream.of(
                IntStream.range(0, CHECKS),
                IntStream.range(0, losses.length)
                    .filter(path -> losses[path] >= from && losses[path] <= to)
                    .limit(CHECKS),
                extremes(moves),
                extremes(losses))
            .flatMapToInt(paths -> paths)
            .allMatch(
                path ->
                    Math.abs(trueMove.applyAsDouble(path) - moves[path]) <= RuleSchedule.TOLERANCE);
    return agrees
        ? quantile(sorted, !schedule.isWhole())
        : quantile(
            sortedTail(
                byPath(sales, IntStream.range(0, moves.length).mapToDouble(trueMove).toArray())),
            true);
  }

  /** A copy that is sorted only from just below the quantile upwards, as the rest is never read. */
  private double[] sortedTail(double[] values) {
    double[] copy = values.clone();
    int lowest = rank - Math.max(reach, CHECKS / 2);
    new KthSelector().select(copy, null, lowest);
    Arrays.sort(copy, lowest, copy.length);
    return copy;
  }

  /** The paths with the smallest and the largest value. */
  private static IntStream extremes(double[] values) {
    int least = 0;
    int most = 0;
    for (int path = 1; path < values.length; path++) {
      least = values[path] < values[least] ? path : least;
      most = values[path] > values[most] ? path : most;
    }
    return IntStream.of(least, most);
  }

  private double[] byPath(List<RegimeVa> sales, double[] moves) {
    double[] losses = assetLoss.clone();
    Range range = Range.of(moves);
    for (RegimeVa sale : sales) {
      double va = sale.today(model);
      PaymentValues liabilities =
          values.liabilities(sale.place(), new Range(va + range.from(), range.width()));
      double today = liabilities.exactly(0, va);
      for (int path = 0; path < losses.length; path++) {
        losses[path] += liabilities.at(0, va + moves[path]) - today;
      }
    }
    return losses;
  }

  private Loss quantile(double[] sorted, boolean unscheduled) {

    return new Loss(sorted[rank], (sorted[rank + reach] - sorted[rank - reach]) / 2, unscheduled);
  }
}
