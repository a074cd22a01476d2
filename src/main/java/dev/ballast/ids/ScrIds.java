package dev.ballast.ids;

import static dev.ballast.figure.FigureKind.part;
import static dev.ballast.figure.FigureKind.perBasis;
import static dev.ballast.figure.FigureKind.shared;

import dev.ballast.figure.FigureKind;

/** The solvency capital requirement (SCR) and its risk modules. */
public final class ScrIds {
  public static final FigureKind SCR = perBasis("scr");
  public static final FigureKind BEFORE_ADD_ON = SCR.then(".before-add-on");
  public static final FigureKind ADD_ON = SCR.then(".add-on");
  public static final FigureKind TAX_ADJUSTMENT = SCR.then(".lac-dt");
  public static final FigureKind INTANGIBLE = SCR.then(".intangible");

  // The undertaking's SCR and that of the risk margin's reference undertaking both have these
  // parts.
  public static final FigureKind BASIC = part(".basic{-net}");
  public static final FigureKind OPERATIONAL = part(".operational");
  public static final FigureKind PROVISIONS_ADJUSTMENT = part(".lac-tp");
  public static final FigureKind OTHER_SIDE = part(".other-side").fixed();
  public static final FigureKind BASIC_SCR = SCR.then(BASIC);
  public static final FigureKind OPERATIONAL_VOLUME =
      perBasis("provisions.{operational-volume}{.unmatched}");

  public static final FigureKind OPERATIONAL_VOLUME_AFTER_TRANSITIONAL =
      perBasis("provisions.{operational-volume}.after-transitional");

  // Market risk
  public static final FigureKind MARKET = perBasis("scr.market{-net}");
  public static final FigureKind MARKET_RISK = MARKET.then(".{market-risk}");
  public static final FigureKind INTEREST_IN_CURRENCY = MARKET_RISK.then(".{currency}");
  public static final FigureKind EQUITY_RESPONSE = MARKET_RISK.then(".response.{group}");
  public static final FigureKind OPEN_POSITIONS = MARKET.then(".currency.open-positions");
  public static final FigureKind FOREIGN_CURRENCY = MARKET.then(".currency.{currency}");

  // Underwriting risk
  public static final FigureKind LIFE = perBasis("scr.life{-net}");
  public static final FigureKind HEALTH = perBasis("scr.health{-net}");
  public static final FigureKind NON_LIFE = perBasis("scr.non-life{-net}");

  /** A scenario of any life charge, or the worst of its lapse scenarios. */
  public static final FigureKind LIFE_PART = part(".{life-risk}");

  public static final FigureKind LIFE_RISK = LIFE.then(LIFE_PART);

  // Counterparty default risk
  public static final FigureKind DEFAULT = perBasis("scr.default{-net}");
  public static final FigureKind DEFAULT_TYPE_1 = DEFAULT.then(".type-1");
  public static final FigureKind DEFAULT_TYPE_2 = DEFAULT.then(".type-2");
  public static final FigureKind DEFAULT_OF_RECEIVABLES = DEFAULT.then(".receivables");
  public static final FigureKind DEFAULT_OF_REINSURERS = DEFAULT.then(".reinsurers{.side}");
  public static final FigureKind DEFAULT_OF_BUSINESS = DEFAULT.then(".business{.side}");
  public static final FigureKind LOSSES = part(".losses").fixed();
  public static final FigureKind REINSURER = perBasis("reinsurer.{reinsurer}{.side}").stem();
  public static final FigureKind REINSURER_LOSS = REINSURER.then(".loss-given-default");
  public static final FigureKind REINSURER_RECOVERABLES = REINSURER.then(".recoverables");
  public static final FigureKind RISK_MITIGATION = REINSURER.then(".risk-mitigation");
  public static final FigureKind LIFE_WITHOUT_REINSURER = REINSURER.then(".life-without{-net}");

  /**
   * The start of the ids of the non-life and health charges as they would be without this
   * reinsurer.
   */
  public static final FigureKind WITHOUT_REINSURER = REINSURER.then(".without").stem();

  public static final FigureKind LIFE_WITH_ALL_REINSURERS = perBasis("reinsurer.all.life{-net}");
  public static final FigureKind COLLATERAL =
      shared("reinsurer.{reinsurer}{.side}.collateral").fixed();

  private ScrIds() {}
}
