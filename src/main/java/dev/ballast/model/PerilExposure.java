package dev.ballast.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One row of the natural-perils table: gross sums insured against a peril.
 *
 * @param zone its number in Annex IX, or {@link #UNZONED}
 * @param greatestLoss the most that the policies' terms let one event cost; null if they set no
 *     limit
 */
public record PerilExposure(
    CatastropheRisk peril,
    String country,
    int zone,
    double property,
    double onshoreProperty,
    double motor,
    @Nullable Double greatestLoss) {
  public static final int UNZONED = 0;

  /** Written out because every row is hashed, and a record's generated method starts slowly. */
  @Override
  public int hashCode() {
    return 31 * (31 * Double.hashCode(sumInsured()) + zone)
        + country.hashCode()
        + peril.name().hashCode();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PerilExposure row
        && peril == row.peril
        && country.equals(row.country)
        && zone == row.zone
        && Double.compare(property, row.property) == 0
        && Double.compare(onshoreProperty, row.onshoreProperty) == 0
        && Double.compare(motor, row.motor) == 0
        && Objects.equals(greatestLoss, row.greatestLoss);
  }

  public double sumInsured() {
    return property + onshoreProperty + motor;
  }
}
