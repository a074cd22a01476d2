package dev.ballast.study.guarantees;

import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import dev.ballast.study.Tally;
import dev.ballast.study.guarantees.FundTerms.Accounting;
import dev.ballast.study.guarantees.FundTerms.FundBond;
import dev.ballast.study.guarantees.FundTerms.Strategy;
import dev.ballast.study.guarantees.FundTerms.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Runs a fund year by year along paths, and tallies the guarantees' cost. Not thread-safe. */
final class FundProjection {
  /** A reserve below this share of its initial value counts as run off. */
  private static final double RUN_OFF = 1e-12;

  private final FundTerms terms;
  private final Variant variant;
  private final FundAssets assets;

  /** The discounted cost of the guarantee over all years. */
  final Tally value = new Tally(0);

  /** The discounted value of all that leaves the fund, divided by its initial market value. */
  final Tally leakage = new Tally(1);

  /** By year from the first: the discounted cost, and the fund's return while it lasts. */
  final List<Tally> costs = new ArrayList<>();

  final List<Tally> returns = new ArrayList<>();

  FundProjection(FundTerms terms, Variant variant, List<Double> spreads) {
    this.terms = terms;
    this.variant = variant;
    this.assets = new FundAssets(terms, variant, spreads);
    for (int year = 0; year < terms.years(); year++) {
      costs.add(new Tally(0));
      returns.add(new Tally(0));
    }
  }

  /**
   * The continuous spread at which the model gives a bond its market value. The z-spread discounts
   * by it; the certainty equivalent shrinks the payments by it.
   */
  static double spread(FundBond bond, SovereignModel model, SovereignModel.Risks risks) {
    double[] prices =
        IntStream.rangeClosed(0, bond.maturity())
            .mapToDouble(term -> model.price(bond.curve(), risks, term))
            .toArray();
    DoubleUnaryOperator surplus =
        spread ->
            IntStream.rangeClosed(1, bond.maturity())
                    .mapToDouble(
                        term ->
                            (bond.coupon() + (term == bond.maturity() ? 1 : 0))
                                * prices[term]
                                * StrictMath.exp(-spread * term))
                    .sum()
                - bond.marketValue() / bond.nominal();
    if (!(surplus.applyAsDouble(-0.5) > 0 && surplus.applyAsDouble(1) < 0)) {
      throw new Refusal(
          "No sensible spread explains the market value of the fund's bond of %s years and nominal %s. Check it."
              .formatted(bond.maturity(), Numbers.plain(bond.nominal())));
    }
    return new BrentSolver(1e-14, 1e-14, 0).solve(500, surplus::applyAsDouble, -0.5, 1);
  }

  void run(SovereignPath path) {
    assets.reset();
    double reserve = terms.reserve();
    assets.pay(Math.min(carried() - reserve, 0));
    assets.invest();
    double start = assets.marketValue();
    double deflator = 1;
    double cost = 0;
    double released = 0;
    for (int year = 1; year <= terms.years(); year++) {
      if (reserve < RUN_OFF * terms.reserve()) {
        costs.get(year - 1).add(0);
        continue;
      }
      double leaving = terms.payouts().get(year - 1);
      double earned = earn(path, year, leaving * reserve);
      double shared = terms.participation() * (earned - terms.fee());
      deflator *= path.discount(year);
      double floorlet = deflator * reserve * Math.max(terms.guarantee() - shared, 0);
      cost += floorlet;
      costs.get(year - 1).add(floorlet);
      returns.get(year - 1).add(earned);

      double credited = reserve * (1 + Math.max(shared, terms.guarantee()));
      reserve = (terms.compounding() ? credited : reserve) * (1 - leaving);
      assets.pay(credited - reserve);
      // Shareholders make up any shortfall, and take a surplus as far as it is in cash.
      double transfer = Math.min(carried() - reserve, assets.cash());
      assets.pay(transfer);
      released += deflator * (credited - reserve + transfer);
      assets.invest();
    }
    value.add(cost);
    leakage.add((released + deflator * assets.marketValue()) / start);
  }

  /**
   * The year's return, after the sales needed for payments, for the strategy and for steering the
   * return.
   */
  private double earn(SovereignPath path, int year, double due) {
    double opening = carried();
    assets.earn(path, year);
    assets.raise(due);
    if (variant.strategy() == Strategy.CONSTANT_MIX) {
      assets.trimToMix(due);
    }
    if (variant.accounting() == Accounting.MARKET) {
      return assets.marketValue() / opening - 1;
    }
    if (terms.steering()) {
      assets.realise(
          (terms.guarantee() / terms.participation() + terms.fee()) * opening - assets.income());
    }
    return assets.income() / opening;
  }

  private double carried() {
    return variant.accounting() == Accounting.BOOK ? assets.bookValue() : assets.marketValue();
  }
}
