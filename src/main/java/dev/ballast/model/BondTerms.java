package dev.ballast.model;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The payments of a bond or loan.
 *
 * @param coupon a yearly rate on the nominal; for a floating-rate note, the current coupon
 * @param frequency coupons a year
 * @param margin what a floating rate pays above the basic forward rate; null for a fixed rate
 */
public record BondTerms(
    double nominal, double coupon, int frequency, LocalDate maturity, @Nullable Double margin) {}
