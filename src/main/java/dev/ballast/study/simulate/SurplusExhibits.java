package dev.ballast.study.simulate;

import static dev.ballast.exhibit.Exhibit.estimate;
import static dev.ballast.exhibit.Exhibit.number;
import static dev.ballast.exhibit.StudyDraft.BP;

import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.Exhibit.Listing;
import dev.ballast.exhibit.StudyDraft;
import dev.ballast.figure.Unit;
import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import dev.ballast.study.Tally;
import dev.ballast.study.simulate.SurplusPaths.Outcome;
import dev.ballast.table.CsvText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Records the simulated balance sheets as figures, in tables and on the page. */
final class SurplusExhibits {
  static final String WITHOUT_VA = "without-va";

  private final StudyDraft draft;
  private final List<RegimeVa> sales;
  private final List<String> bases;
  private final int paths;
  private final AmountScale scale;
  private final Listing sheets;
  private final Listing vas =
      Listing.of(
              "The VA (standard errors in brackets)",
              3,
              "Regime",
              "Sold in",
              "Horizon",
              "Mean, bp",
              "Standard deviation, bp",
              "Country part fires, %")
          .asHeadline();
  private final CsvText sheetTable =
      new CsvText(
          List.of(
              "basis",
              "years",
              "mean",
              "mean_std_error",
              "variance",
              "variance_std_error",
              "gain",
              "gain_std_error"));
  private final CsvText vaTable =
      new CsvText(
          List.of(
              "regime",
              "country",
              "years",
              "mean_bp",
              "mean_std_error_bp",
              "std_deviation_bp",
              "activation",
              "activation_std_error"));
  private final List<Exhibit> charts = new ArrayList<>();

  /** The unit in which a page shows an insurer's amounts. */
  record AmountScale(double unit, String words) {
    static AmountScale of(SimulatedInsurer insurer) {
      double size =
          insurer.liabilities().values().stream()
              .mapToDouble(SimulatedInsurer::total)
              .map(Math::abs)
              .sum();
      return size >= 1e7 ? new AmountScale(1e6, ", millions") : new AmountScale(1, "");
    }

    String show(double amount, double error) {
      return estimate(amount / unit, error / unit, 3);
    }
  }

  SurplusExhibits(StudyDraft draft, List<RegimeVa> sales, int paths, AmountScale scale) {
    this.draft = draft;
    this.sales = sales;
    this.paths = paths;
    this.scale = scale;
    bases =
        Stream.concat(Stream.of(WITHOUT_VA), sales.stream().map(RegimeVa::regime).distinct())
            .toList();
    sheets =
        Listing.of(
                "Assets less liabilities" + scale.words() + " (standard errors in brackets)",
                2,
                "Basis",
                "Horizon",
                "Mean",
                "Variance",
                "Gain from the VA")
            .asHeadline();
  }

  void today(double[] surplus, FactorModel model) {
    for (int basis = 0; basis < bases.size(); basis++) {
      draft.figure(
          bases.get(basis) + ".today.surplus",
          surplus[basis],
          Unit.AMOUNT,
          "assets less liabilities at the start");
      double gain = surplus[basis] - surplus[0];
      sheets.add(
          bases.get(basis),
          "today",
          number(surplus[basis] / scale.unit(), 3),
          "",
          basis == 0 ? "" : number(gain / scale.unit(), 3));
      sheetTable.add(bases.get(basis), 0, surplus[basis], 0, 0, 0, gain, 0);
    }
    for (RegimeVa sale : sales) {
      double va =
          draft.figure(
              sale.regime() + ".today.va." + sale.place(),
              sale.today(model),
              Unit.SPREAD,
              "calculated from the history, unrounded");
      vas.add(sale.regime(), sale.place(), "today", number(BP * va, 2), "", "");
    }
  }

  void add(int months, Outcome outcome) {
    String horizon = months % 12 == 0 ? months / 12 + "y" : months + "m";
    String words =
        months % 12 == 0
            ? months / 12 + (months == 12 ? " year" : " years")
            : months + (months == 1 ? " month" : " months");
    List<Exhibit.Trace> densities = new ArrayList<>();
    for (int basis = 0; basis < bases.size(); basis++) {
      String id = bases.get(basis) + "." + horizon + ".";
      Tally surplus = outcome.surplus[basis];
      Tally gain = outcome.gain[basis];
      if (!Double.isFinite(surplus.varianceError())) {
        throw new Refusal(
            "The balance sheet overflows on some path. Check the factors' levels and"
                + " volatilities.");
      }
      enter(
          id + "mean",
          surplus.mean(),
          surplus.meanError(),
          Unit.AMOUNT,
          "mean of assets less liabilities");
      enter(
          id + "variance",
          surplus.variance(),
          surplus.varianceError(),
          Unit.NUMBER,
          "variance of assets less liabilities");
      if (basis > 0) {
        enter(
            id + "gain",
            gain.mean(),
            gain.meanError(),
            Unit.AMOUNT,
            "mean of what the VA adds, path by path");
      }
      sheets.add(
          bases.get(basis),
          words,
          scale.show(surplus.mean(), surplus.meanError()),
          estimate(
              surplus.variance() / scale.unit() / scale.unit(),
              surplus.varianceError() / scale.unit() / scale.unit(),
              2),
          basis == 0 ? "" : scale.show(gain.mean(), gain.meanError()));
      sheetTable.add(
          bases.get(basis),
          months / 12.0,
          surplus.mean(),
          surplus.meanError(),
          surplus.variance(),
          surplus.varianceError(),
          gain.mean(),
          gain.meanError());
      densities.add(density(basis, outcome));
    }
    charts.add(
        new Exhibit.Lines(
            "After " + words,
            new Exhibit.Axis("Assets less liabilities" + scale.words(), 1),
            new Exhibit.Axis("Share of the paths, %", 1),
            densities));
    for (int index = 0; index < sales.size(); index++) {
      RegimeVa sale = sales.get(index);
      String id = sale.regime() + "." + horizon + ".";
      Tally va = outcome.va[index];
      double fired = (double) outcome.fired[index] / paths;
      double error = Math.sqrt(fired * (1 - fired) / paths);
      double deviation = Math.sqrt(va.variance());
      enter(
          id + "va." + sale.place(),
          va.mean(),
          va.meanError(),
          Unit.SPREAD,
          "mean of the unrounded VA");
      boolean possible = sale.country().isPresent();
      if (possible) {
        enter(
            id + "activation." + sale.place(),
            fired,
            error,
            Unit.RATE,
            "share of the paths with a country increase or macro VA at the horizon");
      }
      vas.add(
          sale.regime(),
          sale.place(),
          words,
          estimate(BP * va.mean(), BP * va.meanError(), 2),
          number(BP * deviation, 2),
          possible ? estimate(100 * fired, 100 * error, 2) : "n/a");
      vaTable.add(
          sale.regime(),
          sale.place(),
          months / 12.0,
          BP * va.mean(),
          BP * va.meanError(),
          BP * deviation,
          StudyDraft.cell(possible ? fired : Double.NaN),
          StudyDraft.cell(possible ? error : Double.NaN));
    }
  }

  private Exhibit.Trace density(int basis, Outcome outcome) {
    double width = outcome.range.width() / SurplusPaths.BINS;
    return new Exhibit.Trace(
        bases.get(basis),
        Math.max(basis - 1, 0),
        basis == 0,
        IntStream.range(0, SurplusPaths.BINS)
            .mapToObj(bin -> (outcome.range.from() + (bin + 0.5) * width) / scale.unit())
            .toList(),
        Arrays.stream(outcome.bins[basis]).mapToObj(count -> 100.0 * count / paths).toList());
  }

  private void enter(String id, double value, double error, Unit unit, String formula) {
    draft.figure(id, value, unit, formula);
    draft.figure(id + ".standard-error", error, unit, "its standard error");
  }

  void finish(List<Outcome> outcomes) {
    int checks = outcomes.stream().mapToInt(outcome -> outcome.checks).sum();
    double gap =
        outcomes.stream()
            .flatMapToDouble(outcome -> Arrays.stream(outcome.largestGap))
            .max()
            .orElseThrow();
    draft.figure(
        "schedule.checks",
        checks,
        Unit.NUMBER,
        "simulated VAs that were also put to the rules themselves");
    draft.figure("schedule.largest-gap", gap, Unit.SPREAD, "largest difference between the two");
    draft.table("balance-sheet.csv", sheetTable);
    draft.table("va.csv", vaTable);
    draft.firstChapter(
        "The VA",
        "The reference portfolios' weights and the undertaking's own ratios stay as they are today,"
            + " and the VA is not rounded. It comes from a schedule sampled from each regime's"
            + " rules; "
            + Numbers.grouped(checks, 0)
            + " of the simulated VAs were also put to the rules themselves, and all agree within "
            + Numbers.plain(Numbers.round(RuleSchedule.TOLERANCE * BP, 9))
            + " bp.",
        List.of(vas));
    draft.firstChapter(
        "Assets less liabilities",
        "Every basis runs on the same paths and the same basic curve, so only the VA differs."
            + " Amounts are at the horizon, not discounted. Bonds earn their spread and never"
            + " default.",
        Stream.concat(Stream.of(sheets), charts.stream()).toList());
  }
}
