package dev.ballast.figure;

import dev.ballast.model.TemplateSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What the templates need of a close besides its figures.
 *
 * @param particulars what is known of the undertaking and its measures, by the names that the
 *     templates' maps use
 * @param nil the ids, or id prefixes ending before a dot, that have no figure because there is no
 *     such business. Any other absent figure is unknown.
 * @param cells the values that the case states, by {@code TEMPLATE ROW COLUMN}
 * @param validations the outcome of each validation that applies to these templates
 */
public record Submission(
    TemplateSet set,
    Map<String, String> particulars,
    List<String> nil,
    Map<String, String> cells,
    List<Validation> validations) {
  /** The submission of a close that calculated only the solvency position. */
  public static final Submission NONE =
      new Submission(TemplateSet.ANNUAL, Map.of(), List.of(), Map.of(), List.of());

  /**
   * One of EIOPA's validations, over all the cells that it covers.
   *
   * @param detail the first comparison that failed, or else the first that was made
   */
  public record Validation(
      String id, Finding.Severity severity, State state, int comparisons, String detail) {}

  /** How a validation came out. One that needs an unknown cell is not run. */
  public enum State {
    FAILED,
    OFF,
    NOT_RUN,
    PASSED
  }

  public Submission {
    particulars = Collections.unmodifiableMap(new TreeMap<>(particulars));
    nil = List.copyOf(nil);
    cells = Collections.unmodifiableMap(new TreeMap<>(cells));
    validations = List.copyOf(validations);
  }

  public Submission with(List<Validation> outcomes) {
    return new Submission(set, particulars, nil, cells, outcomes);
  }
}
