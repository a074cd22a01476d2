package dev.ballast.ids;

import static dev.ballast.figure.FigureKind.shared;

import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Unit;

/** The risk-free curves, and the market data behind them. */
public final class CurveIds {
  /** The prefix of the ids of a currency's curves and extrapolation steps. */
  public static final FigureKind EXTRAPOLATION = shared("curve.{currency}").stem();

  public static final FigureKind ALPHA = EXTRAPOLATION.then(".alpha").in(Unit.RATE);
  public static final FigureKind BASIC = EXTRAPOLATION.then(".basic").in(Unit.CURVE).fixed();
  public static final FigureKind SHOCKED =
      EXTRAPOLATION.then(".{direction}").in(Unit.CURVE).fixed();
  public static final FigureKind WITH_VA =
      EXTRAPOLATION.then(".{country}.with-va").in(Unit.CURVE).fixed();
  public static final FigureKind SHOCKED_WITH_VA =
      WITH_VA.then(".{direction}").in(Unit.CURVE).fixed();
  public static final FigureKind WITH_NOTIONAL_VA =
      shared("curve{.law}.{currency}.notional-va").in(Unit.CURVE).fixed();
  public static final FigureKind LAST_LIQUID_RATE =
      shared("market.{currency}.last-liquid-rate").in(Unit.RATE).fixed();
  public static final FigureKind UFR = shared("market.{currency}.ufr").in(Unit.RATE).fixed();

  private CurveIds() {}
}
