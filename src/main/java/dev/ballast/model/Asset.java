package dev.ballast.model;

import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One row of the assets table. Make one with {@link #builder}, because the constructor changes
 * whenever the table gains a column.
 *
 * @param cic its code in the list of assets, such as {@code IT21}; may be empty
 * @param country the issuer's country
 * @param issuerGroup the issuer itself unless it belongs to a group
 * @param marketValue in the asset's currency, accrued interest included; negative for an overdraft,
 *     or for what a fund owes
 * @param terms the terms of a bond or loan; null if it has explicit cash flows or only a duration
 * @param duration its modified duration as stated, used only where its payments are not known
 * @param spreadDuration its duration for spread risk, if stated; it overrides the calculated one
 * @param nominal as stated, also where the row has no terms
 * @param maturity as stated, also where the row has no terms; {@link BondTerms#PERPETUAL} if never
 * @param call the issuer's right to repay early, if any
 * @param indexation how the payments follow a price index, if they do
 * @param defaulted whether the row says that the issuer has defaulted; see {@link #isInDefault}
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
    @Nullable Double spreadDuration,
    @Nullable Double nominal,
    @Nullable LocalDate maturity,
    @Nullable Call call,
    @Nullable Indexation indexation,
    boolean defaulted,
    boolean unitLinked,
    boolean longTerm,
    boolean strategic,
    Infrastructure infrastructure,
    boolean senior,
    String fund,
    String guarantor,
    double collateral,
    Particulars particulars,
    Description description) {
  /** The issuer of the short deposits that name none. */
  public static final String UNNAMED_BANK = "Unnamed bank";

  private static final Set<String> POOLED_CATEGORIES = Set.of("86", "87", "88");
  private static final String MORTGAGES = "84";

  /**
   * The issuer may repay on this date, and on each later coupon date.
   *
   * @param price as a share of the nominal, without accrued interest; 1 is par
   */
  public record Call(LocalDate date, double price) {}

  /**
   * The link of a bond's coupons and nominal to a price index.
   *
   * @param ratio the index today over the index at issue
   * @param inflation the yearly rise of the index that is expected from now on, if stated
   */
  public record Indexation(double ratio, @Nullable Double inflation) {}

  /** Whether its row or its rating says that the issuer has defaulted. */
  public boolean isInDefault() {
    return defaulted || quality.rating().endsWith("D");
  }

  /**
   * Whether it is in default, or has the lowest credit quality step or a rating that maps to it.
   */
  public boolean isDistressed() {
    return isInDefault() || Objects.equals(quality.step(), 6) || quality.rating().startsWith("C");
  }

  /**
   * Whether the row adds up loans to many individuals, and so has no one borrower. The list of
   * assets reports policy loans, and mortgages and loans to natural persons, in this way.
   */
  public boolean isPooled() {
    String category = cic.length() == 4 ? cic.substring(2) : "";
    return particulars.issuerType() == IssuerType.INDIVIDUALS
        || POOLED_CATEGORIES.contains(category)
        || (issuer.isBlank() && (assetClass == AssetClass.MORTGAGE || category.equals(MORTGAGES)));
  }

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
            .spreadDuration(spreadDuration)
            .nominal(nominal)
            .maturity(maturity)
            .defaulted(defaulted)
            .unitLinked(unitLinked)
            .longTerm(longTerm)
            .strategic(strategic)
            .infrastructure(infrastructure)
            .senior(senior)
            .inFund(fund)
            .guarantor(guarantor)
            .collateral(collateral)
            .particulars(particulars)
            .description(description);
    copy.terms = terms;
    copy.call = call;
    copy.indexation = indexation;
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
    private @Nullable Double spreadDuration;
    private @Nullable Double nominal;
    private @Nullable LocalDate maturity;
    private @Nullable Call call;
    private @Nullable Indexation indexation;
    private boolean defaulted;
    private boolean unitLinked;
    private boolean longTerm;
    private boolean strategic;
    private Infrastructure infrastructure = Infrastructure.NONE;
    private boolean senior;
    private String fund = "";
    private String guarantor = "";
    private double collateral;
    private Particulars particulars = Particulars.NONE;
    private Description description = Description.NONE;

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
      return nominal(nominal).maturity(maturity);
    }

    /**
     * Sets the terms of a floating-rate note. The coupon is the current, already fixed one; later
     * coupons are the forward rate plus the margin.
     */
    public Builder floatingTerms(
        double nominal, double coupon, int frequency, LocalDate maturity, double margin) {
      this.terms = new BondTerms(nominal, coupon, frequency, maturity, margin);
      return nominal(nominal).maturity(maturity);
    }

    public Builder duration(@Nullable Double years) {
      this.duration = years;
      return this;
    }

    public Builder spreadDuration(@Nullable Double years) {
      this.spreadDuration = years;
      return this;
    }

    /** Sets the nominal of a holding that has no terms. */
    public Builder nominal(@Nullable Double amount) {
      this.nominal = amount;
      return this;
    }

    /** Sets the maturity of a holding that has no terms. */
    public Builder maturity(@Nullable LocalDate day) {
      this.maturity = day;
      return this;
    }

    /** Makes it callable from a date, at a price that is 1 for par. */
    public Builder callable(LocalDate from, double price) {
      this.call = new Call(from, price);
      return this;
    }

    public Builder indexLinked(double ratio, @Nullable Double inflation) {
      this.indexation = new Indexation(ratio, inflation);
      return this;
    }

    public Builder defaulted(boolean defaulted) {
      this.defaulted = defaulted;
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

    /** Meant for Ballast's own case reader. */
    public Builder description(Description description) {
      this.description = description;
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
          spreadDuration,
          nominal,
          maturity,
          call,
          indexation,
          defaulted,
          unitLinked,
          longTerm,
          strategic,
          infrastructure,
          senior,
          fund,
          guarantor,
          collateral,
          particulars,
          description);
    }
  }
}
