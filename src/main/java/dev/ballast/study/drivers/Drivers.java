package dev.ballast.study.drivers;

import static dev.ballast.exhibit.Exhibit.number;
import static dev.ballast.exhibit.Exhibit.probability;
import static dev.ballast.exhibit.StudyDraft.cell;

import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.Exhibit.Listing;
import dev.ballast.exhibit.StudyDraft;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Unit;
import dev.ballast.table.CsvText;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hipparchus.linear.RealVector;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;

/** What moves the VA: a dynamic panel regression on the user's factors, with its tests. */
public final class Drivers {
  private static final double SIGNIFICANCE = 0.05;
  private static final int FEW_UNITS = 30;

  private final StudyDraft draft = new StudyDraft("drivers", "What drives the VA");
  private final PanelData panel;
  private final PanelModel model;
  private final List<UnitEquations> units;
  private final DifferenceGmm fit;
  private final Listing tests =
      Listing.of("Tests", 2, "Test", "Null hypothesis", "Statistic", "p").asHeadline();

  private Drivers(PanelData panel, PanelModel model) {
    this.panel = panel;
    this.model = model;
    this.units = UnitEquations.of(panel, model);
    this.fit = new DifferenceGmm(units, model.steps());
  }

  public static StudyResult run(PanelData panel, PanelModel model, Consumer<StudyDraft> preface) {
    Drivers drivers = new Drivers(panel, model);
    drivers.describe();
    preface.accept(drivers.draft);
    drivers.coefficients();
    drivers.tests();
    drivers.residuals();
    return drivers.draft.finish();
  }

  private void describe() {
    int observations = units.stream().mapToInt(unit -> unit.periods().size()).sum();
    draft.cite(List.of(panel.source()));
    draft.fact("Dependent variable", model.dependent());
    draft.fact(
        "Estimator",
        "Arellano-Bond difference GMM, "
            + (model.steps() == 1 ? "one step" : "two steps")
            + (model.periodEffects() ? ", with period effects" : ""));
    draft.fact(
        "Instruments",
        fit.instruments()
            + ", with levels at lag "
            + model.instrumentLags()
            + (model.collapsed() ? ", collapsed" : ""));
    draft.fact("Sample", observations + " differences of " + units.size() + " units");
    draft.figure(
        "observations", observations, Unit.NUMBER, "first differences that have every term");
    draft.figure("units", units.size(), Unit.NUMBER, "units with one such difference or more");
    draft.figure(
        "instruments",
        fit.instruments(),
        Unit.NUMBER,
        "instruments that do not follow from the others");
    long incomplete = panel.incomplete(model.columns());
    if (incomplete > 0) {
      draft.report(
          Finding.note(
              "rows-incomplete",
              incomplete
                  + " of the panel's rows lack a value. The differences that need them are left"
                  + " out."));
    }
    if (fit.isSingular()) {
      draft.report(
          Finding.warning(
              "too-many-instruments",
              "There are %s instruments for %s units, so their covariance is singular. Hansen's test and a second step are then unreliable. Use --collapse and fewer --instrument-lags."
                  .formatted(fit.instruments(), units.size())));
    }
    if (units.size() < FEW_UNITS) {
      draft.report(
          Finding.note(
              "few-units",
              "The errors and tests hold for many independent units. Here there are "
                  + units.size()
                  + ", and countries share their currency's VA, so they overstate the precision."));
    }
  }

  private void coefficients() {
    Listing listing =
        Listing.of("Coefficients", 1, "Term", "Estimate", "Standard error", "z", "p").asHeadline();
    CsvText table = new CsvText(List.of("term", "estimate", "std_error", "z", "p"));
    List<String> names = model.terms().stream().map(PanelModel.Term::name).toList();
    List<Double> scores = new ArrayList<>();
    for (int k = 0; k < names.size(); k++) {
      String id = "coefficient." + names.get(k);
      double estimate =
          draft.figure(id, fit.coefficients().getEntry(k), Unit.NUMBER, "difference GMM");
      double error =
          draft.figure(
              id + ".standard-error",
              fit.standardError(k),
              Unit.NUMBER,
              "robust within units" + (model.steps() == 2 ? ", with Windmeijer's correction" : ""));
      double z = estimate / error;
      double p = draft.figure(id + ".p", normal(z), Unit.NUMBER, "two-sided normal p-value");
      listing.add(
          names.get(k), number(estimate, 6), number(error, 6), number(z, 2), probability(p));
      table.add(names.get(k), estimate, cell(error), cell(z), cell(p));
      scores.add(z);
    }
    draft.table("coefficients.csv", table);
    draft.chapter(
        "Coefficients",
        "L1 is the value one period earlier. Differencing removes each unit's own effect. The"
            + " factors are taken as strictly exogenous.",
        List.of(
            listing,
            new Exhibit.Bars(
                "Each estimate over its standard error", new Exhibit.Axis("z", 2), names, scores)));
  }

  private void tests() {
    int freedom = fit.instruments() - fit.coefficients().getDimension();
    double hansen = freedom > 0 ? fit.hansen() : Double.NaN;
    if (test(
        "hansen",
        "Hansen's J, " + freedom + " d.f.",
        "the instruments are valid",
        hansen,
        chiSquare(hansen, freedom))) {
      draft.report(
          Finding.warning(
              "instruments-rejected",
              "Hansen's test rejects the instruments at 5%, so the estimates may be biased."));
    }
    double first = fit.autocorrelation(1);
    test("m1", "m1", "no first-order autocorrelation", first, normal(first));
    double second = fit.autocorrelation(2);
    if (test("m2", "m2", "no second-order autocorrelation", second, normal(second))
        && model.instrumentLags().first() == 2) {
      draft.report(
          Finding.warning(
              "errors-autocorrelated",
              "The m2 test finds autocorrelation at 5%, so the second lag is no valid instrument."
                  + " Add a lag, or start --instrument-lags at 3."));
    }
    int terms = model.terms().size();
    double wald = fit.wald(terms);
    test(
        "wald",
        "Wald, " + terms + " d.f.",
        "every coefficient is zero",
        wald,
        chiSquare(wald, terms));
    draft.chapter(
        "Tests",
        "A sound model passes Hansen's test and m2. Differenced errors should fail m1.",
        List.of(tests));
  }

  /** Records a test, and returns whether its null hypothesis is rejected. */
  private boolean test(String id, String name, String hypothesis, double statistic, double p) {
    draft.figure("test." + id, statistic, Unit.NUMBER, name + ": " + hypothesis);
    draft.figure("test." + id + ".p", p, Unit.NUMBER, "its p-value");
    tests.add(name, hypothesis, number(statistic, 4), probability(p));
    return p < SIGNIFICANCE;
  }

  private void residuals() {
    CsvText table = new CsvText(List.of("unit", "period", "change", "fitted", "residual"));
    Map<Integer, DoubleSummaryStatistics> actual = new TreeMap<>();
    Map<Integer, DoubleSummaryStatistics> fitted = new TreeMap<>();
    for (UnitEquations unit : units) {
      RealVector explained = unit.x().operate(fit.coefficients());
      for (int row = 0; row < unit.periods().size(); row++) {
        int period = unit.periods().get(row);
        double change = unit.y().getEntry(row);
        table.add(
            unit.unit(),
            panel.label(period),
            change,
            explained.getEntry(row),
            change - explained.getEntry(row));
        actual.computeIfAbsent(period, key -> new DoubleSummaryStatistics()).accept(change);
        fitted
            .computeIfAbsent(period, key -> new DoubleSummaryStatistics())
            .accept(explained.getEntry(row));
      }
    }
    draft.table("residuals.csv", table);
    draft.chapter(
        "Fit",
        "Averaged over the units. The estimator does not minimise these gaps, and period effects"
            + " close them on average.",
        List.of(
            new Exhibit.Lines(
                "Change in " + model.dependent(),
                panel.hasDates() ? Exhibit.Axis.DATES : new Exhibit.Axis("Period", 0),
                new Exhibit.Axis("Change over one period", 2),
                List.of(trace("Actual", 0, actual), trace("Fitted", 1, fitted)))));
  }

  private Exhibit.Trace trace(
      String name, int colour, Map<Integer, DoubleSummaryStatistics> byPeriod) {
    return new Exhibit.Trace(
        name,
        colour,
        false,
        byPeriod.keySet().stream().map(panel::place).toList(),
        byPeriod.values().stream().map(DoubleSummaryStatistics::getAverage).toList());
  }

  private static double normal(double z) {
    return Double.isFinite(z) ? Erf.erfc(Math.abs(z) / Math.sqrt(2)) : Double.NaN;
  }

  private static double chiSquare(double statistic, int freedom) {
    return Double.isFinite(statistic)
        ? Gamma.regularizedGammaQ(freedom / 2.0, statistic / 2)
        : Double.NaN;
  }
}
