package dev.ballast.model;

import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One row of the assets table. Make one with {@link #builder}, because the constructor changes
 * whenever the table gains a column.
 *
 * @param cic its code in the list of assets, such as {@code IT21}; may be empty
 * @param country the issuer's country
 * @param issuerGroup the issuer itself unless it belongs to a group
 * @param marketValue in the asset's currency, accrued interest included
 * @param terms the terms of a bond or loan; null if it has explicit cash flows or only a duration
 * @param duration its modified duration, used only where its payments are not known
 * @param senior whether a securitisation position is the most senior
 * @param fund for a look-through holding, the id of the fund that holds it; else empty
 * @param guarantor the country whose government guarantees it in full, or {@link
 *     Codes#SUPRANATIONAL}; else empty
 * @param collateral the risk-adjusted value of a mortgaged property
 */
public record Asset(
    String id,
    AssetClass assetClass,
    String cic,
    String currency,
    String country,
    String issuer,
    String issuerGroup,
    @Nullable Sector sector,
    Quality quality,
    double marketValue,
    @Nullable BondTerms terms,
    @Nullable Double duration,
    boolean unitLinked,
    boolean longTerm,
    boolean strategic,
    Infrastructure infrastructure,
    boolean senior,
    String fund,
    String guarantor,
    double collateral,
    Particulars particulars) {

  public static Builder builder(String id, AssetClass assetClass, String currency, double value) {
    return new Builder(id, assetClass, currency, value);
  }

  public Builder toBuilder() {
    Builder copy =
        builder(id, assetClass, currency, marketValue)
            .cic(cic)
            .issuer(issuer, country)
            .issuerGroup(issuerGroup)
            .sector(sector)
            .quality(quality)
            .duration(duration)
            .unitLinked(unitLinked)
            .longTerm(longTerm)
            .strategic(strategic)
            .infrastructure(infrastructure)
            .senior(senior)
            .inFund(fund)
            .guarantor(guarantor)
            .collateral(collateral)
            .particulars(particulars);
    copy.terms = terms;
    return copy;
  }

  /** Collects an asset's columns. */
  public static final class Builder {
    private final String id;
    private final String currency;
    private AssetClass assetClass;
    private double marketValue;
    private String cic = "";
    private String issuer = "";
    private String country = "";
    private String issuerGroup = "";
    private @Nullable Sector sector;
    private Quality quality = Quality.UNRATED;
    private @Nullable BondTerms terms;
    private @Nullable Double duration;
    private boolean unitLinked;
    private boolean longTerm;
    private boolean strategic;
    private Infrastructure infrastructure = Infrastructure.NONE;
    private boolean senior;
    private String fund = "";
    private String guarantor = "";
    private double collateral;
    private Particulars particulars = Particulars.NONE;

    private Builder(String id, AssetClass assetClass, String currency, double marketValue) {
      this.id = id;
      this.assetClass = assetClass;
      this.currency = Codes.currency(currency);
      this.marketValue = marketValue;
    }

    public Builder assetClass(AssetClass assetClass) {
      this.assetClass = assetClass;
      return this;
    }

    public Builder marketValue(double amount) {
      this.marketValue = amount;
      return this;
    }

    public Builder cic(String code) {
      this.cic = code.strip().toUpperCase(Locale.ROOT);
      return this;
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

    public Builder quality(Quality quality) {
      this.quality = quality;
      return this;
    }

    public Builder step(@Nullable Integer step) {
      return quality(step == null ? Quality.UNRATED : Quality.ofStep(step));
    }

    public Builder rating(String rating) {
      return quality(Quality.ofRating(rating));
    }

    public Builder terms(double nominal, double coupon, int frequency, LocalDate maturity) {
      this.terms = new BondTerms(nominal, coupon, frequency, maturity, null);
      return this;
    }

    /**
     * Sets the terms of a floating-rate note. The coupon is the current, already fixed one; later
     * coupons are the forward rate plus the margin.
     */
    public Builder floatingTerms(
        double nominal, double coupon, int frequency, LocalDate maturity, double margin) {
      this.terms = new BondTerms(nominal, coupon, frequency, maturity, margin);
      return this;
    }

    public Builder duration(@Nullable Double years) {
      this.duration = years;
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

    public Builder strategic(boolean strategic) {
      this.strategic = strategic;
      return this;
    }

    public Builder infrastructure(Infrastructure kind) {
      this.infrastructure = kind;
      return this;
    }

    public Builder senior(boolean senior) {
      this.senior = senior;
      return this;
    }

    public Builder inFund(String fundId) {
      this.fund = fundId;
      return this;
    }

    public Builder guarantor(String country) {
      this.guarantor = Codes.country(country);
      return this;
    }

    public Builder collateral(double amount) {
      this.collateral = amount;
      return this;
    }

    public Builder particulars(Particulars particulars) {
      this.particulars = particulars;
      return this;
    }

    public Asset build() {
      String group = issuerGroup.isEmpty() ? issuer : issuerGroup;
      return new Asset(
          id,
          assetClass,
          cic,
          currency,
          country,
          issuer,
          group,
          sector,
          quality,
          marketValue,
          terms,
          duration,
          unitLinked,
          longTerm,
          strategic,
          infrastructure,
          senior,
          fund,
          guarantor,
          collateral,
          particulars);
    }
  }
}
