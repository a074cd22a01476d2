package dev.ballast.facts;

import static dev.ballast.model.Numbers.basisPoints;
import static dev.ballast.model.Numbers.percent;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * A model bond's risk correction at any spread: a fixed part, plus a share of the spread in each
 * band, up to a cap. Rules build it without seeing the current spread, so one answer serves every
 * stress.
 */
public record RiskCorrection(double fixed, List<Band> bands, double cap) {

  /** A share of the part of the spread that lies between two levels. */
  public record Band(double from, double to, double share) {
    double width(double spread) {
      return Math.max(Math.min(spread, to) - from, 0);
    }
  }

  public RiskCorrection {
    bands = List.copyOf(bands);
  }

  /** A risk correction that does not depend on the spread. */
  public static RiskCorrection fixedAt(double correction) {
    return new RiskCorrection(correction, List.of(), Double.POSITIVE_INFINITY);
  }

  public static RiskCorrection inBands() {
    return fixedAt(0);
  }

  public RiskCorrection between(double from, double to, double share) {
    return new RiskCorrection(
        fixed, Stream.concat(bands.stream(), Stream.of(new Band(from, to, share))).toList(), cap);
  }

  public RiskCorrection above(double from, double share) {
    return between(from, Double.POSITIVE_INFINITY, share);
  }

  public RiskCorrection cappedAt(double most) {
    return new RiskCorrection(fixed, bands, most);
  }

  public double at(double spread) {
    double sum = fixed;
    for (Band band : bands) {
      sum += band.share() * band.width(spread);
    }
    return Math.min(sum, cap);
  }

  /** Spells out the arithmetic of {@link #at}, band by band, for the trace. */
  public String workings(double spread) {
    StringJoiner terms = new StringJoiner(" + ");
    if (fixed != 0 || bands.isEmpty()) {
      terms.add(basisPoints(fixed) + ", whatever the spread");
    }
    for (int i = 0; i < bands.size(); i++) {
      Band band = bands.get(i);
      String range =
          Double.isInfinite(band.to())
              ? "above " + basisPoints(band.from())
              : "from " + basisPoints(band.from()) + " to " + basisPoints(band.to());
      terms.add(
          "%s x %s (band %s, %s)"
              .formatted(percent(band.share()), basisPoints(band.width(spread)), i + 1, range));
    }
    return terms + (Double.isInfinite(cap) ? "" : ", capped at " + basisPoints(cap));
  }
}
