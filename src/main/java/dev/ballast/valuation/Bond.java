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
 * @param modifiedDuration the one that sets its spread risk
 * @param approximate whether one payment stands for it, because only its duration is known
 */
public record Bond(
    Asset asset, Payments payments, double spread, double modifiedDuration, boolean approximate) {

  /**
   * Its own cash flows come before its terms, and those before its duration. Without any, its
   * spread is NaN.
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
