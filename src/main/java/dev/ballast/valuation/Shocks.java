package dev.ballast.valuation;

import dev.ballast.facts.Direction;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Memo;
import dev.ballast.ids.CurveIds;
import dev.ballast.model.Names;

/** The curves after a regime's interest rate shocks. */
public final class Shocks {
  private final CloseContext context;
  private final Curves curves;
  private final Memo<FigureId, Shock> shocks = new Memo<>();

  public Shocks(CloseContext context, Curves curves) {
    this.context = context;
    this.curves = curves;
  }

  public CurveFigure basic(String currency, Direction direction) {
    Shock shock = shock(currency, direction);
    CurveFigure basic = curves.basic(currency);
    return curves.curve(
        id(currency, direction),
        () -> shock.apply(basic.curve(), 0),
        shock.extrapolated()
            ? "the shocked liquid rates, extrapolated again to the shifted UFR"
            : "the basic curve, shocked at each maturity",
        Grounds.of(basic.figure()).and(shock.grounds()));
  }

  public CurveFigure withVa(String currency, String country, Figure va, Direction direction) {
    Shock shock = shock(currency, direction);
    CurveFigure withVa = curves.withVa(currency, country, va);
    return curves.curve(
        curves.id(CurveIds.SHOCKED_WITH_VA, currency, country, Names.of(direction)),
        () -> shock.apply(withVa.curve(), va.value()),
        shock.extrapolated()
            ? "the shocked liquid rates with the VA on them, extrapolated again"
            : "the shocked curve + the curve with VA - the basic curve",
        Grounds.of(
            basic(currency, direction).figure(), shock.extrapolated() ? va : withVa.figure()));
  }

  private Shock shock(String currency, Direction direction) {
    FigureId id = id(currency, direction);
    return shocks.get(
        id, () -> Shock.decide(context.rules(), id, direction, curves.structure(currency)));
  }

  private FigureId id(String currency, Direction direction) {
    return curves.id(CurveIds.SHOCKED, currency, Names.of(direction));
  }
}
