package dev.ballast.ledger;

import dev.ballast.model.Bra;
import java.util.List;
import java.util.Optional;

/** That a close took something for one currency from an earlier close. */
public record Reliance(int close, Use use, String currency) {
  /** What was taken. */
  public enum Use {
    BRA,
    CSSR,
    /** Its inputs, from which the BRA's spreads were worked out, or could not be. */
    INPUTS
  }

  /** What a close has to give for this use. */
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
