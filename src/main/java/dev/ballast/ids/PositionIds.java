package dev.ballast.ids;

import static dev.ballast.figure.FigureKind.perBasis;
import static dev.ballast.figure.FigureKind.shared;

import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Unit;

/** The balance sheet, risk margin, own funds, minimum capital requirement (MCR) and ratios. */
public final class PositionIds {
  /** A value from case.yaml. Its unit depends on the setting. */
  public static final FigureKind SETTING = shared("case.{setting}").fixed();

  public static final FigureKind SCR_RATIO = perBasis("ratio.scr").in(Unit.RATE);
  public static final FigureKind MCR_RATIO = perBasis("ratio.mcr").in(Unit.RATE);

  // The balance sheet
  public static final FigureKind TECHNICAL_PROVISIONS = perBasis("technical-provisions");
  public static final FigureKind TRANSITIONAL = perBasis("transitional");
  public static final FigureKind TRANSITIONAL_OFF_MCR_VOLUME =
      TRANSITIONAL.then(".mcr.{mcr-volume}");
  public static final FigureKind TRANSITIONAL_OFF_OPERATIONAL_VOLUME =
      TRANSITIONAL.then(".operational.{operational-volume}");
  public static final FigureKind DEFERRED_TAX = perBasis("deferred-tax");
  public static final FigureKind EXCESS_BEFORE_TAX = perBasis("excess-before-tax");
  public static final FigureKind EXCESS_OF_ASSETS = perBasis("excess-of-assets");
  public static final FigureKind SUBORDINATED_DEBT = perBasis("subordinated-debt").fixed();

  /** The risk margin is calculated once, and each basis then has it under its own id too. */
  public static final FigureKind RISK_MARGIN = shared("risk-margin{.side}");

  public static final FigureKind RISK_MARGIN_ON_BASIS = perBasis("risk-margin");
  public static final FigureKind RUN_OFF = RISK_MARGIN.then(".run-off").fixed();
  public static final FigureKind REFERENCE_SCR = RISK_MARGIN.then(".scr");
  public static final FigureKind REFERENCE_BASIC_SCR = REFERENCE_SCR.then(ScrIds.BASIC);
  public static final FigureKind REFERENCE_HEALTH = REFERENCE_SCR.then(".health{-net}");
  public static final FigureKind REFERENCE_RECEIVABLES = REFERENCE_SCR.then(".receivables");

  // The risk margin that projects each risk
  public static final FigureKind REFERENCE_DEFAULT = RISK_MARGIN.then(".default");
  public static final FigureKind DRIVER = shared("risk-margin.driver.{driver}").fixed();
  public static final FigureKind PROJECTED_SCR = REFERENCE_SCR.then(".{year}");
  public static final FigureKind PROJECTED_MODULE = PROJECTED_SCR.then(".{module}").fixed();

  // Own funds
  public static final FigureKind BASIC_OWN_FUNDS = perBasis("own-funds.basic");
  public static final FigureKind RING_FENCED = perBasis("own-funds.ring-fenced");
  public static final FigureKind RECONCILIATION_RESERVE =
      perBasis("own-funds.reconciliation-reserve").fixed();
  public static final FigureKind ANCILLARY = perBasis("own-funds.ancillary").fixed();
  public static final FigureKind UNRESTRICTED_TIER_1 = perBasis("own-funds.unrestricted-tier-1");
  public static final FigureKind TIER_3 = perBasis("own-funds.tier-3");
  public static final FigureKind ELIGIBLE_FOR_SCR = perBasis("own-funds.eligible-scr");
  public static final FigureKind ELIGIBLE_TIER_1 = ELIGIBLE_FOR_SCR.then(".tier-1");
  public static final FigureKind ELIGIBLE_RESTRICTED_TIER_1 =
      ELIGIBLE_FOR_SCR.then(".restricted-tier-1");
  public static final FigureKind ELIGIBLE_TIER_2 = ELIGIBLE_FOR_SCR.then(".tier-2");
  public static final FigureKind ELIGIBLE_TIER_3 = ELIGIBLE_FOR_SCR.then(".tier-3");
  public static final FigureKind ELIGIBLE_FOR_MCR = perBasis("own-funds.eligible-mcr");
  public static final FigureKind TIER_2_FOR_MCR = ELIGIBLE_FOR_MCR.then(".tier-2");

  // The deduction for participations in financial and credit institutions
  public static final FigureKind PARTICIPATIONS = perBasis("own-funds.participations").fixed();
  public static final FigureKind PARTICIPATIONS_OFF_TIER_1 =
      PARTICIPATIONS.then(".unrestricted-tier-1");
  public static final FigureKind PARTICIPATIONS_OFF_DEBT = PARTICIPATIONS.then(".{tier}");
  public static final FigureKind TIER_1_BEFORE_PARTICIPATIONS =
      perBasis("own-funds.before-participations.unrestricted-tier-1");
  public static final FigureKind DEBT_AFTER_PARTICIPATIONS =
      perBasis("own-funds.after-participations.{tier}").fixed();

  /** With a side, this is a composite's notional MCR. */
  public static final FigureKind MCR = perBasis("mcr{.side}");

  public static final FigureKind ABSOLUTE_FLOOR = MCR.then(".absolute-floor");
  public static final FigureKind NOTIONAL_SCR = MCR.then(".notional-scr");
  public static final FigureKind NOTIONAL_SCR_WITH_ADD_ON = MCR.then(".scr");
  public static final FigureKind LINEAR_MCR = perBasis("mcr.linear{.side}");
  public static final FigureKind LINEAR_MCR_OF_LINE = perBasis("mcr.linear.{line}");
  public static final FigureKind MCR_VOLUME = perBasis("provisions.{mcr-volume}");
  public static final FigureKind WRITTEN_PREMIUM = perBasis("written-premium.{line}");
  public static final FigureKind CAPITAL_AT_RISK = perBasis("capital-at-risk");

  private PositionIds() {}
}
