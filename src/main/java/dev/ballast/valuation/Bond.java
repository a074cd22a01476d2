package dev.ballast.valuation;

import dev.ballast.curve.Curve;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.AssetFlow;
import dev.ballast.model.BondTerms;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A bond, loan or deposit, priced on its currency's basic curve. */
public final class Bond {
  /**
   * A distressed bond at this spread or more is priced on its recovery, not on what it promises.
   */
  private static final double HOPELESS_SPREAD = 1;

  private static final int QUARTERLY = 4;

  /** What the valuation rests on. */
  public enum Pricing {
    /** Its terms or its cash flows. */
    PAYMENTS,
    /** The durations that its row states, or the maturity of a loan or deposit. */
    DURATION,
    /**
     * A duration so much shorter than the time to maturity that it must be a floating-rate note's.
     * The spread duration is derived from the maturity.
     */
    FLOATER_DURATION,
    /** It is taken to be in default, so its price is what is expected to be recovered. */
    RECOVERY
  }

  private final Asset asset;
  private final Pricing pricing;
  private final Curve basic;
  private final Payments payments;
  private final @Nullable Redemptions redemptions;
  private final double spread;
  private final double modifiedDuration;

  /** Kept here, so that a revaluation need not fetch the asset from memory. */
  private final boolean owed;

  private Bond(
      Asset asset,
      Pricing pricing,
      Curve basic,
      Payments payments,
      @Nullable Redemptions redemptions,
      double spread,
      double duration) {
    this.asset = asset;
    this.pricing = pricing;
    this.basic = basic;
    this.payments = payments;
    this.redemptions = redemptions;
    this.spread = spread;
    this.owed = asset.marketValue() < 0;
    this.modifiedDuration = Objects.requireNonNullElse(asset.spreadDuration(), duration);
  }

  /**
   * Prices an asset from its explicit cash flows, or else its terms, or else its duration. If no
   * spread explains its price, or nothing is known of its payments, its spread is NaN.
   */
  public static Bond of(Asset asset, List<AssetFlow> flows, LocalDate date, Curve basic) {
    if (!flows.isEmpty()) {
      return priced(asset, Payments.of(flows), basic);
    }
    BondTerms terms = asset.terms();
    LocalDate maturity = asset.maturity();
    if (asset.isDistressed() && maturity != null && !maturity.isAfter(date)) {
      return recovery(asset, Double.NaN, basic);
    }
    if (terms == null) {
      return asset.isInDefault()
          ? recovery(asset, Double.NaN, basic)
          : approximated(asset, date, basic);
    }
    Bond bond = fromTerms(asset, terms, date, basic);
    boolean hopeless =
        !(bond.spread < HOPELESS_SPREAD)
            && price(asset) < terms.nominal()
            && (asset.isDistressed() || !Double.isFinite(bond.spread + bond.modifiedDuration));
    return asset.isInDefault() || hopeless ? recovery(asset, bond.modifiedDuration, basic) : bond;
  }

  /** False for a payable or an overdraft that states no terms: it is due at once. */
  public static boolean dependsOnRates(Asset asset, boolean hasFlows) {
    return asset.marketValue() >= 0
        || hasFlows
        || asset.terms() != null
        || asset.duration() != null
        || asset.maturity() != null;
  }

  public Asset asset() {
    return asset;
  }

  public Pricing pricing() {
    return pricing;
  }

  /** Whether a single payment stands for its payments, which are not known. */
  public boolean approximate() {
    return pricing != Pricing.PAYMENTS;
  }

  /**
   * Its z-spread: to the worst date if it is callable, net of inflation if it is index-linked and
   * states none, and 0 if it is approximate.
   */
  public double spread() {
    return spread;
  }

  /** Its spread duration: as stated, or else that of the payments expected today. */
  public double modifiedDuration() {
    return modifiedDuration;
  }

  /** The payments expected today. They are positive also for debt that is owed. */
  public Payments payments() {
    return payments;
  }

  /** The payments expected on a curve and at a shifted spread, either of which can stop a call. */
  public Payments payments(Curve curve, double shift) {
    return redemptions == null ? payments : redemptions.expected(curve, spread + shift);
  }

  /** Whether its coupons follow the curve. */
  public boolean floats() {
    return redemptions == null ? payments.floats() : redemptions.floats();
  }

  /** Its value on a curve, with its spread moved by the shift. Negative for debt that is owed. */
  public double value(Curve curve, double shift) {
    double value =
        redemptions == null
            ? payments.value(curve, spread + shift)
            : redemptions.value(curve, spread + shift);
    return signed(value);
  }

  /** Its payments, if they are equal coupons that cannot end early and lie within a curve. */
  Payments.@Nullable Level level() {
    return redemptions == null && payments instanceof Payments.Level level && level.isOnCurve()
        ? level
        : null;
  }

  double signed(double value) {
    return owed ? -value : value;
  }

  /**
   * The share of its value that it loses in a spread shock, given the share lost at each modified
   * duration. A callable bond may not be called once spreads have widened (Guideline 2 of EIOPA's
   * guidelines on market and counterparty risk), and can then lose more than its duration says.
   */
  public double spreadLoss(DoubleUnaryOperator fallAtDuration) {
    if (redemptions == null || asset.spreadDuration() != null) {
      return fallAtDuration.applyAsDouble(modifiedDuration);
    }
    double price = price(asset);
    return 1
        - redemptions.shocked(basic, spread, payments.annualYield(basic, price), fallAtDuration)
            / price;
  }

  private static double price(Asset asset) {
    return Math.abs(asset.marketValue());
  }

  private static Bond priced(Asset asset, Payments payments, Curve basic) {
    double price = price(asset);
    return new Bond(
        asset,
        Pricing.PAYMENTS,
        basic,
        payments,
        null,
        payments.zSpread(basic, price),
        payments.modifiedDuration(basic, price));
  }

  private static Bond fromTerms(Asset asset, BondTerms terms, LocalDate date, Curve basic) {
    Asset.Call call = asset.call();
    Payments payments = Payments.of(withinCurve(terms, call, date), date);
    Asset.Indexation index = asset.indexation();
    DoubleUnaryOperator growth =
        time ->
            index == null
                ? 1
                : index.ratio()
                    * StrictMath.pow(1 + Objects.requireNonNullElse(index.inflation(), 0.0), time);
    if (index != null) {
      payments = payments.indexed(growth);
    }
    if (call == null) {
      return priced(asset, payments, basic);
    }
    double price = price(asset);
    Redemptions redemptions =
        Redemptions.of(
            payments,
            terms.frequency(),
            time -> terms.nominal() * growth.applyAsDouble(time),
            Payments.years(date, call.date()),
            call.price(),
            basic,
            price);
    double spread = redemptions.zSpread(basic, price);
    Payments expected = redemptions.expected(basic, spread);
    return new Bond(
        asset,
        Pricing.PAYMENTS,
        basic,
        expected,
        redemptions,
        spread,
        expected.modifiedDuration(basic, price));
  }

  /**
   * A bond that outlasts the curve is taken to be repaid in the curve's last year. A perpetual bond
   * pays its coupons on the anniversaries of its call date, or else of the reference date.
   */
  private static BondTerms withinCurve(BondTerms terms, Asset.@Nullable Call call, LocalDate date) {
    LocalDate end = terms.maturity();
    if (Payments.years(date, end) <= Curve.YEARS) {
      return terms;
    }
    if (end.equals(BondTerms.PERPETUAL)) {
      end = call == null ? date : call.date();
    }
    LocalDate last = date.plusDays((long) (Curve.YEARS * Curve.DAYS_A_YEAR));
    int year = end.withYear(last.getYear()).isAfter(last) ? last.getYear() - 1 : last.getYear();
    return new BondTerms(
        terms.nominal(), terms.coupon(), terms.frequency(), end.withYear(year), terms.margin());
  }

  private static Bond approximated(Asset asset, LocalDate date, Curve basic) {
    double price = price(asset);
    Double duration = asset.duration();
    LocalDate maturity = asset.maturity();
    if (duration == null) {
      // A short deposit with no maturity is repayable on demand.
      boolean known =
          maturity != null
              || asset.assetClass() == AssetClass.DEPOSIT
              || asset.cic().matches("..7.")
              || asset.marketValue() < 0;
      Payments one =
          Payments.dueAt(maturity == null ? 0 : Payments.years(date, maturity), price, basic);
      return new Bond(
          asset,
          Pricing.DURATION,
          basic,
          one,
          null,
          known ? 0 : Double.NaN,
          one.modifiedDuration(basic, price));
    }
    Double stated = asset.spreadDuration();
    if (stated != null) {
      return new Bond(
          asset,
          Pricing.DURATION,
          basic,
          Payments.standingFor(price, duration, stated, basic),
          null,
          0,
          stated);
    }
    if (maturity != null && looksFloating(duration, asset.call(), maturity, date)) {
      BondTerms note = new BondTerms(price, basic.rate(1), QUARTERLY, maturity, 0.0);
      Payments coupons = Payments.of(withinCurve(note, null, date), date);
      double derived = coupons.modifiedDuration(basic, coupons.value(basic, 0));
      return new Bond(
          asset,
          Pricing.FLOATER_DURATION,
          basic,
          Payments.standingFor(price, duration, derived, basic),
          null,
          0,
          derived);
    }
    return new Bond(
        asset,
        Pricing.DURATION,
        basic,
        Payments.standingFor(price, duration, basic),
        null,
        0,
        duration);
  }

  /** Floating rates are reset within a year, and no fixed coupon halves so short a duration. */
  private static boolean looksFloating(
      double duration, Asset.@Nullable Call call, LocalDate maturity, LocalDate date) {
    double years =
        Payments.years(date, call != null && call.date().isAfter(date) ? call.date() : maturity);
    return duration <= 1 && years > 1 && years > 2 * duration;
  }

  /**
   * One payment of the recovery. It is due after the stated duration, or else after that of the
   * promised payments if they have one, and after a year at the earliest.
   */
  private static Bond recovery(Asset asset, double promised, Curve basic) {
    double duration =
        Math.max(
            Objects.requireNonNullElse(asset.duration(), Double.isFinite(promised) ? promised : 0),
            1);
    return new Bond(
        asset,
        Pricing.RECOVERY,
        basic,
        Payments.standingFor(price(asset), duration, basic),
        null,
        0,
        duration);
  }
}
