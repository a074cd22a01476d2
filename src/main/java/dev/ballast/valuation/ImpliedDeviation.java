package dev.ballast.valuation;

import java.util.OptionalDouble;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Inverts Black's formula, for an option of which only the value is known. */
public final class ImpliedDeviation {
  private static final double LOWEST = 1.0 / 1000;
  private static final double HIGHEST = 4;

  private ImpliedDeviation() {}

  /**
   * The volatility times the square root of the time to expiry, at which an option has this
   * undiscounted value. It is close to zero for an option with no time value, and empty for one
   * that is worth more than any volatility explains.
   */
  public static OptionalDouble of(boolean call, double forward, double strike, double value) {
    UnivariateFunction excess =
        deviation -> OptionFormulas.lognormal(call, forward, strike, deviation) - value;
    if (!(excess.value(HIGHEST) > 0)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        excess.value(LOWEST) >= 0
            ? LOWEST
            : new BrentSolver(1e-10).solve(1000, excess, LOWEST, HIGHEST));
  }
}
