package dev.ballast.facts;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The share of its value that a bond loses in the spread shock, by modified duration. A band
 * includes its upper edge.
 */
public record SpreadStress(List<Band> bands, double leastDuration, double cap) {

  /** Beyond the duration {@code from}, the loss is {@code base + slope x (duration - from)}. */
  public record Band(double from, double base, double slope) {}

  public SpreadStress {
    bands = bands.stream().sorted(Comparator.comparingDouble(Band::from)).toList();
  }

  public static SpreadStress none() {
    return new SpreadStress(List.of(new Band(0, 0, 0)), 0, 0);
  }

  public static SpreadStress linear(double base, double slope, double leastDuration, double cap) {
    return new SpreadStress(List.of(new Band(0, base, slope)), leastDuration, cap);
  }

  /**
   * Builds the stress from a row of bases and a row of slopes, both keyed by the bands' lower
   * edges.
   */
  public static SpreadStress of(
      Lookup<Double> bases, Lookup<Double> slopes, double leastDuration, double cap) {
    List<Band> bands =
        Stream.concat(bases.keys().stream(), slopes.keys().stream())
            .distinct()
            .map(edge -> new Band(Double.parseDouble(edge), bases.get(edge), slopes.get(edge)))
            .toList();
    return new SpreadStress(bands, leastDuration, cap);
  }

  /**
   * Interpolates linearly towards another stress with the same bands. A share of 0 gives this
   * stress, and 1 the other.
   */
  public SpreadStress towards(SpreadStress other, double share) {
    List<Band> between =
        IntStream.range(0, bands.size())
            .mapToObj(
                i -> {
                  Band own = bands.get(i);
                  Band far = other.bands.get(i);
                  return new Band(
                      own.from(),
                      own.base() + share * (far.base() - own.base()),
                      own.slope() + share * (far.slope() - own.slope()));
                })
            .toList();
    return new SpreadStress(between, leastDuration, cap);
  }

  public double at(double modifiedDuration) {
    double duration = Math.max(modifiedDuration, leastDuration);
    Band band = bands.get(0);
    for (Band next : bands) {
      if (duration > next.from()) {
        band = next;
      }
    }
    return Math.min(band.base() + band.slope() * (duration - band.from()), cap);
  }
}
