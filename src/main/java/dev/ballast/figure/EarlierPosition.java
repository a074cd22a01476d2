package dev.ballast.figure;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The headline figures of an approved close of an earlier date.
 *
 * @param close its id in the ledger
 * @param figures by their ids
 * @param preparer null, like the approver, in a stored result that does not name them
 */
public record EarlierPosition(
    int close,
    LocalDate date,
    String regimeTitle,
    Map<String, Double> figures,
    @Nullable Signatory preparer,
    @Nullable Signatory approver) {
  public EarlierPosition {
    figures = Collections.unmodifiableMap(new TreeMap<>(figures));
  }
}
