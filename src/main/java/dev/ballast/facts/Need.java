package dev.ballast.facts;

/**
 * A rule inserts this to request a figure that is costly or that not every case can supply. Ballast
 * calculates the figure, and runs the rules again with it.
 */
public record Need(Quantity quantity) {
  public static Need of(Quantity quantity) {
    return new Need(quantity);
  }
}
