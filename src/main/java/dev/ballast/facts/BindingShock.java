package dev.ballast.facts;

/** The direction of the interest rate shock that gives the charge. */
public record BindingShock(Direction direction) {
  public static BindingShock of(Direction direction) {
    return new BindingShock(direction);
  }
}
