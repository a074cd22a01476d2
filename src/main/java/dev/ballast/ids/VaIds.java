package dev.ballast.ids;

import static dev.ballast.figure.FigureKind.part;
import static dev.ballast.figure.FigureKind.shared;

import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Unit;

/** The volatility adjustment (VA), and the spreads and ratios that it is calculated from. */
public final class VaIds {
  public static final FigureKind VA = shared("va.{currency}.{country}").in(Unit.SPREAD);
  public static final FigureKind PUBLISHED = part(".published").in(Unit.SPREAD).fixed();
  public static final FigureKind CALCULATED = part(".calculated").in(Unit.SPREAD);

  // Application ratios
  public static final FigureKind APPLICATION_RATIO =
      shared("application-ratio.{currency}").in(Unit.RATE);
  public static final FigureKind AR5 = shared("ar5.{currency}").in(Unit.RATE);
  public static final FigureKind CSSR = shared("cssr.{currency}").in(Unit.NUMBER);
  public static final FigureKind NOTIONAL_VA = CSSR.then(".notional-va").in(Unit.SPREAD);
  public static final FigureKind ASSETS_AT_NOTIONAL_VA = CSSR.then(".assets-at-notional-va");
  public static final FigureKind LIABILITIES_AT_NOTIONAL_VA =
      CSSR.then(".liabilities-at-notional-va");
  public static final FigureKind GROUP_AT_NOTIONAL_VA = LIABILITIES_AT_NOTIONAL_VA.then(".{group}");
  public static final FigureKind JOINT_CSSR_TOTAL = shared("cssr.joint.{joint-total}");
  public static final FigureKind BRA = shared("bra.{currency}").in(Unit.NUMBER);
  public static final FigureKind BRA_APPLIED = BRA.then(".applied").in(Unit.NUMBER).fixed();

  // Risk-corrected spreads
  public static final FigureKind RCS = shared("rcs.{currency}{.country}").in(Unit.SPREAD);
  public static final FigureKind PUBLISHED_RCS = RCS.then(PUBLISHED);
  public static final FigureKind OWN_RCS = shared("own-rcs.{currency}").in(Unit.SPREAD);
  public static final FigureKind OWN_BONDS_RCS = shared("own-bonds-rcs.{currency}").in(Unit.SPREAD);
  public static final FigureKind SPREAD_SCALE =
      shared("spread-scale.{currency}{.country}").in(Unit.NUMBER);

  /** A reference portfolio or, if the owner key is set, the undertaking's own bonds. */
  public static final FigureKind PORTFOLIO =
      shared("portfolio{.owner}.{currency}{.country}").stem();

  public static final FigureKind DEBT_SHARE = part(".debt-share").in(Unit.RATE);
  public static final FigureKind CLASS_WEIGHT = part(".{bond-class}.weight").in(Unit.RATE).fixed();
  public static final FigureKind CLASS_SPREAD = part(".{bond-class}.spread").in(Unit.SPREAD);
  public static final FigureKind CLASS_CORRECTION =
      part(".{bond-class}.correction").in(Unit.SPREAD);

  /** A model bond of a portfolio. The parts below are appended to it. */
  public static final FigureKind MODEL_BOND = part(".{bond-class}.{bond}").stem();

  public static final FigureKind SHARE = part(".share").in(Unit.RATE).fixed();
  public static final FigureKind DURATION = part(".duration").in(Unit.YEARS).fixed();
  public static final FigureKind BASIC_RATE = part(".basic-rate").in(Unit.RATE);
  public static final FigureKind EURO_RATE = part(".euro-rate").in(Unit.RATE);
  public static final FigureKind LONG_TERM_SPREAD = part(".ltas").in(Unit.SPREAD);
  public static final FigureKind SPREAD = part(".spread").in(Unit.SPREAD);
  public static final FigureKind CORRECTION = part(".correction").in(Unit.SPREAD);

  public static final FigureKind BOND_SHARE = PORTFOLIO.then(MODEL_BOND).then(SHARE);
  public static final FigureKind BOND_SPREAD = PORTFOLIO.then(MODEL_BOND).then(SPREAD);
  public static final FigureKind PORTFOLIO_CLASS_CORRECTION = PORTFOLIO.then(CLASS_CORRECTION);

  private VaIds() {}
}
