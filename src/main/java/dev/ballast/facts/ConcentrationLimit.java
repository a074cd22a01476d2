package dev.ballast.facts;

/**
 * A single name's concentration threshold, and the risk factor on its exposure above that.
 *
 * @param threshold as a share of the assets in the concentration base
 */
public record ConcentrationLimit(double threshold, double factor) {
  public static ConcentrationLimit of(double threshold, double factor) {
    return new ConcentrationLimit(threshold, factor);
  }
}
