package dev.ballast.figure;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The headline figures of an approved close of an earlier date.
 *
 * @param close its id in the ledger
 * @param figures by their ids
 */
public record EarlierPosition(
    int close, LocalDate date, String regimeTitle, Map<String, Double> figures) {
  public EarlierPosition {
    figures = Collections.unmodifiableMap(new TreeMap<>(figures));
  }
}
