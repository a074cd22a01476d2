package dev.ballast.study.guarantees;

import dev.ballast.study.rates.MeanReverting;
import dev.ballast.study.rates.PriceModel;
import java.util.List;
import java.util.stream.Stream;

/**
 * A short rate, and for each issuer a credit spread and a liquidity yield. The three kinds are
 * independent, so a zero-coupon price is the product of their factors.
 */
record SovereignModel(
    MeanReverting rate,
    List<Sovereign> issuers,
    double creditCorrelation,
    double liquidityCorrelation) {

  /** The name of curve 0. Each issuer's curve follows it, in order. */
  static final String RISK_FREE = "risk-free";

  record Sovereign(String name, MeanReverting credit, MeanReverting liquidity) {}

  /** Which factors price the issuers' bonds: this one and those before it. */
  enum Risks {
    RATE,
    CREDIT,
    LIQUIDITY
  }

  List<String> curves() {
    return Stream.concat(Stream.of(RISK_FREE), issuers.stream().map(Sovereign::name)).toList();
  }

  /** Today's zero-coupon price. */
  double price(int curve, Risks risks, double years) {
    double price = PriceModel.VASICEK.price(rate, years);
    if (curve > 0 && risks != Risks.RATE) {
      Sovereign issuer = issuers.get(curve - 1);
      price *= PriceModel.CIR.price(issuer.credit(), years);
      price *=
          risks == Risks.LIQUIDITY ? PriceModel.CONVENIENCE.price(issuer.liquidity(), years) : 1;
    }
    return price;
  }
}
