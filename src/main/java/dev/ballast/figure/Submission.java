package dev.ballast.figure;

import dev.ballast.model.FilingOptions;
import dev.ballast.model.TemplateRows;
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
 * @param tables the open lists, and the cells that the user supplied in files
 * @param duties for each template of the set, whether it is due. It is empty if the rules do not
 *     say
 * @param validations the outcome of each validation that applies to these templates
 * @param lacking what keeps the submission from being complete
 */
public record Submission(
    TemplateSet set,
    Map<String, String> particulars,
    List<String> nil,
    Map<String, String> cells,
    List<TemplateRows> tables,
    Map<String, Duty> duties,
    List<Validation> validations,
    List<String> lacking) {
  /** What a submission lacks until it has been checked. */
  public static final List<String> UNCHECKED =
      List.of("Nothing has checked that the templates which are due are all there.");

  /** The submission of a close that calculated only the solvency position. */
  public static final Submission NONE =
      new Submission(
          TemplateSet.ANNUAL,
          Map.of(),
          List.of(),
          Map.of(),
          List.of(),
          Map.of(),
          List.of(),
          UNCHECKED);

  /**
   * One of EIOPA's validations, over all the cells that it covers.
   *
   * @param detail the first comparison that failed, or else the first that was made
   */
  public record Validation(
      String id, Finding.Severity severity, State state, int comparisons, String detail) {}

  /** How a validation came out, worst first. One that needs an unknown cell is not run. */
  public enum State {
    FAILED,
    NOT_RUN,
    OFF,
    PASSED
  }

  /**
   * Whether one template has to be reported.
   *
   * @param answer what S.01.01 says if it is not reported; empty if there is no good reason
   * @param reason why, in words
   */
  public record Duty(Need need, String answer, String reason) {}

  /**
   * A template is undecided if the case cannot show whether it is due, so that the filer must say.
   */
  public enum Need {
    DUE,
    UNDECIDED,
    NOT_DUE
  }

  public Submission {
    particulars = Collections.unmodifiableMap(new TreeMap<>(particulars));
    nil = List.copyOf(nil);
    cells = Collections.unmodifiableMap(new TreeMap<>(cells));
    tables = List.copyOf(tables);
    duties = Collections.unmodifiableMap(new TreeMap<>(duties));
    validations = List.copyOf(validations);
    lacking = List.copyOf(lacking);
  }

  public Submission with(List<Validation> outcomes, List<String> wanting) {
    return new Submission(set, particulars, nil, cells, tables, duties, outcomes, wanting);
  }

  public Submission withTables(List<TemplateRows> rows) {
    return new Submission(set, particulars, nil, cells, rows, duties, validations, lacking);
  }

  public Submission withNil(List<String> ids) {
    return new Submission(set, particulars, ids, cells, tables, duties, validations, lacking);
  }

  /** Whether it is the European Central Bank's variant of the set. */
  public boolean isEcb() {
    return FilingOptions.isEcb(particulars);
  }

  /** Whether every template that is due is whole, and no blocking validation fails. */
  public boolean isComplete() {
    return lacking.isEmpty();
  }

  /** {@code complete} or {@code partial}. */
  public String extent() {
    return isComplete() ? "complete" : "partial";
  }
}
