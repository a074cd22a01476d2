package dev.ballast.doubt;

import dev.ballast.facts.Repetition;
import dev.ballast.facts.TimeGap;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the rows of a table of cash flows that occur twice, or are missing from an even series. */
final class FlowRowEvidence {
  static final Rows.View<CashFlow, List<Object>> FACTS = new Rows.View<>(FlowRowEvidence::facts);

  /** Months have different lengths, so steps that are this near count as equal. */
  private static final double NEAR = 0.15;

  private static final int FEWEST_EVEN_STEPS = 4;

  private FlowRowEvidence() {}

  private static List<Object> facts(Rows<CashFlow> table) {
    List<Object> facts = new ArrayList<>();
    for (Rows<CashFlow> ofGroup : table.by(CashFlow::group).values()) {
      double start = start(ofGroup);
      for (Rows<CashFlow> rows : series(ofGroup)) {
        double[] times = times(rows);
        if (times.length < rows.size()) {
          repetition(rows, times.length).ifPresent(facts::add);
        }
        if (rows.get(0).basis().isEmpty()) {
          gap(rows, times).ifPresent(facts::add);
          if (times[0] > start && rows.get(0).reinsurer().isEmpty()) {
            facts.add(
                new TimeGap(
                    rows.get(0).group(),
                    rows.at(0, "").toString(),
                    Names.of(rows.get(0).scenario()),
                    0,
                    times[0]));
          }
        }
      }
    }
    return facts;
  }

  /** The time of the first base payment. */
  private static double start(Rows<CashFlow> rows) {
    double start = Double.MAX_VALUE;
    for (CashFlow flow : rows.items()) {
      if (flow.scenario() == Scenario.BASE
          && flow.time() > 0
          && flow.time() < start
          && size(flow) > 0) {
        start = flow.time();
      }
    }
    return start;
  }

  /** Splits one group's rows by scenario, basis and reinsurer. */
  private static List<Rows<CashFlow>> series(Rows<CashFlow> ofGroup) {
    List<Rows<CashFlow>> series = new ArrayList<>();
    for (Rows<CashFlow> ofScenario : ofGroup.by(CashFlow::scenario).values()) {
      for (Rows<CashFlow> ofBasis : ofScenario.by(CashFlow::basis).values()) {
        series.addAll(ofBasis.by(CashFlow::reinsurer).values());
      }
    }
    return series;
  }

  /** The different times, in order. */
  private static double[] times(Rows<CashFlow> rows) {
    int[] firsts =
        Repeats.firsts(
            rows.size(),
            i -> Repeats.hash(0, rows.get(i).time()),
            (one, other) -> isSame(rows.get(one).time(), rows.get(other).time()));
    double[] times = new double[firsts.length];
    int count = 0;
    for (int i = 0; i < firsts.length; i++) {
      if (firsts[i] == i) {
        times[count++] = rows.get(i).time();
      }
    }
    Arrays.sort(times, 0, count);
    return Arrays.copyOf(times, count);
  }

  private static Optional<Repetition> repetition(Rows<CashFlow> series, int times) {
    Rows<CashFlow> rows = series.where(flow -> size(flow) != 0);
    int[] firsts =
        Repeats.firsts(
            rows.size(),
            i -> hash(rows.get(i)),
            (one, other) -> isSame(rows.get(one), rows.get(other)));
    int[] repeats = IntStream.range(0, firsts.length).filter(i -> firsts[i] != i).toArray();
    if (repeats.length == 0) {
      return Optional.empty();
    }
    int paying = rows.size() == series.size() ? times : times(rows).length;
    return Optional.of(
        new Repetition(
            rows.get(0).group(),
            rows.at(repeats[0], "").toString(),
            rows.at(firsts[repeats[0]], "").toString(),
            repeats.length,
            Arrays.stream(repeats).mapToDouble(i -> size(rows.get(i))).sum()
                / rows.sum(FlowRowEvidence::size),
            paying == rows.size() - repeats.length,
            0));
  }

  private static long hash(CashFlow flow) {
    long hash = Repeats.hash(0, flow.time());
    hash = Repeats.hash(hash, flow.benefits());
    hash = Repeats.hash(hash, flow.discretionary());
    hash = Repeats.hash(hash, flow.expenses());
    return Repeats.hash(hash, flow.premiums());
  }

  /** Compares two rows of one series, several times as quickly as a record's own {@code equals}. */
  private static boolean isSame(CashFlow one, CashFlow other) {
    return isSame(one.time(), other.time())
        && isSame(one.benefits(), other.benefits())
        && isSame(one.discretionary(), other.discretionary())
        && isSame(one.expenses(), other.expenses())
        && isSame(one.premiums(), other.premiums())
        && one.provision() == other.provision();
  }

  private static boolean isSame(double one, double other) {
    return Double.doubleToRawLongBits(one) == Double.doubleToRawLongBits(other);
  }

  /**
   * The one long step of an otherwise even series. Steps that lengthen towards the end are a
   * model's usual grid, and no gap.
   */
  private static Optional<TimeGap> gap(Rows<CashFlow> rows, double[] times) {
    int steps = times.length - 1;
    if (steps <= FEWEST_EVEN_STEPS) {
      return Optional.empty();
    }
    double usual = times[steps] - times[steps - 1];
    int[] odd =
        IntStream.range(0, steps)
            .filter(i -> Math.abs(times[i + 1] - times[i] - usual) > NEAR * usual && times[i] > 0)
            .toArray();
    if (odd.length != 1 || times[odd[0] + 1] - times[odd[0]] < (2 - NEAR) * usual) {
      return Optional.empty();
    }
    double from = times[odd[0]];
    double to = times[odd[0] + 1];
    // Exports often leave out rows that are all zeros, as in a thin tail.
    Rows<CashFlow> around = rows.where(flow -> flow.time() == from || flow.time() == to);
    boolean substantial =
        around.sum(FlowRowEvidence::size) > rows.sum(FlowRowEvidence::size) / times.length / 2;
    CashFlow flow = around.get(0);
    return substantial
        ? Optional.of(
            new TimeGap(
                flow.group(), around.at(0, "").toString(), Names.of(flow.scenario()), from, to))
        : Optional.empty();
  }

  private static double size(CashFlow flow) {
    return Math.abs(flow.benefits())
        + Math.abs(flow.discretionary())
        + Math.abs(flow.expenses())
        + Math.abs(flow.premiums());
  }
}
