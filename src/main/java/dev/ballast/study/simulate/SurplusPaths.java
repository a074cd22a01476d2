package dev.ballast.study.simulate;

import dev.ballast.concurrent.Workers;
import dev.ballast.model.Refusal;
import dev.ballast.study.Sampling;
import dev.ballast.study.Tally;
import dev.ballast.study.simulate.SimulationSetup.Ageing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Simulates assets less liabilities at each horizon: without the VA, and under each regime. */
final class SurplusPaths {
  static final int BINS = 60;

  private static final int BLOCK = 2048;

  /** About this many paths of each horizon are also checked against the rules themselves. */
  private static final int CHECKS = 100;

  private final FactorModel model;
  private final List<RegimeVa> sales;
  private final List<String> regimes;
  private final List<Horizon> horizons = new ArrayList<>();
  private final List<RuleSchedule> schedules;
  private int reruns;

  /**
   * What is needed to value the balance sheet at one horizon.
   *
   * @param withVa the liabilities with the VA, for each regime and country
   */
  private record Horizon(
      double years,
      FactorModel.Step step,
      HorizonValues values,
      List<PaymentValues> withoutVa,
      List<PaymentValues> withVa) {}

  /** The tallies of one horizon. Basis 0 is without the VA, and each regime follows. */
  static final class Outcome {
    final Range range;
    final Tally[] surplus;
    final Tally[] gain;
    final long[][] bins;

    /** The VA, for each regime and country. */
    final Tally[] va;

    final long[] fired;
    final double[] largestGap;
    int checks;

    private Outcome(Range range, int bases, int sales) {
      this.range = range;
      surplus = tallies(bases, range.from() + range.width() / 2);
      gain = tallies(bases, 0);
      bins = new long[bases][BINS];
      va = tallies(sales, 0);
      fired = new long[sales];
      largestGap = new double[sales];
    }

    private static Tally[] tallies(int count, double centre) {
      return Stream.generate(() -> new Tally(centre)).limit(count).toArray(Tally[]::new);
    }

    private Outcome merge(Outcome other) {
      for (int basis = 0; basis < surplus.length; basis++) {
        surplus[basis] = Tally.of(List.of(surplus[basis], other.surplus[basis]));
        gain[basis] = Tally.of(List.of(gain[basis], other.gain[basis]));
        for (int bin = 0; bin < BINS; bin++) {
          bins[basis][bin] += other.bins[basis][bin];
        }
      }
      for (int sale = 0; sale < va.length; sale++) {
        va[sale] = Tally.of(List.of(va[sale], other.va[sale]));
        fired[sale] += other.fired[sale];
        largestGap[sale] = Math.max(largestGap[sale], other.largestGap[sale]);
      }
      checks += other.checks;
      return this;
    }
  }

  /**
   * {@code sales} has one entry for each regime and country. Today, at month 0, is the first
   * horizon.
   */
  SurplusPaths(
      SimulatedInsurer insurer,
      FactorModel model,
      List<RegimeVa> sales,
      List<Integer> months,
      Ageing ageing,
      Workers workers) {
    this.model = model;
    this.sales = sales;
    regimes = sales.stream().map(RegimeVa::regime).distinct().toList();
    double last = months.get(months.size() - 1) / 12.0;
    schedules =
        new ArrayList<>(
            workers.map(
                "Sampling the rules", sales.size(), sale -> sales.get(sale).schedule(model, last)));
    List<Range> vas = sales.stream().map(sale -> sale.range(model, last)).toList();
    int before = 0;
    for (int month : Stream.concat(Stream.of(0), months.stream()).toList()) {
      double years = month / 12.0;
      HorizonValues values = new HorizonValues(insurer, model, years, ageing, years);
      horizons.add(
          new Horizon(
              years,
              model.step(month - before),
              values,
              insurer.liabilities().keySet().stream()
                  .map(country -> values.liabilities(country, Range.of(0, 0)))
                  .toList(),
              IntStream.range(0, sales.size())
                  .mapToObj(sale -> values.liabilities(sales.get(sale).place(), vas.get(sale)))
                  .toList()));
      before = month;
    }
  }

  /** Today's surplus on each basis. */
  double[] today() {
    double[][] surplus =
        surplus(
            horizons.get(0), new double[model.size()][1], outcome(Range.of(0, 0)), path -> false);
    return Arrays.stream(surplus).mapToDouble(values -> values[0]).toArray();
  }

  /**
   * The regimes whose rules are asked on some or all paths, because no schedule reproduces them.
   */
  List<String> unscheduled() {
    return IntStream.range(0, sales.size())
        .filter(sale -> !schedules.get(sale).isWhole())
        .mapToObj(sale -> sales.get(sale).regime())
        .distinct()
        .toList();
  }

  /**
   * Simulates the outcome at each horizon after today. If a schedule fails its check, everything is
   * run again without it.
   */
  List<Outcome> run(Sampling sampling, Workers workers) {
    List<Range> ranges = ranges(sampling.seed());
    int every = Math.max(1, sampling.paths() / CHECKS);
    List<List<Outcome>> blocks =
        sampling.run(
            workers,
            "Simulating balance sheets",
            BLOCK,
            (random, first, paths) -> {
              List<Outcome> outcomes = ranges.stream().map(this::outcome).toList();
              simulate(
                  random,
                  paths,
                  (index, deviations) -> {
                    Outcome outcome = outcomes.get(index);
                    tally(
                        outcome,
                        surplus(
                            horizons.get(index + 1),
                            deviations,
                            outcome,
                            path -> (first + path) % every == 0));
                  });
              return outcomes;
            });
    List<Outcome> outcomes =
        IntStream.range(0, ranges.size())
            .mapToObj(
                index ->
                    blocks.stream()
                        .map(block -> block.get(index))
                        .reduce(Outcome::merge)
                        .orElseThrow())
            .toList();
    boolean sound = true;
    for (Outcome outcome : outcomes) {
      for (int sale = 0; sale < sales.size(); sale++) {
        if (outcome.largestGap[sale] > RuleSchedule.TOLERANCE) {
          schedules.set(sale, schedules.get(sale).unfitted());
          sound = false;
        }
      }
    }
    if (!sound && ++reruns > sales.size()) {
      throw new Refusal(
          "The regime's rules give different answers to the same question. Check them for a random"
              + " number or a counter.");
    }
    return sound ? outcomes : run(sampling, workers);
  }

  /** Chooses the histograms' ranges from a small pilot run. */
  private List<Range> ranges(long seed) {
    List<Range> ranges = new ArrayList<>();
    simulate(
        new SplittableRandom(seed),
        BLOCK / 4,
        (index, deviations) -> {
          double[][] surplus =
              surplus(horizons.get(index + 1), deviations, outcome(Range.of(0, 0)), path -> false);
          Range seen = Range.of(Arrays.stream(surplus).flatMapToDouble(Arrays::stream).toArray());
          ranges.add(new Range(seen.from() - seen.width() / 10, seen.width() * 1.2));
        });
    return ranges;
  }

  private Outcome outcome(Range range) {
    return new Outcome(range, regimes.size() + 1, sales.size());
  }

  private void simulate(
      SplittableRandom random, int paths, BiConsumer<Integer, double[][]> atHorizon) {
    SplittableRandom[] streams = model.streams(random);
    double[][] deviations = new double[model.size()][paths];
    for (int index = 1; index < horizons.size(); index++) {
      horizons.get(index).step().advance(deviations, streams);
      atHorizon.accept(index - 1, deviations);
    }
  }

  /** The surplus by basis and path. Also records the VA's statistics in the outcome. */
  private double[][] surplus(
      Horizon horizon, double[][] deviations, Outcome outcome, IntPredicate checked) {
    double[] rate = deviations[0];
    double[] assets = horizon.values().assets(rate, deviations);
    double[][] surplus =
        Stream.generate(assets::clone).limit(regimes.size() + 1).toArray(double[][]::new);
    for (PaymentValues liabilities : horizon.withoutVa()) {
      liabilities.addTo(surplus[0], -1, rate, new double[rate.length]);
    }
    for (int index = 0; index < sales.size(); index++) {
      RegimeVa sale = sales.get(index);
      RuleSchedule schedule = schedules.get(index);
      PaymentValues liabilities = horizon.withVa().get(index);
      double[] own = surplus[regimes.indexOf(sale.regime()) + 1];
      double[] currency = spreads(sale.currency(), deviations, horizon.years());
      double[] country = spreads(sale.second(), deviations, horizon.years());
      for (int path = 0; path < rate.length; path++) {
        double[] va = schedule.at(currency[path], country[path]);
        own[path] -= liabilities.at(rate[path], va[0]);
        outcome.va[index].add(va[0]);
        outcome.fired[index] += va[1] > 0 ? 1 : 0;
        if (checked.test(path)) {
          outcome.largestGap[index] =
              Math.max(outcome.largestGap[index], schedule.gap(currency[path], country[path]));
          outcome.checks++;
        }
      }
    }
    return surplus;
  }

  private double[] spreads(RegimeVa.Driver driver, double[][] deviations, double years) {
    double mean = driver.mean(model, years);
    double scale = driver.scale();
    double[] spreads = deviations[driver.factor()].clone();
    for (int path = 0; path < spreads.length; path++) {
      spreads[path] = scale * (mean + spreads[path]);
    }
    return spreads;
  }

  private static void tally(Outcome outcome, double[][] surplus) {
    double from = outcome.range.from();
    double width = outcome.range.width();
    double[] withoutVa = surplus[0];
    for (int basis = 0; basis < surplus.length; basis++) {
      double[] values = surplus[basis];
      Tally level = outcome.surplus[basis];
      Tally gain = outcome.gain[basis];
      long[] bins = outcome.bins[basis];
      for (int path = 0; path < values.length; path++) {
        double value = values[path];
        level.add(value);
        gain.add(value - withoutVa[path]);
        double bin = (value - from) / width * BINS;
        if (bin >= 0 && bin < BINS) {
          bins[(int) bin]++;
        }
      }
    }
  }
}
