package dev.ballast.analysis;

import dev.ballast.concurrent.Workers;
import dev.ballast.curve.Curve;
import dev.ballast.exhibit.Exhibit;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Bases;
import dev.ballast.model.Group;
import dev.ballast.regime.Parameter;
import dev.ballast.valuation.Projection;
import dev.ballast.valuation.Valuation;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The position at each of the next five year-ends, if no new business is written. */
final class RunOffPlan {
  private static final int YEARS = 5;

  private final Result base;
  private final Valuation valuation;

  private RunOffPlan(Stressed stressed) {
    this.base = stressed.base();
    this.valuation = stressed.valuation();
  }

  /**
   * Adds the projection. {@code income} is what the bonds earn above the basic rate in the first
   * year.
   */
  static void add(Stressed stressed, double income, AnalysisDraft draft, Workers workers) {
    RunOffPlan plan = new RunOffPlan(stressed);
    Result base = plan.base;
    Curve curve = plan.valuation.curves().basic(base.undertaking().currency()).curve();
    double excess = base.value("without-va.excess-before-tax");
    double effect = base.value("with-va.excess-before-tax") - excess;
    Tabulation table =
        new Tabulation(
            "Run-off",
            "Five years of run-off",
            "Year",
            "Business left",
            "Own funds with VA",
            "SCR with VA",
            "Ratio with VA",
            "Own funds without",
            "SCR without",
            "Ratio without");
    List<Map<String, Double>> yearEnds = new ArrayList<>();
    for (int year = 1; year <= YEARS && plan.left(year) > 0; year++) {
      double growth = curve.discount(year - 1) / curve.discount(year);
      excess =
          (excess + plan.adjustments(year - 1)) * growth
              - plan.adjustments(year)
              + income * plan.left(year - 1);
      Map<String, Double> held = new TreeMap<>();
      held.put("without-va.excess-before-tax", excess);
      held.put("with-va.excess-before-tax", excess + effect * plan.effectLeft(year));
      for (String id :
          List.of("with-va.scr", "without-va.scr", "with-va.mcr.linear", "without-va.mcr.linear")) {
        held.put(id, base.value(id) * plan.left(year));
      }
      yearEnds.add(held);
    }
    List<Result> closes = new ArrayList<>(List.of(base));
    closes.addAll(
        workers.map(
            "Closing each year of the run-off",
            yearEnds.size(),
            i -> stressed.close(yearEnds.get(i))));
    for (int year = 0; year < closes.size(); year++) {
      List<Tabulation.Amount> cells =
          new ArrayList<>(
              List.of(
                  draft.figure(
                      "projection.year-" + year + ".business-left",
                      plan.left(year),
                      Unit.RATE,
                      "the forward value of the benefits and expenses still due / their value"
                          + " today")));
      for (String basis : List.of(Bases.WITH_VA, Bases.WITHOUT_VA)) {
        for (String name : List.of("own-funds.eligible-scr", "scr", "ratio.scr")) {
          Figure figure = closes.get(year).figure(basis + "." + name);
          cells.add(
              draft.figure(
                  "projection." + basis + ".year-" + year + "." + name,
                  figure.value(),
                  figure.unit(),
                  "projected in run-off, with tax and tiers by the regime's rules"));
        }
      }
      table.add(year == 0 ? "Today" : "Year " + year, cells);
    }
    List<Double> years = IntStream.range(0, closes.size()).mapToObj(year -> (double) year).toList();
    Function<String, List<Double>> ratios =
        basis -> closes.stream().map(close -> 100 * close.value(basis + ".ratio.scr")).toList();
    draft
        .page()
        .chapter(
            "Five years of run-off",
            "No business is written and no dividend is paid. Forward rates come true, and spreads,"
                + " the VA, exchange rates and any phase-in stay as they are. Assets earn the basic"
                + " rate, and bonds their risk-corrected spread too. The SCR, the linear MCR, the"
                + " risk margin, any matching adjustment and the bonds shrink with the business"
                + " left, so the risk of a growing surplus is not counted. The VA's effect unwinds"
                + " with the cash flows, and any transitional falls in a straight line to its legal"
                + " end. Subordinated debt stays at today's amount, and no interest is paid on it.",
            List.of(
                draft.table(table),
                new Exhibit.Lines(
                    "SCR ratio in run-off",
                    new Exhibit.Axis("Years", 0),
                    new Exhibit.Axis("%", 0),
                    List.of(
                        new Exhibit.Trace(
                            "With the VA", 0, false, years, ratios.apply(Bases.WITH_VA)),
                        new Exhibit.Trace(
                            "Without the VA", 1, false, years, ratios.apply(Bases.WITHOUT_VA))))));
  }

  /**
   * The provisions beyond the value of the cash flows: the risk margin, less the matching
   * adjustment and the transitional. These accrue no interest.
   */
  private double adjustments(int year) {
    return (base.value("without-va.risk-margin") - sum(Group::matchingAdjustment)) * left(year)
        - transitional(year);
  }

  private double transitional(int year) {
    Figure today = base.figures().get("without-va.transitional");
    if (today == null) {
      return 0;
    }
    Parameter ends = valuation.context().rules().regime().parameter("measures.transitional-ends");
    long months = ChronoUnit.MONTHS.between(base.date(), (LocalDate) ends.at(base.date()).value());
    return today.value() * Math.max(1 - 12.0 * year / Math.max(months, 1), 0);
  }

  private double left(int year) {
    IntToDoubleFunction outgo =
        at ->
            sum(
                group ->
                    flows(group)
                        .remainingOutgo(valuation.curves().basic(group.currency()).curve(), at));
    return year == 0 ? 1 : outgo.applyAsDouble(year) / outgo.applyAsDouble(0);
  }

  /** The share of today's VA effect on the liabilities that remains at a future year. */
  private double effectLeft(int year) {
    IntToDoubleFunction effect =
        at ->
            sum(
                group -> {
                  List<Double> rates =
                      base.curves()
                          .get("curve." + group.currency() + "." + group.country() + ".with-va");
                  return rates == null || !group.va()
                      ? 0
                      : remaining(
                              flows(group), valuation.curves().basic(group.currency()).curve(), at)
                          - remaining(flows(group), Curve.of(term -> rates.get(term - 1)), at);
                });
    return effect.applyAsDouble(0) == 0
        ? left(year)
        : effect.applyAsDouble(year) / effect.applyAsDouble(0);
  }

  private static double remaining(Projection flows, Curve curve, int year) {
    double[] times = flows.times();
    double[] net = flows.net();
    return IntStream.range(0, times.length)
            .filter(i -> times[i] > year)
            .mapToDouble(i -> net[i] * curve.discount(times[i]))
            .sum()
        / curve.discount(year);
  }

  private Projection flows(Group group) {
    return valuation.liabilities().base(group).projection();
  }

  private double sum(ToDoubleFunction<Group> amount) {
    return valuation.liabilities().groups().stream()
        .mapToDouble(
            group -> valuation.context().converted(amount.applyAsDouble(group), group.currency()))
        .sum();
  }
}
