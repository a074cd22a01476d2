package dev.ballast.model;

import java.util.List;
import java.util.regex.Pattern;

/**
 * The names of the curves on which liabilities are valued, and of the positions that leave measures
 * out.
 */
public final class Bases {
  public static final String WITH_VA = "with-va";
  public static final String WITHOUT_VA = "without-va";
  public static final String NOTIONAL_VA = "notional-va";

  /** Each of these starts the ids of a position that also leaves out the measures before it. */
  public static final String WITHOUT_PHASE_IN = "without-phase-in.";

  public static final String WITHOUT_TRANSITIONALS = "without-transitionals.";
  public static final String WITHOUT_MEASURES = "without-measures.";

  /** What a cash flow's basis and the first part of a run's name can be. */
  public static final List<String> CURVES =
      List.of(
          WITHOUT_VA,
          WITH_VA,
          NOTIONAL_VA,
          WITHOUT_PHASE_IN + WITHOUT_VA,
          WITHOUT_PHASE_IN + WITH_VA);

  private static final Pattern POSITION =
      Pattern.compile("^without-(phase-in|transitionals|measures)\\.");
  private static final Pattern BASIS = Pattern.compile("^with(out)?-va\\.");

  private Bases() {}

  /** The id in the position with every measure. */
  public static String withMeasures(String id) {
    return POSITION.matcher(id).replaceFirst("");
  }

  /** The id without its position and its basis. */
  public static String bare(String id) {
    return BASIS.matcher(withMeasures(id)).replaceFirst("");
  }
}
