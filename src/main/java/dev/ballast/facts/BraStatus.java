package dev.ballast.facts;

/** What became of the adjustment to the undertaking's own portfolio. */
public record BraStatus(State state) {
  /** {@code NONE} where it was not asked for, or the regime has no such thing. */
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
