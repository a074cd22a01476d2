package dev.ballast.facts;

/** The outcome of a request to adjust the spread to the undertaking's own portfolio (the BRA). */
public record BraStatus(State state) {
  /** {@code NONE} if it was not requested, or the regime has no such adjustment. */
  public enum State {
    NONE,
    APPLIED,
    REFUSED,
    STOPPED
  }

  public static BraStatus of(State state) {
    return new BraStatus(state);
  }
}
