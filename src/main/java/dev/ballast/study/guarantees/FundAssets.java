package dev.ballast.study.guarantees;

import dev.ballast.study.guarantees.FundTerms.FundBond;
import dev.ballast.study.guarantees.FundTerms.Matching;
import dev.ballast.study.guarantees.FundTerms.Variant;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A fund's assets along one path: its initial bonds, the new money that it rolls over at a constant
 * maturity, and its cash and income in the current year. Not thread-safe.
 */
final class FundAssets {
  private final FundTerms terms;
  private final Variant variant;
  private final FundBond[] bonds;
  private final double[] mix;

  /** The discount factor for each bond's constant spread, by bond and term. */
  private final double[][] spreadDiscounts;

  private final double[] nominal;
  private final double[] book;
  private final double[] market;
  private final double[] rolled;
  private double cash;
  private double income;

  FundAssets(FundTerms terms, Variant variant, List<Double> spreads) {
    this.terms = terms;
    this.variant = variant;
    bonds = terms.bonds().toArray(FundBond[]::new);
    mix = terms.mix().stream().mapToDouble(share -> share).toArray();
    spreadDiscounts = new double[bonds.length][];
    for (int i = 0; i < bonds.length; i++) {
      double spread = spreads.get(i);
      spreadDiscounts[i] =
          IntStream.rangeClosed(0, bonds[i].maturity())
              .mapToDouble(term -> StrictMath.exp(-spread * term))
              .toArray();
    }
    nominal = new double[bonds.length];
    book = new double[bonds.length];
    market = new double[bonds.length];
    rolled = new double[mix.length];
  }

  void reset() {
    for (int i = 0; i < bonds.length; i++) {
      nominal[i] = bonds[i].nominal();
      book[i] = bonds[i].bookValue();
      market[i] = bonds[i].marketValue();
    }
    Arrays.fill(rolled, 0);
    cash = 0;
  }

  double bookValue() {
    return sum(book) + sum(rolled) + cash;
  }

  double marketValue() {
    return sum(market) + sum(rolled) + cash;
  }

  double cash() {
    return cash;
  }

  /** This year's income, at book value. */
  double income() {
    return income;
  }

  /** Pays cash out of the fund. A negative amount is paid in. */
  void pay(double amount) {
    cash -= amount;
  }

  /** Moves to a year's end: collects coupons and redemptions, and sells what is rolled over. */
  void earn(SovereignPath path, int year) {
    income = 0;
    for (int i = 0; i < bonds.length; i++) {
      if (nominal[i] > 0) {
        earn(path, year, i);
      }
    }
    for (int curve = 0; curve < rolled.length; curve++) {
      if (rolled[curve] != 0) {
        int term = terms.reinvestment();
        double growth =
            path.price(curve, variant.risks(), year, term - 1)
                / path.price(curve, variant.risks(), year - 1, term);
        double proceeds =
            rolled[curve]
                * growth
                * (terms.spreadLosses() ? path.spreadDiscount(curve, variant.risks(), year) : 1);
        income += proceeds - rolled[curve];
        cash += proceeds;
        rolled[curve] = 0;
      }
    }
  }

  private void earn(SovereignPath path, int year, int i) {
    FundBond bond = bonds[i];
    int left = bond.maturity() - year;
    boolean shrinking = variant.matching() == Matching.CERTAINTY_EQUIVALENT;
    if (shrinking) {
      // The payments shrink but the book value does not: the accounts recognise the loss later.
      nominal[i] *= spreadDiscounts[i][1];
    } else if (terms.spreadLosses()) {
      double kept =
          spreadDiscounts[i][1] * path.spreadDiscount(bond.curve(), variant.risks(), year);
      nominal[i] *= kept;
      revalue(i, book[i] * kept);
    }
    cash += nominal[i] * bond.coupon();
    income += nominal[i] * bond.coupon();
    if (bond.immobilised()) {
      double redemption = nominal[i] * (shrinking ? spreadDiscounts[i][left] : 1);
      revalue(i, book[i] + (redemption - book[i]) / (left + 1));
    }
    double annuity = 0;
    double last = 1;
    for (int term = 1; term <= left; term++) {
      last = path.price(bond.curve(), variant.risks(), year, term) * spreadDiscounts[i][term];
      annuity += last;
    }
    market[i] = nominal[i] * (bond.coupon() * annuity + last);
    if (left == 0) {
      sell(i, 1);
    }
  }

  private void revalue(int i, double value) {
    income += value - book[i];
    book[i] = value;
  }

  /** Sells bonds pro rata until there is this much cash, or nothing more can be sold. */
  void raise(double needed) {
    sell(needed - cash, i -> market[i]);
  }

  /** Sells the bonds of each issuer that would exceed its share once this much has been paid. */
  void trimToMix(double due) {
    double total = Math.max(marketValue() - due, sum(market));
    for (int curve = 0; curve < mix.length; curve++) {
      int issuer = curve;
      sell(held(curve) - mix[curve] * total, i -> bonds[i].curve() == issuer ? market[i] : 0);
    }
  }

  /** Realises gains of this amount, or losses if it is negative, as far as there are any. */
  void realise(double amount) {
    double sign = Math.signum(amount);
    sell(Math.abs(amount), i -> Math.max(sign * (market[i] - book[i]), 0));
  }

  /**
   * Sells the same share of every saleable bond that contributes, so that the contributions add up
   * to the wanted amount.
   */
  private void sell(double wanted, IntToDoubleFunction gives) {
    double available = 0;
    for (int i = 0; wanted > 0 && i < bonds.length; i++) {
      available += bonds[i].immobilised() ? 0 : gives.applyAsDouble(i);
    }
    for (int i = 0; available > 0 && i < bonds.length; i++) {
      if (!bonds[i].immobilised() && gives.applyAsDouble(i) > 0) {
        sell(i, Math.min(wanted / available, 1));
      }
    }
  }

  private void sell(int i, double share) {
    cash += share * market[i];
    income += share * (market[i] - book[i]);
    nominal[i] *= 1 - share;
    book[i] *= 1 - share;
    market[i] *= 1 - share;
  }

  /**
   * Invests the cash in new bonds, split by the mix. Under a constant mix it goes to the issuers
   * that are below their share.
   */
  void invest() {
    double total = marketValue();
    boolean constant = variant.strategy() == FundTerms.Strategy.CONSTANT_MIX;
    for (int curve = 0; curve < mix.length; curve++) {
      rolled[curve] = constant ? Math.max(mix[curve] * total - held(curve), 0) : mix[curve];
    }
    double wanted = sum(rolled);
    if (wanted > 0) {
      for (int curve = 0; curve < mix.length; curve++) {
        rolled[curve] *= cash / wanted;
      }
      cash = 0;
    }
  }

  private double held(int curve) {
    double value = 0;
    for (int i = 0; i < bonds.length; i++) {
      value += bonds[i].curve() == curve ? market[i] : 0;
    }
    return value;
  }

  private static double sum(double[] amounts) {
    double sum = 0;
    for (double amount : amounts) {
      sum += amount;
    }
    return sum;
  }
}
