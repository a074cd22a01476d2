package dev.ballast.study.simulate;

import dev.ballast.exhibit.StudyDraft;
import dev.ballast.figure.Unit;
import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import dev.ballast.study.history.ModelPortfolio;
import dev.ballast.study.history.ModelPortfolio.PricedBond;
import dev.ballast.study.rates.MeanReverting;
import dev.ballast.study.rates.PriceModel;
import dev.ballast.study.simulate.SimulationSetup.Stylised;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * A balance sheet as payments, each held as its present value and keyed by the years until it is
 * due.
 *
 * @param bonds keyed by the index of the factor that moves their spread
 * @param liabilities by country of sale, valued without the VA
 * @param riskFree net receipts that move with the basic rate alone
 * @param rest the net value of all that is not simulated
 * @param rateLoading by years to run: how far a log price falls for each unit of the short rate
 * @param vaLoading the same for each unit of the VA, continuously compounded
 */
record SimulatedInsurer(
    Map<Integer, Map<Double, Double>> bonds,
    Map<String, Map<Double, Double>> liabilities,
    Map<Double, Double> riskFree,
    double rest,
    DoubleUnaryOperator rateLoading,
    DoubleUnaryOperator vaLoading) {

  private static final int LAST_YEAR = 100;

  /**
   * The stylised insurer of Barucci, Marazzina and Rroji. It holds its country's reference
   * portfolio as zero-coupon bonds, and owes the same value in bell-shaped yearly payments. The VA
   * applies at every maturity.
   */
  static SimulatedInsurer stylised(
      Stylised insurer,
      ModelPortfolio portfolio,
      SpreadHistory history,
      FactorFits fits,
      StudyDraft draft) {
    MeanReverting basic = fits.factor(fits.market(SpreadHistory.BASIC));
    Map<Integer, Map<Double, Double>> bonds = new TreeMap<>();
    double duration = portfolio.duration();
    for (PricedBond bond : portfolio.bonds()) {
      bonds
          .computeIfAbsent(
              fits.market(history.factor(bond.kind(), bond.name(), true)),
              factor -> new TreeMap<>())
          .merge(bond.duration(), insurer.value() * portfolio.shareOfBonds(bond), Double::sum);
    }
    DoubleFunction<Map<Double, Double>> outflows = decay -> outflows(insurer, decay, basic);
    double decay =
        insurer.decay().orElseGet(() -> decay(outflows, insurer.duration().orElseThrow()));
    draft.figure(
        "insurer.asset-duration",
        duration,
        Unit.YEARS,
        "the reference portfolio's durations, weighted by part weight x share");
    draft.figure(
        "insurer.liability-duration",
        duration(outflows.apply(decay)),
        Unit.YEARS,
        "mean time to the outflows, weighted by present value");
    draft.figure("insurer.decay", decay, Unit.NUMBER, "outflows go as t^shape x exp(-decay x t)");
    draft.fact(
        "Insurer",
        "stylised, in %s, with assets and liabilities of %s and durations of %s and %s years"
            .formatted(
                insurer.country(),
                Numbers.grouped(insurer.value(), 0),
                Numbers.grouped(duration, 2),
                Numbers.grouped(duration(outflows.apply(decay)), 2)));
    return new SimulatedInsurer(
        bonds,
        Map.of(insurer.country(), outflows.apply(decay)),
        Map.of(),
        0,
        basic::loading,
        years -> years);
  }

  private static Map<Double, Double> outflows(Stylised insurer, double decay, MeanReverting basic) {
    Map<Double, Double> values = new TreeMap<>();
    for (double year = 1; year <= LAST_YEAR; year++) {
      values.put(
          year,
          StrictMath.pow(year, insurer.shape())
              * StrictMath.exp(-decay * year)
              * PriceModel.VASICEK.price(basic, year));
    }
    double total = total(values);
    values.replaceAll((year, value) -> insurer.value() * value / total);
    return values;
  }

  private static double decay(DoubleFunction<Map<Double, Double>> outflows, double duration) {
    DoubleUnaryOperator excess = decay -> duration(outflows.apply(decay)) - duration;
    if (!(excess.applyAsDouble(0) > 0 && excess.applyAsDouble(50) < 0)) {
      throw new Refusal(
          "No outflows of this shape have a duration of "
              + Numbers.plain(duration)
              + " years. Raise insurer.shape.");
    }
    return new BrentSolver(1e-12).solve(500, excess::applyAsDouble, 0, 50);
  }

  private static double duration(Map<Double, Double> values) {
    return values.entrySet().stream()
            .mapToDouble(payment -> payment.getKey() * payment.getValue())
            .sum()
        / total(values);
  }

  static double total(Map<Double, Double> values) {
    return values.values().stream().mapToDouble(value -> value).sum();
  }
}
