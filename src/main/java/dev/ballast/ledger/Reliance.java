package dev.ballast.ledger;

import java.util.Optional;

/** That a close took something for one currency from an earlier close. */
public record Reliance(int close, Use use, String currency) {
  /** What was taken. */
  public enum Use {
    BRA,
    CSSR
  }

  /** What a close has to give for this use. */
  Optional<Object> in(Outcome outcome) {
    return Optional.ofNullable((use == Use.BRA ? outcome.bra() : outcome.cssr()).get(currency));
  }
}
