package dev.ballast.model;

import java.time.LocalDate;

/**
 * The payments of a fixed-rate bond or loan.
 *
 * @param coupon a yearly rate on the nominal
 * @param frequency coupons a year
 */
public record BondTerms(double nominal, double coupon, int frequency, LocalDate maturity) {}
