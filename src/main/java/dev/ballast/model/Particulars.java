package dev.ballast.model;

/**
 * Further facts about a holding or its issuer on which the law's treatment of it depends. Make them
 * with {@link #builder}. docs/treatment.md describes each one.
 *
 * @param solvencyRatio an insurer's SCR ratio; 0 if it is not stated
 * @param ratings how many nominated agencies rate a securitisation; 0 if it is not stated
 * @param recoveries what a defaulted or forborne loan is expected to recover
 * @param guaranteed the part of a mortgage that a public guarantee would pay
 */
public record Particulars(
    IssuerType issuerType,
    double solvencyRatio,
    Securitisation securitisation,
    int ratings,
    boolean forborne,
    double recoveries,
    double guaranteed,
    Participation participation,
    CapitalTier capitalTier,
    Relief relief) {
  public static final Particulars NONE = builder().build();

  /** The kinds of securitisation that have shocks of their own. */
  public enum Securitisation {
    OTHER,
    /** Simple, transparent and standardised. */
    STS,
    RESECURITISATION
  }

  /** Whether the issuer is a related undertaking. */
  public enum Participation {
    NO,
    YES,
    /** A strategic participation that group solvency includes by the consolidation method. */
    CONSOLIDATED
  }

  /** The tier of a bank's own funds in which its debt counts. */
  public enum CapitalTier {
    NONE,
    ADDITIONAL_TIER_1,
    TIER_2
  }

  /** Why a holding bears no concentration charge. */
  public enum Relief {
    NONE,
    INTRA_GROUP,
    DEPOSIT_GUARANTEE
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Collects the columns. */
  public static final class Builder {
    private IssuerType issuerType = IssuerType.UNSTATED;
    private double solvencyRatio;
    private Securitisation securitisation = Securitisation.OTHER;
    private int ratings;
    private boolean forborne;
    private double recoveries;
    private double guaranteed;
    private Participation participation = Participation.NO;
    private CapitalTier capitalTier = CapitalTier.NONE;
    private Relief relief = Relief.NONE;

    private Builder() {}

    public Builder issuerType(IssuerType issuerType) {
      this.issuerType = issuerType;
      return this;
    }

    public Builder solvencyRatio(double solvencyRatio) {
      this.solvencyRatio = solvencyRatio;
      return this;
    }

    public Builder securitisation(Securitisation securitisation) {
      this.securitisation = securitisation;
      return this;
    }

    public Builder ratings(int ratings) {
      this.ratings = ratings;
      return this;
    }

    public Builder forborne(boolean forborne) {
      this.forborne = forborne;
      return this;
    }

    public Builder recoveries(double recoveries) {
      this.recoveries = recoveries;
      return this;
    }

    public Builder guaranteed(double guaranteed) {
      this.guaranteed = guaranteed;
      return this;
    }

    public Builder participation(Participation participation) {
      this.participation = participation;
      return this;
    }

    public Builder capitalTier(CapitalTier capitalTier) {
      this.capitalTier = capitalTier;
      return this;
    }

    public Builder relief(Relief relief) {
      this.relief = relief;
      return this;
    }

    public Particulars build() {
      return new Particulars(
          issuerType,
          solvencyRatio,
          securitisation,
          ratings,
          forborne,
          recoveries,
          guaranteed,
          participation,
          capitalTier,
          relief);
    }
  }
}
