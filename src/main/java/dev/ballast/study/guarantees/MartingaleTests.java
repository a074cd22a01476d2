package dev.ballast.study.guarantees;

import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.StudyDraft;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Unit;
import dev.ballast.study.Tally;
import dev.ballast.study.guarantees.SovereignModel.Risks;
import dev.ballast.table.CsvText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Tests the scenarios: a zero-coupon bond's price at a later year, discounted along the path at its
 * issuer's own short rate, must on average be its price today. Not thread-safe.
 */
final class MartingaleTests {
  /** The years that the tested bond still has to run. */
  static final int TERM = 10;

  private static final double MOST_ERRORS = 4;

  /** Where nothing is random, a gap this small is rounding. */
  private static final double NOISE = 1e-9;

  private final double[][] today;
  private final Tally[][] ratios;

  MartingaleTests(SovereignModel model, int years) {
    today = new double[model.curves().size()][years];
    ratios = new Tally[today.length][years];
    for (int curve = 0; curve < today.length; curve++) {
      for (int year = 1; year <= years; year++) {
        today[curve][year - 1] = model.price(curve, Risks.LIQUIDITY, year + TERM);
        ratios[curve][year - 1] = new Tally(1);
      }
    }
  }

  void add(SovereignPath path) {
    for (int curve = 0; curve < today.length; curve++) {
      double deflator = 1;
      for (int year = 1; year <= today[curve].length; year++) {
        deflator *= path.discount(year) * path.spreadDiscount(curve, Risks.LIQUIDITY, year);
        ratios[curve][year - 1].add(
            deflator * path.price(curve, Risks.LIQUIDITY, year, TERM) / today[curve][year - 1]);
      }
    }
  }

  static void report(StudyDraft draft, List<String> curves, List<MartingaleTests> blocks) {
    CsvText table = new CsvText(List.of("curve", "year", "ratio", "std_error"));
    Exhibit.Listing listing =
        Exhibit.Listing.of(
                "Martingale tests", 1, "Curve", "Largest gap, standard errors", "In year", "Result")
            .asHeadline();
    List<Exhibit> exhibits = new ArrayList<>(List.of(listing));
    for (int index = 0; index < curves.size(); index++) {
      int curve = index;
      String name = curves.get(curve);
      List<Tally> years =
          IntStream.range(0, blocks.get(0).today[curve].length)
              .mapToObj(
                  year ->
                      Tally.of(blocks.stream().map(block -> block.ratios[curve][year]).toList()))
              .toList();
      for (int year = 1; year <= years.size(); year++) {
        table.add(name, year, years.get(year - 1).mean(), years.get(year - 1).meanError());
      }
      ToDoubleFunction<Tally> gap =
          ratio -> Math.abs(ratio.mean() - 1) / Math.max(ratio.meanError(), NOISE);
      Tally worst = Collections.max(years, Comparator.comparingDouble(gap));
      double largest =
          draft.figure(
              "martingale." + name + ".largest-gap",
              gap.applyAsDouble(worst),
              Unit.NUMBER,
              "largest |mean discounted price / today's - 1|, in standard errors");
      boolean passed = largest <= MOST_ERRORS;
      listing.add(
          name,
          Exhibit.number(largest, 2),
          Integer.toString(years.indexOf(worst) + 1),
          passed ? "passed" : "failed");
      if (!passed) {
        draft.report(
            Finding.warning(
                "martingale-failed",
                "The scenarios miss today's prices of "
                    + name
                    + " by more than four standard errors. Use more paths, or check its"
                    + " volatilities."));
      }
      exhibits.add(
          new Exhibit.Lines(
              name,
              new Exhibit.Axis("Year", 0),
              new Exhibit.Axis("Gap to today's price, %", 3),
              List.of(
                  FundExhibits.yearly("Mean", 0, false, years, ratio -> 100 * (ratio.mean() - 1)),
                  FundExhibits.yearly(
                      "Two standard errors", 1, true, years, ratio -> 200 * ratio.meanError()),
                  FundExhibits.yearly("", 1, true, years, ratio -> -200 * ratio.meanError()))));
    }
    draft.table("martingale.csv", table);
    draft.chapter(
        "Martingale tests",
        "A zero-coupon bond with "
            + TERM
            + " years to run, discounted along each path, must on average be worth its price today."
            + " A test fails beyond four standard errors.",
        exhibits);
  }
}
