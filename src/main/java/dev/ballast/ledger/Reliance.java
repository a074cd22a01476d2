package dev.ballast.ledger;

import dev.ballast.model.Bra;
import java.util.List;
import java.util.Optional;

/** Records that a close used data for one currency from an earlier close. */
public record Reliance(int close, Use use, String currency) {
  /** What was taken. */
  public enum Use {
    BRA,
    CSSR,
    /** Its stored inputs, which were used to calculate the BRA's spreads or proved insufficient. */
    INPUTS
  }

  /** The data that a close supplies for this use, as a value to compare between versions. */
  Object in(RecordedClose source) {
    Outcome outcome = source.outcome();
    Optional<Bra.Quarter> quarter = Optional.ofNullable(outcome.bra().get(currency));
    return switch (use) {
      case BRA -> List.of(quarter, outcome.estimatedSpreads());
      case CSSR -> Optional.ofNullable(outcome.cssr().get(currency));
      case INPUTS ->
          List.of(
              quarter,
              source.files(StoredFile.Role.INPUT).stream()
                  .map(StoredFile::sha256)
                  .sorted()
                  .toList());
    };
  }
}
