package dev.ballast.facts;

/**
 * Replaces the step of a {@link ConcentrationClass} where the law's step need not be a whole
 * number.
 */
public record ConcentrationStep(double step) {
  public static ConcentrationStep of(double step) {
    return new ConcentrationStep(step);
  }
}
