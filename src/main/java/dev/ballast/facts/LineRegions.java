package dev.ballast.facts;

import dev.ballast.model.Line;
import dev.ballast.model.Names;
import java.util.List;

/**
 * Asks for the {@link Quantity#GEOGRAPHICAL_FACTOR} of a line.
 *
 * @param ownSigma whether the line has an undertaking-specific standard deviation
 * @param volumes the premium volume plus the reserve volume of each region
 */
public record LineRegions(Line line, boolean ownSigma, List<Double> volumes) {
  public String name() {
    return Names.of(line);
  }
}
