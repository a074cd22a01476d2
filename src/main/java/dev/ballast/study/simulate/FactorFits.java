package dev.ballast.study.simulate;

import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.StudyDraft;
import dev.ballast.figure.Finding;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.model.Series;
import dev.ballast.study.history.Reconstruction.AreaVa;
import dev.ballast.study.rates.LikelihoodFit;
import dev.ballast.study.rates.MeanReverting;
import dev.ballast.study.rates.PriceFit;
import dev.ballast.study.rates.PriceFit.Target;
import dev.ballast.study.rates.PriceModel;
import dev.ballast.study.rates.StatedFactor;
import dev.ballast.table.CsvText;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.hipparchus.stat.StatUtils;

/** Fits each factor when it is first asked for, and then their correlations. */
final class FactorFits {
  /** Fewer maturities than this cannot determine a speed as well as a start and a level. */
  private static final int LEAST_POINTS = 4;

  private final SimulationSetup setup;
  private final SpreadHistory history;
  private final Map<String, Map<Double, Double>> curves;
  private final Map<String, Fit> fits = new LinkedHashMap<>();
  private final List<String> flat = new ArrayList<>();
  private final List<String> atLimit = new ArrayList<>();

  /** A factor, how it was fitted, and its monthly residuals in the history. */
  private record Fit(
      MeanReverting factor, String method, double error, Map<YearMonth, Double> residuals) {}

  /** The set-up's curves override the case's, which override the history's. */
  FactorFits(
      SimulationSetup setup, SpreadHistory history, Map<String, Map<Double, Double>> ofCase) {
    this.setup = setup;
    this.history = history;
    this.curves = new HashMap<>(ofCase);
    curves.putAll(setup.curves());
  }

  MeanReverting factor(int index) {
    return List.copyOf(fits.values()).get(index).factor();
  }

  /**
   * The index of a market factor. Its volatility is fitted to the history, and the rest to prices.
   */
  int market(String name) {
    return index(name, () -> toPrices(name));
  }

  /**
   * The index of a risk-corrected spread's factor. The factor is the spread before the regime's
   * scaling.
   */
  int rcs(NavigableMap<LocalDate, AreaVa> months) {
    AreaVa last = months.lastEntry().getValue();
    String name = "rcs." + last.regime() + "." + last.area();
    return index(name, () -> toHistory(name, months));
  }

  private int index(String name, Supplier<Fit> work) {
    fits.computeIfAbsent(name, key -> work.get());
    return List.copyOf(fits.keySet()).indexOf(name);
  }

  private StatedFactor stated(String name) {
    return setup.factors().getOrDefault(name, StatedFactor.NONE);
  }

  private Map<Double, Double> curve(String name) {
    return curves.getOrDefault(name, history.curve(name));
  }

  private Fit toPrices(String name) {
    StatedFactor stated = stated(name);
    Map<YearMonth, Double> changes = new TreeMap<>();
    history.moves(name).forEach((month, move) -> changes.put(month, move.change()));
    if (stated.volatility() == null && changes.size() < LikelihoodFit.LEAST_STEPS) {
      throw new Refusal(
          "The factor %s has %s monthly steps, and its volatility needs %s. Use a longer history, or state it under 'factors'."
              .formatted(name, changes.size(), LikelihoodFit.LEAST_STEPS));
    }
    if (stated.whole().isPresent()) {
      return new Fit(stated.whole().get(), "stated", Double.NaN, changes);
    }
    List<Target> targets = targets(name);
    if (targets.size() < LEAST_POINTS && stated.speed() == null) {
      flat.add(name);
      stated = stated.or(new StatedFactor(null, PriceFit.LEAST_SPEED, null, null));
    }
    double duration =
        history.moves(name).values().stream()
            .mapToDouble(SpreadHistory.Move::duration)
            .average()
            .orElse(1);
    double monthly =
        Math.sqrt(
            StatUtils.populationVariance(
                changes.values().stream().mapToDouble(change -> change).toArray()));
    PriceFit fit = new PriceFit(PriceModel.VASICEK, targets, stated);
    MeanReverting factor =
        fit.fit(
            speed -> {
              // Choose the volatility at which the yield at that duration moves as much as in the
              // history.
              MeanReverting unit = new MeanReverting(0, speed, 0, 1);
              return monthly
                  * duration
                  / unit.loading(duration)
                  / Math.sqrt(unit.variance(LikelihoodFit.MONTH));
            });
    if (stated.speed() == null
        && (factor.speed() < 1.01 * PriceFit.LEAST_SPEED
            || factor.speed() > 0.99 * PriceFit.MOST_SPEED)) {
      atLimit.add(name);
    }
    return new Fit(
        factor,
        stated(name)
            .describe("to " + targets.size() + (targets.size() == 1 ? " price" : " prices")),
        fit.error(factor),
        changes);
  }

  /**
   * The prices to fit a factor to. A spread factor's own price is the bond's price divided by the
   * risk-free one.
   */
  private List<Target> targets(String name) {
    if (curve(name).isEmpty() || curve(SpreadHistory.BASIC).isEmpty()) {
      throw new Refusal(
          "The factor "
              + name
              + " has no curve to be fitted to. Add it to 'curves', or state all its parameters"
              + " under 'factors'.");
    }
    Series basic = Series.of(curve(SpreadHistory.BASIC), "");
    List<Target> targets = new ArrayList<>();
    curve(name)
        .forEach(
            (years, rate) -> {
              double under = name.equals(SpreadHistory.BASIC) ? 0 : basic.at(years);
              targets.add(
                  new Target(
                      years,
                      StrictMath.pow(1 + under + rate, -years),
                      StrictMath.pow(1 + under, -years)));
            });
    return targets;
  }

  private Fit toHistory(String name, NavigableMap<LocalDate, AreaVa> months) {
    NavigableMap<YearMonth, Double> values = new TreeMap<>();
    months.forEach(
        (date, month) ->
            values.put(YearMonth.from(date), month.corrected().rcs() / month.corrected().scale()));
    StatedFactor stated =
        stated(name).or(new StatedFactor(values.lastEntry().getValue(), null, null, null));
    MeanReverting factor =
        stated
            .whole()
            .orElseGet(
                () -> {
                  MeanReverting best = LikelihoodFit.of(name, values);
                  return stated
                      .or(
                          new StatedFactor(
                              best.start(), best.speed(), best.level(), best.volatility()))
                      .whole()
                      .orElseThrow();
                });
    Map<YearMonth, Double> residuals = new TreeMap<>();
    values.forEach(
        (month, value) ->
            Optional.ofNullable(values.get(month.minusMonths(1)))
                .ifPresent(
                    before ->
                        residuals.put(
                            month, value - factor.startingAt(before).mean(LikelihoodFit.MONTH))));
    return new Fit(
        factor,
        stated.whole().isPresent()
            ? "stated"
            : stated(name).describe("to " + residuals.size() + " monthly steps"),
        Double.NaN,
        residuals);
  }

  /** Builds the model from the factors requested so far, and records them in the result. */
  FactorModel finish(StudyDraft draft) {
    List<String> names = List.copyOf(fits.keySet());
    for (String name : setup.factors().keySet()) {
      if (!names.contains(name)) {
        draft.report(unused("The parameters of ", name, names));
      }
    }
    for (String name : setup.curves().keySet()) {
      // Curves for bonds that the insurer does not hold are fine. Warn only of a name that the
      // history lacks too, which is probably misspelt.
      if (!names.contains(name) && history.moves(name).isEmpty()) {
        draft.report(unused("The curve of ", name, names));
      }
    }
    double[][] correlations =
        FactorCorrelations.of(
            names,
            fits.values().stream().map(Fit::residuals).toList(),
            setup.correlations(),
            draft);
    CsvText table =
        new CsvText(List.of("factor", "start", "speed", "level", "volatility", "rmsd", "fitted"));
    Exhibit.Listing listing =
        Exhibit.Listing.of(
            "The factors",
            2,
            "Factor",
            "Fitted",
            "Start, %",
            "Speed",
            "Level, %",
            "Volatility, %",
            "RMSD of prices");
    fits.forEach(
        (name, fit) -> {
          MeanReverting factor = fit.factor();
          table.add(
              name,
              factor.start(),
              factor.speed(),
              factor.level(),
              factor.volatility(),
              StudyDraft.cell(fit.error()),
              fit.method());
          List<String> row = new ArrayList<>(List.of(name, fit.method()));
          row.addAll(factor.enter(draft, "factor." + name, fit.method()));
          row.add(Exhibit.number(fit.error(), 4));
          listing.rows().add(row);
        });
    CsvText pairs = new CsvText(List.of("factor", "other", "correlation"));
    for (int i = 0; i < names.size(); i++) {
      for (int j = 0; j < i; j++) {
        pairs.add(names.get(j), names.get(i), correlations[i][j]);
      }
    }
    draft.table("factors.csv", table);
    draft.table("correlations.csv", pairs);
    draft.chapter(
        "The factors",
        "The basic rate and each bond's spread over it take their volatility from the history, and"
            + " the rest from today's prices. Each risk-corrected spread is fitted to its history"
            + " by maximum likelihood, before any scaling. So prices drift as the market implies,"
            + " and the VA as it has in the past.",
        List.of(listing));
    if (!flat.isEmpty()) {
      draft.report(
          Finding.note(
              "speed-not-fitted",
              "Too few maturities are known to fit a speed, so these curves move almost in"
                  + " parallel: "
                  + String.join(", ", flat)
                  + ". Add them to 'curves'."));
    }
    if (!atLimit.isEmpty()) {
      draft.report(
          Finding.note(
              "speed-at-limit",
              "Prices drive these speeds to an end of their range, and the variances rest on them: "
                  + String.join(", ", atLimit)
                  + ". Consider stating them under 'factors'."));
    }
    return new FactorModel(fits.values().stream().map(Fit::factor).toList(), correlations);
  }

  static Finding unused(String what, String name, List<String> names) {
    return Finding.warning(
        "factor-unused",
        what
            + name
            + " went unused, as this simulation has no such factor. "
            + Names.hint(name, names));
  }
}
