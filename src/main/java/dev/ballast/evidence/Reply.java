package dev.ballast.evidence;

import dev.ballast.model.Names;

/**
 * What a rule of the checklist says about one item. The most serious reply determines the item's
 * state.
 */
public record Reply(int item, State state, String text) {
  /** The most serious first. */
  public enum State {
    NOT_MET,
    MISSING,
    MET,
    NOT_APPLICABLE;

    /** Whether the undertaking has something to answer for. */
    public boolean isOpen() {
      return this == NOT_MET || this == MISSING;
    }

    public String words() {
      return Names.of(this).replace('-', ' ');
    }
  }

  public static Reply met(int item, String text) {
    return new Reply(item, State.MET, text);
  }

  public static Reply notMet(int item, String text) {
    return new Reply(item, State.NOT_MET, text);
  }

  public static Reply missing(int item, String text) {
    return new Reply(item, State.MISSING, text);
  }

  public static Reply notApplicable(int item, String text) {
    return new Reply(item, State.NOT_APPLICABLE, text);
  }
}
