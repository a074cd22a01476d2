package dev.ballast.model;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The names of the bases (the curves on which liabilities are valued), and the id prefixes of the
 * positions that exclude measures.
 */
public final class Bases {
  public static final String WITH_VA = "with-va";
  public static final String WITHOUT_VA = "without-va";
  public static final String NOTIONAL_VA = "notional-va";

  /** The three prefixes are cumulative: each position also excludes the measures before it. */
  public static final String WITHOUT_PHASE_IN = "without-phase-in.";

  public static final String WITHOUT_TRANSITIONALS = "without-transitionals.";
  public static final String WITHOUT_MEASURES = "without-measures.";

  /** The valid names for a cash flow's basis, and for the first part of a model run's name. */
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

  /** Removes any position prefix, giving the id of the same figure with all measures. */
  public static String withMeasures(String id) {
    return POSITION.matcher(id).replaceFirst("");
  }

  /**
   * The basis whose cash flows count on another, among those that have any. A derived basis with no
   * rows of its own uses those of the basis it is derived from. Empty if there is none.
   */
  public static String standingFor(String basis, Set<String> known) {
    return Stream.of(basis, withMeasures(basis), basis.equals(NOTIONAL_VA) ? WITHOUT_VA : basis)
        .filter(known::contains)
        .findFirst()
        .orElse("");
  }

  /** Removes both the position prefix and the basis prefix from an id. */
  public static String bare(String id) {
    return BASIS.matcher(withMeasures(id)).replaceFirst("");
  }
}
