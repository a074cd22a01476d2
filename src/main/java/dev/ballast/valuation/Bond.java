package dev.ballast.valuation;

import static java.util.Objects.requireNonNull;

import dev.ballast.curve.Curve;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetFlow;
import dev.ballast.model.BondTerms;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;

/**
 * One of the undertaking's bonds or loans, priced on its currency's basic curve.
 *
 * @param spread its z-spread
 * @param modifiedDuration the duration that determines its spread risk
 * @param approximate true if only its duration is known, so that it is approximated by a single
 *     payment
 */
public record Bond(
    Asset asset, Payments payments, double spread, double modifiedDuration, boolean approximate) {

  /**
   * Prices an asset from its explicit cash flows, or else its terms, or else its duration. If it
   * has none of these, its spread is NaN.
   */
  public static Bond of(Asset asset, List<AssetFlow> flows, LocalDate date, Curve basic) {
    double price = asset.marketValue();
    BondTerms terms = asset.terms();
    if (flows.isEmpty() && terms == null) {
      double duration = Objects.requireNonNullElse(asset.duration(), 0.0);
      return new Bond(
          asset,
          Payments.standingFor(price, duration, basic),
          asset.duration() == null ? Double.NaN : 0,
          duration,
          true);
    }
    Payments payments =
        flows.isEmpty() ? Payments.of(requireNonNull(terms), date) : Payments.of(flows);
    return new Bond(
        asset,
        payments,
        payments.zSpread(basic, price),
        payments.modifiedDuration(basic, price),
        false);
  }

  /** Its value on a curve, with its spread moved by the shift. */
  public double value(Curve curve, double shift) {
    return payments.value(curve, spread + shift);
  }
}
