package dev.ballast.va;

import dev.ballast.model.Refusal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hipparchus.analysis.solvers.BrentSolver;

/** The internal effective rate of a portfolio of zero-coupon model bonds. */
public final class InternalRate {
  private static final double MARGIN = 1e-6;

  private InternalRate() {}

  /** A zero-coupon model bond: its price is its share, and it earns its rate until its duration. */
  public record Position(double share, double duration, double rate) {}

  /**
   * The single rate at which the bonds' discounted payments equal their total price; 0 if there are
   * no bonds.
   */
  public static double of(List<Position> positions) {
    if (positions.isEmpty()) {
      return 0;
    }
    DoubleSummaryStatistics rates =
        positions.stream().mapToDouble(Position::rate).summaryStatistics();
    if (!(rates.getMin() - MARGIN > -1 && rates.getMax() < 1)) {
      throw new Refusal(
          "A model bond's yield is not between -100% and 100%. Check the spreads and the risk"
              + " correction.");
    }
    return new BrentSolver(1e-15, 1e-15, 0)
        .solve(
            500,
            rate -> surplus(positions, rate),
            rates.getMin() - MARGIN,
            rates.getMax() + MARGIN);
  }

  private static double surplus(List<Position> positions, double rate) {
    double sum = 0;
    for (Position position : positions) {
      sum +=
          position.share()
              * (StrictMath.pow((1 + position.rate()) / (1 + rate), position.duration()) - 1);
    }
    return sum;
  }
}
