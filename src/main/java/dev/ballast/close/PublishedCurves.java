package dev.ballast.close;

import dev.ballast.curve.Curve;
import dev.ballast.curve.SmithWilsonStructure;
import dev.ballast.facts.Direction;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Scope;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Case;
import dev.ballast.model.Codes;
import dev.ballast.model.Publication;
import dev.ballast.model.Refusal;
import dev.ballast.model.Undertaking;
import dev.ballast.regime.Regimes;
import dev.ballast.regime.engine.Decisions;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Curves;
import dev.ballast.valuation.Shocks;
import java.util.Arrays;
import java.util.List;

/**
 * One area of a publication under the rules with which Solvency II began. Each list has 150 rates.
 *
 * @param rebuiltWithVa Ballast's own fit with the published VA, unrounded
 * @param up the curve without VA after the upward shock; {@code down} is the same after the
 *     downward shock
 */
public record PublishedCurves(
    AreaCurves area, List<Double> rebuiltWithVa, List<Double> up, List<Double> down) {

  public static PublishedCurves of(Publication market, String code, Calculator calculator) {
    if (market.isSmoothed()) {
      throw new Refusal(
          "These tables have no VA and no Smith-Wilson curves to show. Leave out --area and --json,"
              + " or use 'ballast curves' on a case.");
    }
    AreaCurves area = market.area(code);
    Case empty =
        Case.builder(Undertaking.of("", "", "", Codes.EURO), market.date(), market).build();
    Decisions rules =
        new Decisions(calculator.rules(Regimes.first()), market.date(), new Figures());
    CloseContext context = CloseContext.ofMarket(empty, rules);
    Curves curves = new Curves(context, Scope.SHARED, false);
    Shocks shocks = new Shocks(context, curves);
    // Where EIOPA has no VA it copies the basic curve, and does not fit again.
    double[] rebuilt =
        area.va() == null
            ? SmithWilsonStructure.unroundedRates(area, Curve.YEARS)
            : ((SmithWilsonStructure) curves.structure(area.area()))
                .refit(area.va())
                .spots(Curve.YEARS);
    return new PublishedCurves(
        area,
        list(rebuilt),
        list(shocks.basic(area.area(), Direction.UP).curve().rates()),
        list(shocks.basic(area.area(), Direction.DOWN).curve().rates()));
  }

  public List<Double> basic() {
    return list(area.basic().values());
  }

  public List<Double> withVa() {
    return list(area.withVa().values());
  }

  private static List<Double> list(double[] rates) {
    return Arrays.stream(rates).boxed().toList();
  }
}
