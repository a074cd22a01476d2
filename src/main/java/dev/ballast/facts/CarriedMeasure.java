package dev.ballast.facts;

import java.time.LocalDate;

/**
 * A measure whose effect the case states as an amount.
 *
 * @param key the key under which the case gives the date of its approval
 */
public record CarriedMeasure(Kind kind, boolean approved, LocalDate date, String key) {
  /** The measures that need the supervisor's approval. */
  public enum Kind {
    TRANSITIONAL,
    MATCHING_ADJUSTMENT,
    ANCILLARY_FUNDS
  }
}
