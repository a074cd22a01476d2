package dev.ballast.ids;

import static dev.ballast.figure.FigureKind.part;
import static dev.ballast.figure.FigureKind.perBasis;

import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Unit;

/**
 * The parts of non-life and health underwriting risk. A charge is after reinsurance, unless its id
 * says otherwise.
 */
public final class UnderwritingIds {
  /**
   * The key {@code segments} is {@code non-life}, or {@code health.nslt} for health business that
   * is not run like life business.
   */
  public static final FigureKind PREMIUM_RESERVE = perBasis("scr.{segments}.premium-reserve");

  public static final FigureKind TOTAL_VOLUME = PREMIUM_RESERVE.then(".volume");
  public static final FigureKind TOTAL_SIGMA = PREMIUM_RESERVE.then(".sigma").in(Unit.RATE);
  public static final FigureKind LINE = PREMIUM_RESERVE.then(".{line}").stem();
  public static final FigureKind PREMIUM_VOLUME = LINE.then("{.region}.premium-volume");
  public static final FigureKind NET_CLAIMS = LINE.then("{.region}.claims-provision").fixed();
  public static final FigureKind RESERVE_VOLUME = LINE.then("{.region}.reserve-volume");
  public static final FigureKind GEOGRAPHICAL_FACTOR = LINE.then(".div").in(Unit.NUMBER);
  public static final FigureKind LINE_VOLUME = LINE.then(".volume");
  public static final FigureKind PREMIUM_SIGMA = LINE.then(".premium-sigma").in(Unit.RATE);
  public static final FigureKind RESERVE_SIGMA = LINE.then(".reserve-sigma").in(Unit.RATE);
  public static final FigureKind COVER_FACTOR = LINE.then(".adc-factor").in(Unit.NUMBER);
  public static final FigureKind LINE_SIGMA = LINE.then(".sigma").in(Unit.RATE);
  public static final FigureKind LAPSE = perBasis("scr.{segments}.lapse");

  // Non-life catastrophes
  public static final FigureKind CATASTROPHE = perBasis("scr.non-life.catastrophe");
  public static final FigureKind NATURAL = CATASTROPHE.then(".natural");
  public static final FigureKind PERIL = NATURAL.then(".{peril}");
  public static final FigureKind PERIL_OUTSIDE = PERIL.then(".other");
  public static final FigureKind PERIL_IN_COUNTRY = PERIL.then(".{country}");
  public static final FigureKind SPECIFIED_LOSS = PERIL_IN_COUNTRY.then(".specified-loss");
  public static final FigureKind PERIL_SCENARIO = PERIL_IN_COUNTRY.then(".scenario-{sequence}");
  public static final FigureKind NON_PROPORTIONAL = CATASTROPHE.then(".non-proportional");
  public static final FigureKind MAN_MADE = CATASTROPHE.then(".man-made");
  public static final FigureKind MAN_MADE_RISK = MAN_MADE.then(".{man-made-risk}");
  public static final FigureKind MAN_MADE_PART = MAN_MADE_RISK.then(".{man-made-part}");
  public static final FigureKind LIABILITY_CLAIMS =
      MAN_MADE_PART.then(".claims").in(Unit.NUMBER).fixed();
  public static final FigureKind OTHER = CATASTROPHE.then(".other");
  public static final FigureKind OTHER_GROUP = OTHER.then(".{other-group}");

  // Health
  public static final FigureKind NSLT = perBasis("scr.health.nslt");
  public static final FigureKind SLT = ScrIds.HEALTH.then(".slt");
  public static final FigureKind SLT_RISK = SLT.then(".{health-risk}");
  public static final FigureKind HEALTH_CATASTROPHE = ScrIds.HEALTH.then(".catastrophe");
  public static final FigureKind HEALTH_CATASTROPHE_RISK =
      perBasis("scr.health.catastrophe.{health-catastrophe}");
  public static final FigureKind ACCIDENT_IN_COUNTRY = HEALTH_CATASTROPHE_RISK.then(".{country}");

  /** The loss of a catastrophe, or the aggregate of such losses. */
  public static final FigureKind BEFORE_REINSURANCE = part(".before-reinsurance");

  /** The loss on the largest risks, less the recoverables that their own rows state. */
  public static final FigureKind AFTER_RECOVERABLES = part(".after-recoverables").fixed();

  /** The part of a catastrophe's charge that is premiums to reinstate its layers. */
  public static final FigureKind REINSTATEMENT = part(".reinstatement-premiums").fixed();

  private UnderwritingIds() {}

  /**
   * The ending that puts a figure of this kind under another id, as for a charge without one
   * reinsurer.
   */
  public static FigureKind asPart(FigureKind kind) {
    return part("." + kind.spelling()).in(kind.unit()).fixed();
  }
}
