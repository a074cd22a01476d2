package dev.ballast.validation;

import dev.ballast.taxonomy.KeyedCells;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/**
 * A number that may be out by a margin, either way, because the cells behind it are rounded. The
 * arithmetic is that of Eurofiling's interval functions, which EIOPA's validations use.
 */
record Interval(BigDecimal value, BigDecimal margin) {
  static final Interval ZERO = exactly(BigDecimal.ZERO);

  /** Far more digits than any cell has, and few enough that a long product stays quick. */
  private static final MathContext DIGITS = new MathContext(80);

  static Interval exactly(BigDecimal value) {
    return new Interval(value, BigDecimal.ZERO);
  }

  /** A cell stands for half a unit of its last declared decimal, either way. */
  static Interval of(String number, int decimals) {
    return new Interval(
        new BigDecimal(number),
        decimals == KeyedCells.EXACT ? BigDecimal.ZERO : BigDecimal.valueOf(5, decimals + 1));
  }

  Interval plus(Interval other) {
    return new Interval(value.add(other.value, DIGITS), margin.add(other.margin, DIGITS));
  }

  Interval negated() {
    return new Interval(value.negate(), margin);
  }

  Interval abs() {
    return new Interval(value.abs(), margin);
  }

  Interval times(Interval other) {
    BigDecimal spread =
        value
            .abs()
            .add(margin, DIGITS)
            .multiply(other.margin, DIGITS)
            .add(other.value.abs().multiply(margin, DIGITS), DIGITS);
    return new Interval(value.multiply(other.value, DIGITS), spread);
  }

  /** The quotient; empty if the divisor may be 0. */
  Optional<Interval> over(Interval other) {
    BigDecimal nearest = other.value.abs().subtract(other.margin, DIGITS);
    if (nearest.signum() <= 0) {
      return Optional.empty();
    }
    BigDecimal quotient = value.divide(other.value, DIGITS);
    return Optional.of(
        new Interval(
            quotient,
            value
                .abs()
                .add(margin, DIGITS)
                .divide(nearest, DIGITS)
                .subtract(quotient.abs(), DIGITS)));
  }

  /** EIOPA's square root allows nothing for the rounding of the cells under it. */
  Interval sqrt() {
    return exactly(value.max(BigDecimal.ZERO).sqrt(MathContext.DECIMAL128));
  }
}
