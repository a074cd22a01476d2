package dev.ballast.eiopa;

import dev.ballast.curve.SmithWilsonStructure;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Location;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Publication;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Checks that a publication is consistent. It holds some data in two forms, and the regime decides
 * which a close reads. An edit to only one form must be refused, or it would be half applied.
 */
final class CurveChecks {
  /** One unit in the fifth decimal, plus a margin for floating-point noise. */
  private static final double ROUNDING = 1.01e-5;

  private CurveChecks() {}

  static void check(Publication publication) {
    Problems problems = new Problems();
    for (AreaCurves area : publication.areas().values()) {
      double va = area.va() == null ? 0 : area.va();
      double[] calibrated = SmithWilsonStructure.unroundedRates(area, AreaCurves.YEARS);
      firstGap(AreaCurves.YEARS, year -> area.basic().at(year) - calibrated[year - 1])
          .ifPresent(
              year ->
                  problems.add(
                      Location.NOWHERE,
                      "The basic rate of %s at %s years does not follow from its UFR, alpha and calibration vector. To use a curve of your own, remove that area's vector. See %s."
                          .formatted(area.area(), year, area.basic().citation())));
      firstGap(
              Math.min(area.lastLiquidPoint(), AreaCurves.YEARS),
              year -> area.withVa().at(year) - area.basic().at(year) - va)
          .ifPresent(
              year ->
                  problems.add(
                      Location.NOWHERE,
                      "The rate with VA of %s at %s years is not the basic rate plus its VA of %s. See %s."
                          .formatted(
                              area.area(),
                              year,
                              Numbers.basisPoints(va),
                              area.withVa().citation())));
    }
    problems.refuseIfAny();
  }

  private static OptionalInt firstGap(int lastYear, IntToDoubleFunction gap) {
    return IntStream.rangeClosed(1, lastYear)
        .filter(year -> !(Math.abs(gap.applyAsDouble(year)) <= ROUNDING))
        .findFirst();
  }
}
