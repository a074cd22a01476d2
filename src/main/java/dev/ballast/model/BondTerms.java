package dev.ballast.model;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The payments of a bond or loan.
 *
 * @param coupon a yearly rate on the nominal; for a floating-rate note, the current coupon
 * @param frequency coupons a year
 * @param maturity {@link #PERPETUAL} if it has none
 * @param margin what a floating rate pays above the basic forward rate; null for a fixed rate
 */
public record BondTerms(
    double nominal, double coupon, int frequency, LocalDate maturity, @Nullable Double margin) {
  /** The maturity of a perpetual bond, as EIOPA's and the fund industry's templates write it. */
  public static final LocalDate PERPETUAL = LocalDate.of(9999, 12, 31);
}
