package dev.ballast.workbench.access;

/** A request that is not allowed, with its HTTP status. */
public final class Denied extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  public Denied(int status, String message) {
    super(message);
    this.status = status;
  }

  public int status() {
    return status;
  }
}
