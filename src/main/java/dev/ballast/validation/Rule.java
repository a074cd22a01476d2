package dev.ballast.validation;

import dev.ballast.figure.Finding;
import dev.ballast.model.Location;
import dev.ballast.model.TemplateSet;
import dev.ballast.taxonomy.EntryPoint;
import java.util.Set;

/**
 * A validation: one of EIOPA's, or one of the few that Ballast adds.
 *
 * @param id such as {@code BV839-1}, where the part after the hyphen tells variants apart
 * @param blocksOnlyRegular whether it is only a warning in an ad hoc submission
 * @param entryPoints those that it belongs to; if there are none, the tables that it names decide
 * @param source where it was taken from, for a finding's citation
 */
public record Rule(
    String id,
    Finding.Severity severity,
    boolean blocksOnlyRegular,
    Set<String> entryPoints,
    boolean runsWhenAllEmpty,
    String formula,
    Rounding rounding,
    String source,
    Location place) {
  /** How the ids of Ballast's own checks begin. */
  static final String BALLASTS = "BL";

  /** Which comparisons allow for the rounding of their cells. */
  public enum Rounding {
    /** Those that the formula marks, as in {@code ~=} or {@code i=}. */
    MARKED,
    /** The formula does not say. */
    UNMARKED
  }

  boolean builtIn() {
    return place.file().startsWith("rules/validation/");
  }

  /** The rule as it applies to a submission that is not a regular one. */
  Rule adHoc() {
    return blocksOnlyRegular
        ? new Rule(
            id,
            Finding.Severity.WARNING,
            true,
            entryPoints,
            runsWhenAllEmpty,
            formula,
            rounding,
            source,
            place)
        : this;
  }

  /** EIOPA's number alone, such as {@code BV242}. */
  public String number() {
    int end = 0;
    while (end < id.length() && !endsName(end)) {
      end++;
    }
    return id.substring(0, end);
  }

  /** Whether a name is this rule's id, or that of a family of rules that it belongs to. */
  public boolean isCalled(String name) {
    return id.startsWith(name) && endsName(name.length());
  }

  boolean isCalledAny(Set<String> names) {
    for (int end = 0; end <= id.length(); end++) {
      if (endsName(end) && names.contains(id.substring(0, end))) {
        return true;
      }
    }
    return false;
  }

  private boolean endsName(int position) {
    return position == id.length() || "-_".indexOf(id.charAt(position)) >= 0;
  }

  /**
   * The public set has no validations of its own here, and takes those of the supervisor's sets.
   */
  boolean belongsTo(EntryPoint entryPoint) {
    return entryPoints.isEmpty()
        || entryPoints.contains(entryPoint.name())
        || (entryPoint.set() == TemplateSet.PUBLIC
            && (entryPoints.contains("ars") || entryPoints.contains("qrs")));
  }
}
