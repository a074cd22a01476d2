package dev.ballast.study.drivers;

import dev.ballast.model.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Arellano and Bond's (1991) estimator, with errors that are robust within units. After two steps
 * they carry Windmeijer's (2005) correction.
 */
final class DifferenceGmm {
  /** Singular values below this share of the largest are treated as rounding error. */
  private static final double RANK_TOLERANCE = 1e-12;

  private final List<UnitEquations> units;
  private final RealMatrix zx;
  private final RealVector zy;
  private final Inverse firstWeight;
  private final Inverse secondWeight;
  private final Step last;
  private final RealMatrix covariance;

  /** A generalised inverse, and the rank of what was inverted. */
  private record Inverse(RealMatrix matrix, int rank) {
    /**
     * Inverts a matrix, scaling it to a unit diagonal first so that the rank does not depend on the
     * variables' units.
     */
    static Inverse of(RealMatrix symmetric) {
      RealMatrix scale =
          MatrixUtils.createRealDiagonalMatrix(
              IntStream.range(0, symmetric.getRowDimension())
                  .mapToDouble(
                      i ->
                          symmetric.getEntry(i, i) > 0
                              ? 1 / Math.sqrt(symmetric.getEntry(i, i))
                              : 0)
                  .toArray());
      SingularValueDecomposition parts =
          new SingularValueDecomposition(scale.multiply(symmetric).multiply(scale));
      double[] sizes = parts.getSingularValues();
      double[] inverted =
          Arrays.stream(sizes)
              .map(size -> size > RANK_TOLERANCE * sizes[0] ? 1 / size : 0)
              .toArray();
      RealMatrix inverse =
          parts
              .getV()
              .multiply(MatrixUtils.createRealDiagonalMatrix(inverted))
              .multiply(parts.getUT());
      return new Inverse(
          scale.multiply(inverse).multiply(scale),
          (int) Arrays.stream(inverted).filter(size -> size != 0).count());
    }
  }

  /**
   * The estimate under one weighting.
   *
   * @param bread the inverse of X'Z W Z'X
   * @param projection turns moments into coefficients
   */
  private record Step(RealMatrix bread, RealMatrix projection, RealVector coefficients) {}

  DifferenceGmm(List<UnitEquations> units, int steps) {
    this.units = units;
    zx = sum(unit -> unit.z().transposeMultiply(unit.x()));
    zy = vectorSum(unit -> unit.z().preMultiply(unit.y()));
    firstWeight =
        Inverse.of(sum(unit -> unit.z().transposeMultiply(unit.errorPattern().multiply(unit.z()))));
    Step first =
        step(
            firstWeight,
            "The coefficients cannot be told apart: a factor never changes, follows from the"
                + " others, or is the same for all units beside --period-effects. Leave it out.");
    RealMatrix spread = sum(unit -> moments(unit, first).outerProduct(moments(unit, first)));
    secondWeight = Inverse.of(spread);
    RealMatrix robust = first.projection().multiply(spread).multiplyTransposed(first.projection());
    last =
        steps == 1
            ? first
            : step(
                secondWeight,
                "There are too few units for a second step with so many coefficients. Use --steps"
                    + " 1.");
    covariance = steps == 1 ? robust : corrected(first, robust);
  }

  private Step step(Inverse weight, String otherwise) {
    RealMatrix weighted = zx.transposeMultiply(weight.matrix());
    Inverse bread = Inverse.of(weighted.multiply(zx));
    if (bread.rank() < zx.getColumnDimension()) {
      throw new Refusal(otherwise);
    }
    RealMatrix projection = bread.matrix().multiply(weighted);
    return new Step(bread.matrix(), projection, projection.operate(zy));
  }

  /**
   * Windmeijer's correction, which allows for the second step's weights having been estimated in
   * the first.
   */
  private RealMatrix corrected(Step first, RealMatrix firstCovariance) {
    RealVector pull = secondWeight.matrix().operate(vectorSum(unit -> moments(unit, last)));
    RealMatrix drift =
        last.projection()
            .multiply(
                sum(
                    unit -> {
                      RealMatrix own = unit.z().transposeMultiply(unit.x());
                      RealVector moments = moments(unit, first);
                      return own.scalarMultiply(moments.dotProduct(pull))
                          .add(moments.outerProduct(own.preMultiply(pull)));
                    }));
    RealMatrix cross = drift.multiply(last.bread());
    return last.bread()
        .add(cross)
        .add(cross.transpose())
        .add(drift.multiply(firstCovariance).multiplyTransposed(drift));
  }

  RealVector coefficients() {
    return last.coefficients();
  }

  double standardError(int term) {
    return Math.sqrt(covariance.getEntry(term, term));
  }

  /** The number of linearly independent instruments. */
  int instruments() {
    return firstWeight.rank();
  }

  /** Whether the moments' covariance had no true inverse, as with more instruments than units. */
  boolean isSingular() {
    return secondWeight.rank() < instruments();
  }

  /** Hansen's test of the instruments. */
  double hansen() {
    RealVector moments = vectorSum(unit -> moments(unit, last));
    return moments.dotProduct(secondWeight.matrix().operate(moments));
  }

  /** Wald's test that the first coefficients are all zero; NaN if too few units determine it. */
  double wald(int terms) {
    RealVector tested = coefficients().getSubVector(0, terms);
    Inverse precision = Inverse.of(covariance.getSubMatrix(0, terms - 1, 0, terms - 1));
    return precision.rank() < terms
        ? Double.NaN
        : tested.dotProduct(precision.matrix().operate(tested));
  }

  /**
   * Arellano and Bond's test for autocorrelation of this order. It is standard normal if there is
   * none.
   */
  double autocorrelation(int order) {
    Function<UnitEquations, RealVector> earlier =
        unit -> unit.lagged(unit.residuals(coefficients()), order);
    ToDoubleFunction<UnitEquations> product =
        unit -> earlier.apply(unit).dotProduct(unit.residuals(coefficients()));
    RealVector exposure = vectorSum(unit -> unit.x().preMultiply(earlier.apply(unit)));
    RealVector mixed =
        vectorSum(unit -> moments(unit, last).mapMultiply(product.applyAsDouble(unit)));
    double variance =
        units.stream().mapToDouble(product).map(value -> value * value).sum()
            - 2 * exposure.dotProduct(last.projection().operate(mixed))
            + exposure.dotProduct(covariance.operate(exposure));
    return units.stream().mapToDouble(product).sum() / Math.sqrt(variance);
  }

  private static RealVector moments(UnitEquations unit, Step step) {
    return unit.z().preMultiply(unit.residuals(step.coefficients()));
  }

  private RealMatrix sum(Function<UnitEquations, RealMatrix> term) {
    return units.stream().map(term).reduce(RealMatrix::add).orElseThrow();
  }

  private RealVector vectorSum(Function<UnitEquations, RealVector> term) {
    return units.stream().map(term).reduce(RealVector::add).orElseThrow();
  }
}
