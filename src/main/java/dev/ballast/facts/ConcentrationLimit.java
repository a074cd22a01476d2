package dev.ballast.facts;

/**
 * What a name may hold free of charge, and the charge on the rest.
 *
 * @param threshold a share of the assets that count
 */
public record ConcentrationLimit(double threshold, double factor) {
  public static ConcentrationLimit of(double threshold, double factor) {
    return new ConcentrationLimit(threshold, factor);
  }
}
