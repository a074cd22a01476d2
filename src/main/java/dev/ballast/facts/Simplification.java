package dev.ballast.facts;

/** A simplified calculation that the close relies on, which the undertaking must justify. */
public record Simplification(String code, String description) {
  public static Simplification of(String code, String description) {
    return new Simplification(code, description);
  }
}
