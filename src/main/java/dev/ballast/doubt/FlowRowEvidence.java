package dev.ballast.doubt;

import static java.util.Objects.requireNonNull;

import dev.ballast.facts.Repetition;
import dev.ballast.facts.TimeGap;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
      double start =
          ofGroup.items().stream()
              .filter(flow -> flow.scenario() == Scenario.BASE && flow.time() > 0 && size(flow) > 0)
              .mapToDouble(CashFlow::time)
              .min()
              .orElse(Double.MAX_VALUE);
      for (Rows<CashFlow> rows :
          ofGroup.by(flow -> List.of(flow.scenario(), flow.basis(), flow.reinsurer())).values()) {
        double[] times =
            rows.items().stream().mapToDouble(CashFlow::time).sorted().distinct().toArray();
        if (times.length < rows.size()) {
          repetition(rows).ifPresent(facts::add);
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

  private static Optional<Repetition> repetition(Rows<CashFlow> all) {
    Rows<CashFlow> rows = all.where(flow -> size(flow) != 0);
    Map<CashFlow, Integer> seen = new HashMap<>();
    Set<Double> times = new HashSet<>();
    List<Integer> repeats = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      times.add(rows.get(i).time());
      if (seen.putIfAbsent(rows.get(i), i) != null) {
        repeats.add(i);
      }
    }
    if (repeats.isEmpty()) {
      return Optional.empty();
    }
    int first = repeats.get(0);
    return Optional.of(
        new Repetition(
            rows.get(0).group(),
            rows.at(first, "").toString(),
            rows.at(requireNonNull(seen.get(rows.get(first))), "").toString(),
            repeats.size(),
            repeats.stream().mapToDouble(i -> size(rows.get(i))).sum()
                / rows.sum(FlowRowEvidence::size),
            times.size() == seen.size(),
            0));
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
