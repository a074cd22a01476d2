package dev.ballast.model;

import org.jspecify.annotations.Nullable;

/**
 * One row of the catastrophe-reinsurance table: a quota share of a risk's loss, a layer of what the
 * quota shares leave, or both.
 *
 * @param country a country, {@link #OUTSIDE}, or empty for a risk that has one loss for all
 *     countries
 * @param layer null if there is no excess of loss
 * @param reinsurer empty if it is not named
 */
public record CatastropheTreaty(
    CatastropheRisk risk,
    String country,
    double quotaShare,
    @Nullable Layer layer,
    String reinsurer) {
  /** Stands for the country of the business outside Europe. */
  public static final String OUTSIDE = "other";

  /**
   * An excess of loss.
   *
   * @param limit for each event; infinite if there is none
   * @param reinstatementPremium what it costs to reinstate the whole limit once, for the whole
   *     layer
   * @param share the part of the layer that this treaty takes
   */
  public record Layer(
      double retention,
      double limit,
      int reinstatements,
      double reinstatementPremium,
      double share) {}
}
