package dev.ballast.facts;

/**
 * Concluded by a rule that cannot go on without a figure which is costly, or which not every case
 * can give. Ballast works it out and puts the question again with it.
 */
public record Need(Quantity quantity) {
  public static Need of(Quantity quantity) {
    return new Need(quantity);
  }
}
