package dev.ballast.ids;

import static dev.ballast.figure.FigureKind.shared;

import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Unit;

/** Market values, and the losses on assets, which are the same with and without the VA. */
public final class AssetIds {
  public static final FigureKind ASSETS = shared("assets");
  public static final FigureKind HOLDINGS = shared("assets.{risk-class}{-strategic}{-long-term}");
  public static final FigureKind IN_CURRENCY = shared("assets.in.{currency}");
  public static final FigureKind FIXED_INCOME = shared("assets.fixed-income.{currency}").fixed();
  public static final FigureKind SHOCKED_FIXED_INCOME = FIXED_INCOME.then(".{direction}");
  public static final FigureKind FIXED_INCOME_LOSS = SHOCKED_FIXED_INCOME.then(".loss").fixed();
  public static final FigureKind CASH = shared("assets.cash").fixed();
  public static final FigureKind TYPE_2_LOSSES = shared("assets.type-2-losses");
  public static final FigureKind MORTGAGE_LOSSES = shared("assets.mortgage-losses");
  public static final FigureKind DEFAULTED_LOSSES = shared("assets.defaulted-loan-losses");
  public static final FigureKind CONCENTRATION_BASE = shared("assets.concentration-base");
  public static final FigureKind NAME_EXPOSURE = shared("assets.name.{name-kind}.{issuer}").fixed();

  // Losses in the shocks
  public static final FigureKind LOSSES = shared("charge").stem();
  public static final FigureKind EQUITY_TYPE_LOSS = shared("charge.{equity-type}");
  public static final FigureKind EQUITY_LOSS =
      shared("charge.equity.{risk-class}{-strategic}{-long-term}");
  public static final FigureKind PROPERTY_LOSS = shared("charge.property");
  public static final FigureKind INTANGIBLE_LOSS = shared("charge.intangible");
  public static final FigureKind SPREAD_LOSS = shared("charge.spread");
  public static final FigureKind BUCKET_SPREAD_LOSS = SPREAD_LOSS.then(".{risk-class}.{step}");
  public static final FigureKind CONCENTRATION = shared("charge.concentration");
  public static final FigureKind NAME_CONCENTRATION = CONCENTRATION.then(".{name-kind}.{issuer}");
  public static final FigureKind SYMMETRIC_ADJUSTMENT =
      shared("symmetric-adjustment").in(Unit.RATE);

  // Derivatives
  public static final FigureKind DERIVATIVES = shared("derivatives").fixed();
  public static final FigureKind DERIVATIVES_DEFAULT_LOSS =
      shared("derivatives.loss-given-default").fixed();
  public static final FigureKind DERIVATIVES_LOSS =
      shared("derivatives.{derivative-shock}{.currency}").fixed();
  public static final FigureKind DERIVATIVES_SHOCKED =
      DERIVATIVES_LOSS.then(".market-value").fixed();

  private AssetIds() {}
}
