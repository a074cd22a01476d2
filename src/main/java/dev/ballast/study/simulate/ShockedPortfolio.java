package dev.ballast.study.simulate;

import dev.ballast.model.ReferencePortfolio.Part;
import dev.ballast.study.history.ModelPortfolio;
import dev.ballast.study.history.ModelPortfolio.PricedBond;
import dev.ballast.study.history.VaRules;
import dev.ballast.study.history.VaRules.PartRates;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A portfolio's risk-corrected spread by EIOPA's method, on many paths of its model bonds' spreads.
 * Each bond's correction comes from its schedule, and the rest from a sample of the rules.
 */
final class ShockedPortfolio {

  private final ModelPortfolio portfolio;
  private final List<PricedBond> bonds;
  private final double[] spreadsToday;
  private final int[] factors;

  /** The move in each bond's spread for each unit of its factor. */
  private final double[] loadings;

  ShockedPortfolio(
      ModelPortfolio portfolio, boolean national, SpreadHistory history, FactorFits fits) {
    this.portfolio = portfolio;
    bonds = portfolio.bonds();
    spreadsToday = bonds.stream().mapToDouble(PricedBond::spread).toArray();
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

  OnPaths on(double[][] deviations) {
    return new OnPaths(deviations);
  }

  /**
   * The portfolio on each path. Its yields depend on no regime, so all share them. Safe to share
   * between threads.
   */
  final class OnPaths {
    private final double[][] deviations;
    private final Map<Part, PartYields> parts = new EnumMap<>(Part.class);

    private OnPaths(double[][] deviations) {
      this.deviations = deviations;
      for (Part part : Part.values()) {
        int[] own =
            IntStream.range(0, bonds.size()).filter(i -> bonds.get(i).part() == part).toArray();
        parts.put(
            part,
            new PartYields(
                portfolio.bonds(part),
                deviations[0].length,
                (path, spreads) -> {
                  for (int k = 0; k < own.length; k++) {
                    spreads[k] = spread(own[k], path);
                  }
                }));
      }
    }

    double today(VaRules rules) {
      return rules.rcs(portfolio).rcs();
    }

    /** The spread on one path, using the close's own internal rate and the rules themselves. */
    double exactly(VaRules rules, int path) {
      List<PricedBond> moved =
          IntStream.range(0, bonds.size())
              .mapToObj(i -> bonds.get(i).withSpread(spread(i, path)))
              .toList();
      return rules
          .rcs(
              new ModelPortfolio(
                  portfolio.name(),
                  portfolio.governmentWeight(),
                  portfolio.corporateWeight(),
                  moved))
          .rcs();
    }

    /**
     * The approximate spread on every path, assuming that the government and corporate parts are
     * additive. The caller checks that against the rules.
     */
    double[] quickly(VaRules rules) {
      PartRates none = new PartRates(0, 0);
      double[] sums = new double[deviations[0].length];
      Arrays.fill(sums, -rules.rcs(portfolio, none, none).rcs());
      parts.forEach(
          (part, yields) -> {
            double[] spreads = yields.spreads();
            double[] corrections = yields.corrections(rules);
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
                    Range.of(spreads),
                    Range.of(corrections));
            for (int path = 0; path < sums.length; path++) {
              sums[path] += schedule.at(spreads[path], corrections[path])[0];
            }
          });
      return sums;
    }

    private double spread(int bond, int path) {
      return spreadsToday[bond] + loadings[bond] * deviations[factors[bond]][path];
    }
  }
}
