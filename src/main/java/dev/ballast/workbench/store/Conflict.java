package dev.ballast.workbench.store;

/** A request rests on something that has changed since, so it was not carried out. */
public final class Conflict extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Conflict(String message) {
    super(message);
  }

  /** Throws unless what the user saw is what there is now. */
  public static void unlessSame(String seen, String now, String what) {
    if (!seen.equals(now)) {
      throw new Conflict(
          "Someone has changed "
              + what
              + " since you opened it, so nothing was saved. Open it again to see their change.");
    }
  }
}
