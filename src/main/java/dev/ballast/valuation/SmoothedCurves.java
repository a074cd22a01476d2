package dev.ballast.valuation;

import dev.ballast.curve.Curve;
import dev.ballast.curve.SmoothedStructure;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import dev.ballast.model.SmoothedMarket;

/** The term structure of a publication that is itself extrapolated from a first smoothing point. */
final class SmoothedCurves {
  /**
   * The most by which a curve rebuilt from five-decimal rates can differ from the published one.
   */
  private static final double ROUNDING = 3.01e-5;

  private SmoothedCurves() {}

  /**
   * Builds the term structure. If the extrapolation is the official one and the whole curve is
   * published, that curve is used as it stands. It must agree with the published liquid rates, LLFR
   * and UFR, because the curves with VA and the shocks are built from those.
   */
  static SmoothedStructure of(
      AreaCurves area, SmoothedMarket market, double alpha, boolean official) {
    SmoothedStructure rebuilt =
        new SmoothedStructure(
            market.liquid().values(),
            new SmoothedStructure.Tenors(
                market.previous(), market.smoothingPoint(), market.weights()),
            area.ufr(),
            alpha);
    Double llfr = market.llfr();
    if (llfr != null) {
      rebuilt = rebuilt.withLlfr(llfr);
    }
    if (!official || area.basic().points().length < Curve.YEARS) {
      return rebuilt;
    }
    Curve own = rebuilt.basic();
    for (int year = 1; year <= Curve.YEARS; year++) {
      if (Math.abs(own.rate(year) - area.basic().at(year)) > ROUNDING) {
        throw new Refusal(
            "The basic rate of %s at %s years is %s, but its liquid rates, LLFR and UFR give %s with an alpha of %s. Check the market tables: %s."
                .formatted(
                    area.area(),
                    year,
                    Numbers.percent(area.basic().at(year)),
                    Numbers.percent(own.rate(year)),
                    Numbers.percent(alpha),
                    area.basic().citation()));
      }
    }
    return rebuilt.withBasic(Curve.of(area.basic().values()));
  }
}
