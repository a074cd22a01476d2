package dev.ballast.ids;

import static dev.ballast.figure.FigureKind.perBasis;
import static dev.ballast.figure.FigureKind.shared;

import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Unit;

/**
 * The figures of derivatives that are valued from their terms. {@link AssetIds} has their totals.
 */
public final class DerivativeIds {
  public static final FigureKind CURRENCY_SHOCK =
      shared("derivatives.currency-shock.{currency}").in(Unit.RATE);
  public static final FigureKind DEFAULT_LOSS = perBasis("derivatives.default-loss").fixed();
  public static final FigureKind COUNTERPARTY_LOSS = DEFAULT_LOSS.then(".{issuer}").fixed();
  public static final FigureKind MITIGATION =
      perBasis("derivatives.risk-mitigation.{issuer}").fixed();
  public static final FigureKind LINKED = perBasis("balance-sheet.unit-linked-derivatives").fixed();

  private DerivativeIds() {}
}
