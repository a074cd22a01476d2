package dev.ballast.study.backtest;

import static dev.ballast.exhibit.Exhibit.number;
import static dev.ballast.exhibit.Exhibit.probability;
import static dev.ballast.exhibit.StudyDraft.BP;
import static dev.ballast.exhibit.StudyDraft.cell;

import dev.ballast.exhibit.Exhibit.Listing;
import dev.ballast.exhibit.StudyDraft;
import dev.ballast.figure.Unit;
import dev.ballast.study.backtest.DatedSeries.Significance;
import dev.ballast.table.CsvText;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.descriptive.rank.Median;

/** Records a backtest's statistics as figures, in its tables and on its page. */
final class BacktestStatistics {
  private final StudyDraft draft;
  private final Listing levels =
      Listing.of(
              "The VA, bp",
              2,
              "Area",
              "Regime",
              "Months",
              "Mean",
              "Variance",
              "Volatility of changes",
              "Country part, months")
          .asHeadline();
  private final Listing tests =
      Listing.of(
          "",
          2,
          "Area",
          "Regime",
          "Mean difference, bp",
          "Paired t",
          "p",
          "Levene",
          "p",
          "Correlation",
          "p");
  private final Listing gaps =
      Listing.of(
          "Calculated less published VA, bp",
          2,
          "Area",
          "Regime",
          "Months",
          "Mean",
          "Median size",
          "Largest size",
          "At");
  private final CsvText levelTable =
      new CsvText(
          List.of(
              "area",
              "regime",
              "months",
              "mean_bp",
              "variance_bp2",
              "change_volatility_bp",
              "activations"));
  private final CsvText testTable =
      new CsvText(
          List.of(
              "area",
              "regime",
              "against",
              "months",
              "mean_difference_bp",
              "t",
              "t_p",
              "levene",
              "levene_p",
              "correlation",
              "correlation_p"));

  BacktestStatistics(StudyDraft draft) {
    this.draft = draft;
  }

  /**
   * Records one series' statistics. {@code activations} is the number of months with a country
   * part, or NaN if unknown.
   */
  void describe(String area, DatedSeries series, double activations) {
    String id = series.name() + "." + area + ".";
    double months = draft.figure(id + "months", series.size(), Unit.NUMBER, "dates with a VA");
    double mean = BP * draft.figure(id + "mean", series.mean(), Unit.SPREAD, "mean of the VA");
    double variance =
        BP
            * BP
            * draft.figure(
                id + "variance",
                series.variance(),
                Unit.NUMBER,
                "sample variance of the VA as a decimal");
    double changes =
        BP
            * draft.figure(
                id + "change-volatility",
                series.changeVolatility(),
                Unit.SPREAD,
                "sample standard deviation of the monthly changes");
    draft.figure(
        id + "activations", activations, Unit.NUMBER, "dates with a country increase or macro VA");
    levels.add(
        area,
        series.name(),
        number(months, 0),
        number(mean, 2),
        number(variance, 1),
        number(changes, 2),
        number(activations, 0));
    levelTable.add(
        area, series.name(), months, cell(mean), cell(variance), cell(changes), cell(activations));
  }

  void compare(String area, List<DatedSeries> calculated, DatedSeries published) {
    for (DatedSeries series : calculated.subList(1, calculated.size())) {
      tests.add(test(area, series, calculated.get(0)));
    }
    if (published.size() > 0) {
      describe(area, published, Double.NaN);
      for (DatedSeries series : calculated) {
        if (series.sharedWith(published).size() > 0) {
          test(area, series, published);
          gap(area, series.minus(published));
        }
      }
    }
  }

  private String[] test(String area, DatedSeries series, DatedSeries base) {
    String id = series.name() + "." + area + ".against." + base.name() + ".";
    DatedSeries gap = series.minus(base);
    double mean =
        BP
            * draft.figure(
                id + "mean",
                gap.mean(),
                Unit.SPREAD,
                "mean difference over the dates that both have");
    Significance t = enter(id + "t", series.pairedT(base), "paired t-test of equal means");
    Significance levene =
        enter(
            id + "levene",
            series.levene(base),
            "Levene's test of equal variances, centred on the means");
    Significance rho =
        enter(
            id + "correlation",
            series.correlation(base),
            "Pearson's correlation, tested by Student's t");
    testTable.add(
        area,
        series.name(),
        base.name(),
        gap.size(),
        cell(mean),
        cell(t.statistic()),
        cell(t.probability()),
        cell(levene.statistic()),
        cell(levene.probability()),
        cell(rho.statistic()),
        cell(rho.probability()));
    return new String[] {
      area,
      series.name(),
      number(mean, 2),
      number(t.statistic(), 3),
      probability(t.probability()),
      number(levene.statistic(), 3),
      probability(levene.probability()),
      number(rho.statistic(), 3),
      probability(rho.probability())
    };
  }

  private Significance enter(String id, Significance test, String what) {
    draft.figure(id, test.statistic(), Unit.NUMBER, what);
    draft.figure(id + ".p", test.probability(), Unit.NUMBER, "p-value of " + what);
    return test;
  }

  private void gap(String area, DatedSeries gap) {
    String id = gap.name() + "." + area + ".against." + Backtest.PUBLISHED + ".";
    DatedSeries sizes = gap.map(Math::abs);
    Map.Entry<LocalDate, Double> worst =
        Collections.max(sizes.byDate().entrySet(), Map.Entry.comparingByValue());
    double median =
        draft.figure(
            id + "median-gap",
            new Median().evaluate(sizes.values()),
            Unit.SPREAD,
            "median of |calculated - published|");
    draft.figure(
        id + "largest-gap",
        worst.getValue(),
        Unit.SPREAD,
        "largest |calculated - published|, at " + worst.getKey());
    gaps.add(
        area,
        gap.name(),
        number(gap.size(), 0),
        number(BP * gap.mean(), 2),
        number(BP * median, 2),
        number(BP * worst.getValue(), 2),
        worst.getKey().toString());
  }

  void finish(String base) {
    draft.table("statistics.csv", levelTable);
    draft.table("tests.csv", testTable);
    draft.chapter(
        "Level and volatility",
        "The variance is in squared basis points. The volatility is the standard deviation of the"
            + " changes from one month to the next. The last column counts the months with a"
            + " country increase or a macro VA.",
        List.of(levels));
    draft.chapter(
        "Against " + base,
        "The paired t-test asks whether the means are equal, and Levene's whether the variances"
            + " are. Both take the months as independent. The VA is persistent, so the p-values"
            + " overstate the evidence.",
        List.of(tests));
    draft.chapter(
        "Against the published VA",
        "Under the regime that was law, the gap measures the history's data, since EIOPA uses"
            + " month-end spreads and rounds. Under any other it holds the change of law too.",
        List.of(gaps));
  }
}
