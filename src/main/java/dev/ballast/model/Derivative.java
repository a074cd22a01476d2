package dev.ballast.model;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One row of the derivatives table. Make one with {@link #builder} or {@link #of}. Its amounts are
 * in the reporting currency, but those of its contract are not.
 *
 * @param counterpartyGroup the counterparty itself unless it belongs to a group
 * @param currency the currency of its contract. For an exchange of two currencies, the one that any
 *     stated values are for
 * @param marketValue negative for a liability
 * @param statedLoss its loss given default; null if that is to be calculated
 * @param stressed its stated value after a shock, which overrides what its contract gives
 * @param statedFor what those stated values were calculated on
 * @param contract its terms; null if it has only stated values
 * @param collateral the value of the collateral received for it
 * @param nettingSet the name of its netting agreement with the counterparty; else empty
 * @param fund for a look-through position, the id of the fund that holds it; else empty
 */
public record Derivative(
    String id,
    String counterparty,
    String counterpartyGroup,
    Quality quality,
    String currency,
    double marketValue,
    @Nullable Double statedLoss,
    Map<Stress, Double> stressed,
    StatedFor statedFor,
    @Nullable Contract contract,
    Hedge hedge,
    Clearing clearing,
    double collateral,
    String nettingSet,
    String fund,
    boolean unitLinked,
    Description description) {
  /** The market shocks. In the last two, its currency rises or falls against the reporting one. */
  public enum Stress {
    INTEREST_UP,
    INTEREST_DOWN,
    EQUITY_TYPE_1,
    EQUITY_TYPE_2,
    PROPERTY,
    SPREAD,
    CURRENCY_UP,
    CURRENCY_DOWN
  }

  /** Whether it is a risk-mitigation technique under Articles 209 to 215. */
  public enum Hedge {
    YES,
    /** It is, and it will be replaced at expiry on the conditions of Article 209(3). */
    ROLLED,
    NO
  }

  /** Which formula of Article 192 gives its loss given default. */
  public enum Clearing {
    /** Paragraph 3c: none of the others applies. */
    NONE,
    /** Paragraph 3b: not cleared, but margined under Article 11 of Regulation 648/2012. */
    MARGINED,
    /** Paragraph 3a: cleared as a client, on the conditions of Article 192a(2). */
    CLEARED,
    /** Paragraph 3: cleared as a client, on the stricter conditions of Article 192a(1). */
    CLEARED_PROTECTED
  }

  /**
   * What a derivative's stated values after the shocks were calculated on.
   *
   * @param regime the regime's id; empty for the case's own regime
   * @param curve the date or the fingerprint of its currency's basic curve; empty if not stated
   */
  public record StatedFor(String regime, String curve) {
    public static final StatedFor THE_CASE = new StatedFor("", "");
  }

  public Derivative {
    stressed = Map.copyOf(stressed);
  }

  public static Derivative of(
      String id,
      String counterparty,
      Quality quality,
      String currency,
      double marketValue,
      double lossGivenDefault) {
    return builder(id, currency, marketValue)
        .counterparty(counterparty, quality)
        .lossGivenDefault(lossGivenDefault)
        .build();
  }

  public static Builder builder(String id, String currency, double marketValue) {
    return new Builder(id, currency, marketValue);
  }

  public Builder toBuilder() {
    Builder copy =
        builder(id, currency, marketValue)
            .counterparty(counterparty, quality)
            .counterpartyGroup(counterpartyGroup)
            .lossGivenDefault(statedLoss)
            .statedFor(statedFor)
            .contract(contract)
            .hedge(hedge)
            .clearing(clearing)
            .collateral(collateral)
            .nettingSet(nettingSet)
            .inFund(fund)
            .unitLinked(unitLinked)
            .description(description);
    stressed.forEach(copy::value);
    return copy;
  }

  public Derivative withValue(Stress stress, double value) {
    return toBuilder().value(stress, value).build();
  }

  /** The stated loss given default; NaN if it is to be calculated. */
  public double lossGivenDefault() {
    return statedLoss == null ? Double.NaN : statedLoss;
  }

  /** The stated loss of value under a shock; negative for a gain. */
  public double loss(Stress stress) {
    return marketValue - stressed.getOrDefault(stress, marketValue);
  }

  /** The currencies whose interest rates and exchange rates can move it. */
  public List<String> currencies() {
    List<Contract.Leg> legs = contract == null ? List.of() : contract.legs();
    return Stream.concat(Stream.of(currency), legs.stream().map(Contract.Leg::currency))
        .distinct()
        .toList();
  }

  /** What the contracts of one netting set share. A fund's agreement is not the undertaking's. */
  public List<String> nettingKey() {
    return List.of(counterparty, nettingSet, fund);
  }

  /** Collects a derivative's columns. */
  public static final class Builder {
    private final String id;
    private final String currency;
    private final Map<Stress, Double> stressed = new EnumMap<>(Stress.class);
    private double marketValue;
    private String counterparty = "";
    private String counterpartyGroup = "";
    private Quality quality = Quality.UNRATED;
    private @Nullable Double statedLoss;
    private StatedFor statedFor = StatedFor.THE_CASE;
    private @Nullable Contract contract;
    private Hedge hedge = Hedge.YES;
    private Clearing clearing = Clearing.NONE;
    private double collateral;
    private String nettingSet = "";
    private String fund = "";
    private boolean unitLinked;
    private Description description = Description.NONE;

    private Builder(String id, String currency, double marketValue) {
      this.id = id;
      this.currency = Codes.currency(currency);
      this.marketValue = marketValue;
    }

    public Builder marketValue(double amount) {
      this.marketValue = amount;
      return this;
    }

    public Builder counterparty(String name, Quality quality) {
      this.counterparty = name;
      this.quality = quality;
      return this;
    }

    public Builder counterpartyGroup(String name) {
      this.counterpartyGroup = name;
      return this;
    }

    public Builder lossGivenDefault(@Nullable Double amount) {
      this.statedLoss = amount;
      return this;
    }

    /** States its value after a shock. */
    public Builder value(Stress stress, double amount) {
      stressed.put(stress, amount);
      return this;
    }

    public Builder statedFor(StatedFor statedFor) {
      this.statedFor = statedFor;
      return this;
    }

    public Builder contract(@Nullable Contract contract) {
      this.contract = contract;
      return this;
    }

    public Builder hedge(Hedge hedge) {
      this.hedge = hedge;
      return this;
    }

    public Builder clearing(Clearing clearing) {
      this.clearing = clearing;
      return this;
    }

    public Builder collateral(double amount) {
      this.collateral = amount;
      return this;
    }

    public Builder nettingSet(String name) {
      this.nettingSet = name;
      return this;
    }

    public Builder inFund(String fundId) {
      this.fund = fundId;
      return this;
    }

    public Builder unitLinked(boolean unitLinked) {
      this.unitLinked = unitLinked;
      return this;
    }

    /** Meant for Ballast's own case reader. */
    public Builder description(Description description) {
      this.description = description;
      return this;
    }

    public Derivative build() {
      return new Derivative(
          id,
          counterparty,
          counterpartyGroup.isEmpty() ? counterparty : counterpartyGroup,
          quality,
          currency,
          marketValue,
          statedLoss,
          stressed,
          statedFor,
          contract,
          hedge,
          clearing,
          collateral,
          nettingSet,
          fund,
          unitLinked,
          description);
    }
  }
}
