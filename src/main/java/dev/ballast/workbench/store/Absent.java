package dev.ballast.workbench.store;

/** What was asked for does not exist, or is another undertaking's. */
public final class Absent extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Absent() {
    super("There is nothing at this address.");
  }
}
