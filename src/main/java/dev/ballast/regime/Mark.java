package dev.ballast.regime;

/** How well a parameter's value is established. */
public enum Mark {
  /** Read in the legal text, or in EIOPA's technical documentation. */
  TEXT,
  /** Read in a third party's description or implementation of it. */
  SECONDARY,
  /** An interpretation, or a convention where the law is silent. */
  READING,
  /** From memory only. */
  RECALLED,
  /** Published, but subject to change. */
  PROVISIONAL,
  /** Carried over from the earlier law, though an amendment that was not read may change it. */
  ASSUMED,
  /** A guess. A close that uses it is pro-forma. */
  UNKNOWN,
  /** A user's own value, with no mark. */
  STATED;

  public boolean isUnconfirmed() {
    return this == RECALLED || this == PROVISIONAL || this == ASSUMED || this == UNKNOWN;
  }
}
