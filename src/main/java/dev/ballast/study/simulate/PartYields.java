package dev.ballast.study.simulate;

import dev.ballast.curve.Exponentials;
import dev.ballast.facts.RiskCorrection;
import dev.ballast.study.history.ModelPortfolio.PricedBond;
import dev.ballast.study.history.VaRules;
import java.util.Arrays;
import java.util.List;

/**
 * The internal rates of a portfolio's government or corporate part, on many paths. Safe to share
 * between threads.
 */
final class PartYields {
  private static final int NEWTON_STEPS = 20;

  private final List<PricedBond> bonds;
  private final Spreads ofBonds;
  private final double[] shares;
  private final double[] durations;
  private final double[] basicRates;

  /** The internal rate of the market yields, by path. */
  private final double[] market;

  /** Writes each bond's spread on a path into the array. */
  interface Spreads {
    void on(int path, double[] spreads);
  }

  PartYields(List<PricedBond> bonds, int paths, Spreads ofBonds) {
    this.bonds = bonds;
    this.ofBonds = ofBonds;
    shares = bonds.stream().mapToDouble(PricedBond::share).toArray();
    durations = bonds.stream().mapToDouble(PricedBond::duration).toArray();
    basicRates = bonds.stream().mapToDouble(PricedBond::basicRate).toArray();
    market = new double[paths];
    double[] yields = new double[shares.length];
    for (int path = 0; path < paths; path++) {
      ofBonds.on(path, yields);
      for (int k = 0; k < yields.length; k++) {
        yields[k] += basicRates[k];
      }
      market[path] = internalRate(yields);
    }
  }

  /** The part's spread over the basic rates, by path. */
  double[] spreads() {
    double basic = internalRate(basicRates.clone());
    return Arrays.stream(market).map(rate -> rate - basic).toArray();
  }

  /** The part's risk correction, by path. */
  double[] corrections(VaRules rules) {
    RiskCorrection[] schedules =
        bonds.stream().map(rules::correction).toArray(RiskCorrection[]::new);
    double[] corrections = new double[market.length];
    double[] yields = new double[shares.length];
    for (int path = 0; path < market.length; path++) {
      ofBonds.on(path, yields);
      for (int k = 0; k < yields.length; k++) {
        double spread = yields[k];
        yields[k] = basicRates[k] + spread - schedules[k].at(spread);
      }
      corrections[path] = market[path] - internalRate(yields);
    }
    return corrections;
  }

  /**
   * The same rate as {@code InternalRate} finds, but by Newton's method on the continuous rate,
   * which is much faster. It overwrites the rates with their continuous ones.
   */
  private double internalRate(double[] rates) {
    if (rates.length == 0) {
      return 0;
    }
    double weighted = 0;
    double weights = 0;
    for (int i = 0; i < rates.length; i++) {
      rates[i] = Exponentials.log1p(rates[i]);
      weighted += shares[i] * durations[i] * rates[i];
      weights += shares[i] * durations[i];
    }
    double rate = weighted / weights;
    double step = 1;
    // The error left after a step is about the duration times its square.
    for (int round = 0; round < NEWTON_STEPS && Math.abs(step) > 1e-6; round++) {
      double surplus = 0;
      double slope = 0;
      for (int i = 0; i < rates.length; i++) {
        double value = shares[i] * Exponentials.exp(durations[i] * (rates[i] - rate));
        surplus += value - shares[i];
        slope += durations[i] * value;
      }
      step = surplus / slope;
      rate += step;
    }
    return Exponentials.exp(rate) - 1;
  }
}
