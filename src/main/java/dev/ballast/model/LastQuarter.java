package dev.ballast.model;

import java.time.LocalDate;
import java.util.Map;

/**
 * What the inputs of the last approved close added up to.
 *
 * @param totals as {@link Totals#ofInputs} gives them
 */
public record LastQuarter(LocalDate date, Map<String, Double> totals) {
  public LastQuarter {
    totals = Map.copyOf(totals);
  }
}
