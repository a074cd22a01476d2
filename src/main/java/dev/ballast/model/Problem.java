package dev.ballast.model;

/** One thing wrong with an input or a regime: where it is, and what to do about it. */
public record Problem(Location location, String message) {
  @Override
  public String toString() {
    return location.file().isEmpty() ? message : location + ": " + message;
  }
}
