package dev.ballast.capital.scr;

import dev.ballast.model.Derivative;
import dev.ballast.valuation.Derivatives;
import java.util.List;

/**
 * How much some derivatives lower the loss in each market shock. It is negative if they add to it.
 */
record DerivativeRelief(Derivatives all, List<Derivative> some) {
  double in(Derivative.Stress stress, String currency) {
    return all.losses(stress, currency).relief(some);
  }

  List<String> currencies() {
    return some.stream().flatMap(row -> row.currencies().stream()).distinct().toList();
  }

  /** The most that they can lower a charge which takes the worse of two shocks in each currency. */
  double atMost(Derivative.Stress one, Derivative.Stress other, List<String> currencies) {
    return currencies.stream()
        .mapToDouble(currency -> Math.max(Math.max(in(one, currency), in(other, currency)), 0))
        .sum();
  }
}
