package dev.ballast.study.rates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.jspecify.annotations.Nullable;

/**
 * Fits a factor to zero-coupon prices by least squares. For a given speed and volatility the start
 * and level follow from a linear problem, so only those two are searched, each over its whole
 * range.
 */
public final class PriceFit {
  public static final double LEAST_SPEED = 0.01;
  public static final double MOST_SPEED = 1;

  /**
   * A higher volatility would only improve the fit through convexity, and implies moves that no
   * market has seen.
   */
  private static final double MOST_GAUSSIAN_VOLATILITY = 0.02;

  private static final int GRID = 12;
  private static final int NEWTON_STEPS = 3;

  private final PriceModel model;
  private final List<Target> targets;
  private final StatedFactor stated;

  /**
   * A market price.
   *
   * @param others the product of the prices of the model's other factors
   */
  public record Target(double years, double price, double others) {}

  /** A factor, and the root mean square of its errors in price. */
  private record Trial(MeanReverting factor, double error) {}

  public PriceFit(PriceModel model, List<Target> targets, StatedFactor stated) {
    this.model = model;
    this.targets = List.copyOf(targets);
    this.stated = stated;
  }

  /**
   * Fits every parameter that is not stated. A CIR factor's fitted parameters keep to Feller's
   * condition.
   */
  public MeanReverting fit() {
    return overSpeeds(
            speed -> {
              if (stated.volatility() != null) {
                return trial(speed, stated.volatility());
              }
              if (model != PriceModel.CIR) {
                return search(
                    0.0001, MOST_GAUSSIAN_VOLATILITY, volatility -> trial(speed, volatility));
              }
              double most = stated.level() == null ? 0.5 : Math.sqrt(2 * speed * stated.level());
              return search(0.001, Math.max(most, 0.002), volatility -> trial(speed, volatility));
            })
        .factor();
  }

  /** Like {@link #fit()}, but an unstated volatility is a function of the speed. */
  public MeanReverting fit(DoubleUnaryOperator volatilityAtSpeed) {
    return overSpeeds(
            speed ->
                trial(
                    speed,
                    stated.volatility() != null
                        ? stated.volatility()
                        : volatilityAtSpeed.applyAsDouble(speed)))
        .factor();
  }

  public double price(MeanReverting factor, Target target) {
    return target.others() * model.price(factor, target.years());
  }

  /** The root mean square of the errors in price. */
  public double error(MeanReverting factor) {
    double sum = 0;
    for (Target target : targets) {
      double gap = price(factor, target) - target.price();
      sum += gap * gap;
    }
    return Math.sqrt(sum / targets.size());
  }

  public double largestRelativeError(MeanReverting factor) {
    return targets.stream()
        .mapToDouble(target -> Math.abs(price(factor, target) / target.price() - 1))
        .max()
        .orElseThrow();
  }

  private Trial overSpeeds(DoubleFunction<Trial> trial) {
    return stated.speed() != null
        ? trial.apply(stated.speed())
        : search(LEAST_SPEED, MOST_SPEED, trial);
  }

  /**
   * Searches a geometric grid first, because there may be several local minima, and then refines
   * the best point.
   */
  private static Trial search(double least, double most, DoubleFunction<Trial> trial) {
    IntToDoubleFunction node =
        i -> least * StrictMath.pow(most / least, (double) Math.max(0, Math.min(GRID, i)) / GRID);
    List<Trial> grid =
        IntStream.rangeClosed(0, GRID).mapToObj(i -> trial.apply(node.applyAsDouble(i))).toList();
    Trial best = Collections.min(grid, Comparator.comparingDouble(Trial::error));
    int at = grid.indexOf(best);
    Trial refined =
        trial.apply(
            new BrentOptimizer(1e-4, 1e-9)
                .optimize(
                    new MaxEval(500),
                    GoalType.MINIMIZE,
                    new UnivariateObjectiveFunction(value -> trial.apply(value).error()),
                    new SearchInterval(node.applyAsDouble(at - 1), node.applyAsDouble(at + 1)))
                .getPoint());
    return refined.error() < best.error() ? refined : best;
  }

  /** The best start and level: each is stated, free, or at its lower bound. */
  private Trial trial(double speed, double volatility) {
    boolean bounded = model == PriceModel.CIR;
    double leastLevel = volatility * volatility / (2 * speed);
    double[][] terms = new double[targets.size()][];
    for (int i = 0; i < terms.length; i++) {
      double years = targets.get(i).years();
      double rest = model.logPrice(new MeanReverting(0, speed, 0, volatility), years);
      terms[i] =
          new double[] {
            rest + StrictMath.log(targets.get(i).others()),
            model.logPrice(new MeanReverting(1, speed, 0, volatility), years) - rest,
            model.logPrice(new MeanReverting(0, speed, 1, volatility), years) - rest
          };
    }
    List<Trial> trials = new ArrayList<>();
    for (double start : choices(stated.start(), bounded, 0)) {
      for (double level : choices(stated.level(), bounded, leastLevel)) {
        double[] solved = solve(terms, start, level);
        if (!bounded || (solved[0] >= 0 && (stated.level() != null || solved[1] >= leastLevel))) {
          MeanReverting factor = new MeanReverting(solved[0], speed, solved[1], volatility);
          double error = error(factor);
          trials.add(new Trial(factor, Double.isNaN(error) ? Double.MAX_VALUE : error));
        }
      }
    }
    return Collections.min(trials, Comparator.comparingDouble(Trial::error));
  }

  /** NaN stands for a free parameter. */
  private static double[] choices(@Nullable Double stated, boolean bounded, double least) {
    return stated != null
        ? new double[] {stated}
        : bounded ? new double[] {Double.NaN, least} : new double[] {Double.NaN};
  }

  /** Gauss-Newton, starting from the fit of the logarithms. */
  private double[] solve(double[][] terms, double fixedStart, double fixedLevel) {
    boolean freeStart = Double.isNaN(fixedStart);
    boolean freeLevel = Double.isNaN(fixedLevel);
    double start = freeStart ? 0 : fixedStart;
    double level = freeLevel ? 0 : fixedLevel;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double xx = 0;
      double xm = 0;
      double mm = 0;
      double xe = 0;
      double me = 0;
      for (int i = 0; i < terms.length; i++) {
        double market = targets.get(i).price();
        double log = terms[i][0] + terms[i][1] * start + terms[i][2] * level;
        double price = step == 0 ? market : StrictMath.exp(log);
        double gap = step == 0 ? market * (StrictMath.log(market) - log) : market - price;
        double x = price * terms[i][1];
        double m = price * terms[i][2];
        xx += x * x;
        xm += x * m;
        mm += m * m;
        xe += x * gap;
        me += m * gap;
      }
      double determinant = xx * mm - xm * xm;
      if (freeStart && freeLevel && determinant > 1e-10 * xx * mm) {
        start += (mm * xe - xm * me) / determinant;
        level += (xx * me - xm * xe) / determinant;
      } else if (freeStart && freeLevel) {
        // One maturity cannot separate the start from the level, so make them equal.
        double both = (xe + me) / (xx + 2 * xm + mm);
        start += both;
        level += both;
      } else {
        start += freeStart ? xe / xx : 0;
        level += freeLevel ? me / mm : 0;
      }
    }
    return new double[] {start, level};
  }
}
