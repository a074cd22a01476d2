package dev.ballast.study.simulate;

import dev.ballast.curve.Exponentials;
import dev.ballast.facts.RiskCorrection;
import dev.ballast.model.ReferencePortfolio.Part;
import dev.ballast.study.history.ModelPortfolio;
import dev.ballast.study.history.ModelPortfolio.PricedBond;
import dev.ballast.study.history.VaRules;
import dev.ballast.study.history.VaRules.PartRates;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A portfolio's risk-corrected spread by EIOPA's method, on many paths of its model bonds' spreads.
 * Each bond's correction comes from its schedule, and the rest from a sample of the rules.
 */
final class ShockedPortfolio {
  private static final int NEWTON_STEPS = 20;

  private final ModelPortfolio portfolio;
  private final List<PricedBond> bonds;
  private final int[] factors;

  /** The move in each bond's spread for each unit of its factor. */
  private final double[] loadings;

  ShockedPortfolio(
      ModelPortfolio portfolio, boolean national, SpreadHistory history, FactorFits fits) {
    this.portfolio = portfolio;
    bonds = portfolio.bonds();
    factors =
        bonds.stream()
            .mapToInt(bond -> fits.market(history.factor(bond.kind(), bond.name(), national)))
            .toArray();
    loadings = new double[factors.length];
    for (int i = 0; i < factors.length; i++) {
      double duration = bonds.get(i).duration();
      loadings[i] = duration == 0 ? 1 : fits.factor(factors[i]).loading(duration) / duration;
    }
  }

  double today(VaRules rules) {
    return rules.rcs(portfolio).rcs();
  }

  /** The spread on one path, using the close's own internal rate and the rules themselves. */
  double exactly(VaRules rules, double[][] deviations, int path) {
    List<PricedBond> moved =
        IntStream.range(0, bonds.size())
            .mapToObj(i -> bonds.get(i).withSpread(spread(i, deviations, path)))
            .toList();
    return rules
        .rcs(
            new ModelPortfolio(
                portfolio.name(), portfolio.governmentWeight(), portfolio.corporateWeight(), moved))
        .rcs();
  }

  /**
   * The approximate spread on every path, assuming that the government and corporate parts are
   * additive. The caller checks that against the rules.
   */
  double[] quickly(VaRules rules, double[][] deviations) {
    PartRates none = new PartRates(0, 0);
    double[] sums = new double[deviations[0].length];
    Arrays.fill(sums, -rules.rcs(portfolio, none, none).rcs());
    for (Part part : Part.values()) {
      double[][] rates = rates(part, rules, deviations);
      RuleSchedule schedule =
          RuleSchedule.sketched(
              (spread, correction) -> {
                PartRates own = new PartRates(spread, correction);
                return new double[] {
                  (part == Part.GOVERNMENT
                          ? rules.rcs(portfolio, own, none)
                          : rules.rcs(portfolio, none, own))
                      .rcs()
                };
              },
              Range.of(rates[0]),
              Range.of(rates[1]));
      for (int path = 0; path < sums.length; path++) {
        sums[path] += schedule.at(rates[0][path], rates[1][path])[0];
      }
    }
    return sums;
  }

  /** A part's spread, and then its correction, by path. */
  private double[][] rates(Part part, VaRules rules, double[][] deviations) {
    int[] own = IntStream.range(0, bonds.size()).filter(i -> bonds.get(i).part() == part).toArray();
    List<PricedBond> held = portfolio.bonds(part);
    double[] shares = held.stream().mapToDouble(PricedBond::share).toArray();
    double[] durations = held.stream().mapToDouble(PricedBond::duration).toArray();
    double[] basicRates = held.stream().mapToDouble(PricedBond::basicRate).toArray();
    List<RiskCorrection> corrections = held.stream().map(rules::correction).toList();
    double basic = internalRate(shares, durations, basicRates);
    double[] yields = new double[own.length];
    double[] corrected = new double[own.length];
    double[][] rates = new double[2][deviations[0].length];
    for (int path = 0; path < rates[0].length; path++) {
      for (int k = 0; k < own.length; k++) {
        double spread = spread(own[k], deviations, path);
        yields[k] = basicRates[k] + spread;
        corrected[k] = yields[k] - corrections.get(k).at(spread);
      }
      double market = internalRate(shares, durations, yields);
      rates[0][path] = market - basic;
      rates[1][path] = market - internalRate(shares, durations, corrected);
    }
    return rates;
  }

  private double spread(int bond, double[][] deviations, int path) {
    return bonds.get(bond).spread() + loadings[bond] * deviations[factors[bond]][path];
  }

  /**
   * The same rate as {@code InternalRate} finds, but by Newton's method on the continuous rate,
   * which is much faster.
   */
  private static double internalRate(double[] shares, double[] durations, double[] rates) {
    if (shares.length == 0) {
      return 0;
    }
    double[] logs = new double[shares.length];
    double weighted = 0;
    double weights = 0;
    for (int i = 0; i < logs.length; i++) {
      logs[i] = Exponentials.log1p(rates[i]);
      weighted += shares[i] * durations[i] * logs[i];
      weights += shares[i] * durations[i];
    }
    double rate = weighted / weights;
    double step = 1;
    // The error left after a step is about the duration times its square.
    for (int round = 0; round < NEWTON_STEPS && Math.abs(step) > 1e-6; round++) {
      double surplus = 0;
      double slope = 0;
      for (int i = 0; i < logs.length; i++) {
        double value = shares[i] * Exponentials.exp(durations[i] * (logs[i] - rate));
        surplus += value - shares[i];
        slope += durations[i] * value;
      }
      step = surplus / slope;
      rate += step;
    }
    return Exponentials.exp(rate) - 1;
  }
}
