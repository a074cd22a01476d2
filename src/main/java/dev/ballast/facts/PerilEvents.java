package dev.ballast.facts;

import java.util.List;

/**
 * The events of a peril's two scenarios, as shares of the specified loss. A peril that has one
 * scenario has no events in the second.
 */
public record PerilEvents(List<Double> scenarioA, List<Double> scenarioB) {
  public double inA(int event) {
    return scenarioA.get(event);
  }

  public double inB(int event) {
    return scenarioB.get(event);
  }
}
