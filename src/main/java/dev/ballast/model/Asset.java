package dev.ballast.model;

import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One row of the assets table. Make one with {@link #builder}: the constructor grows with the
 * table.
 *
 * @param country the issuer's
 * @param issuerGroup the issuer itself unless it belongs to a group
 * @param step the credit quality step, or null if unrated or rated in letters
 * @param rating an agency's rating such as {@code BBB+}, in place of a step; else empty
 * @param marketValue in the asset's currency, accrued interest included
 * @param terms for bonds and loans
 */
public record Asset(
    String id,
    AssetClass assetClass,
    String currency,
    String country,
    String issuer,
    String issuerGroup,
    @Nullable Sector sector,
    @Nullable Integer step,
    String rating,
    double marketValue,
    @Nullable BondTerms terms,
    boolean unitLinked,
    boolean longTerm) {

  public static Builder builder(String id, AssetClass assetClass, String currency, double value) {
    return new Builder(id, assetClass, currency, value);
  }

  /** Collects an asset's columns. */
  public static final class Builder {
    private final String id;
    private final AssetClass assetClass;
    private final String currency;
    private final double marketValue;
    private String issuer = "";
    private String country = "";
    private String issuerGroup = "";
    private @Nullable Sector sector;
    private @Nullable Integer step;
    private @Nullable BondTerms terms;
    private String rating = "";
    private boolean unitLinked;
    private boolean longTerm;

    private Builder(String id, AssetClass assetClass, String currency, double marketValue) {
      this.id = id;
      this.assetClass = assetClass;
      this.currency = Codes.currency(currency);
      this.marketValue = marketValue;
    }

    public Builder issuer(String name, String country) {
      this.issuer = name;
      this.country = Codes.country(country);
      return this;
    }

    public Builder issuerGroup(String name) {
      this.issuerGroup = name;
      return this;
    }

    public Builder sector(@Nullable Sector sector) {
      this.sector = sector;
      return this;
    }

    public Builder step(@Nullable Integer step) {
      this.step = step;
      return this;
    }

    public Builder rating(String rating) {
      this.rating = rating.strip().toUpperCase(Locale.ROOT);
      return this;
    }

    public Builder terms(double nominal, double coupon, int frequency, LocalDate maturity) {
      this.terms = new BondTerms(nominal, coupon, frequency, maturity);
      return this;
    }

    public Builder unitLinked(boolean unitLinked) {
      this.unitLinked = unitLinked;
      return this;
    }

    public Builder longTerm(boolean longTerm) {
      this.longTerm = longTerm;
      return this;
    }

    public Asset build() {
      String group = issuerGroup.isEmpty() ? issuer : issuerGroup;
      return new Asset(
          id,
          assetClass,
          currency,
          country,
          issuer,
          group,
          sector,
          step,
          rating,
          marketValue,
          terms,
          unitLinked,
          longTerm);
    }
  }
}
