package dev.ballast.model;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The {@code filing} section of a case. It affects only the templates, not the solvency position.
 *
 * @param set null for the annual set at the year-end, and else the quarterly
 * @param particulars named values that the templates' cell maps refer to, such as {@code language}
 * @param withoutOptions the groups that have no options or guarantees; null if not stated
 * @param cells values for cells that Ballast does not calculate, by {@code TEMPLATE ROW COLUMN}
 * @param validationsOff the ids of the validations that are switched off, or {@link #ALL}
 * @param due templates to report although the rules would not ask for them
 * @param notReported for templates that are left out, the filer's reason
 * @param templates files with the cells that Ballast does not calculate
 * @param validations lists of validations, or of those that are deactivated
 */
public record FilingOptions(
    @Nullable TemplateSet set,
    MonthDay yearEnd,
    Map<String, String> particulars,
    @Nullable List<String> withoutOptions,
    Map<String, String> cells,
    List<String> validationsOff,
    List<String> due,
    Map<String, String> notReported,
    List<Attachment> templates,
    List<Attachment> validations) {
  public static final String CELLS_KEY = "filing.cells";
  public static final String OFF_KEY = "filing.validations-off";
  public static final String DUE_KEY = "filing.due";
  public static final String NOT_REPORTED_KEY = "filing.not-reported";
  public static final String TEMPLATES_KEY = "filing.templates";
  public static final String ALL = "all";
  public static final String ECB = "ecb";
  public static final String RESUBMISSION = "resubmission";
  public static final String SUBMISSION_DATE = "submission-date";
  public static final FilingOptions DEFAULTS =
      new FilingOptions(
          null,
          MonthDay.of(12, 31),
          Map.of(),
          null,
          Map.of(),
          List.of(),
          List.of(),
          Map.of(),
          List.of(),
          List.of());

  public FilingOptions {
    particulars = Map.copyOf(particulars);
    withoutOptions = withoutOptions == null ? null : List.copyOf(withoutOptions);
    cells = Map.copyOf(cells);
    validationsOff = List.copyOf(validationsOff);
    due = List.copyOf(due);
    notReported = Collections.unmodifiableMap(new TreeMap<>(notReported));
    templates = List.copyOf(templates);
    validations = List.copyOf(validations);
  }

  public static boolean isEcb(Map<String, String> particulars) {
    return "yes".equals(particulars.get(ECB));
  }

  public FilingOptions withSet(TemplateSet chosen) {
    return new FilingOptions(
        chosen,
        yearEnd,
        particulars,
        withoutOptions,
        cells,
        validationsOff,
        due,
        notReported,
        templates,
        validations);
  }

  /** A copy in which a particular, such as {@link #RESUBMISSION}, is yes. */
  public FilingOptions affirming(String particular) {
    Map<String, String> more = new HashMap<>(particulars);
    more.put(particular, "yes");
    return new FilingOptions(
        set,
        yearEnd,
        more,
        withoutOptions,
        cells,
        validationsOff,
        due,
        notReported,
        templates,
        validations);
  }

  public TemplateSet setAt(LocalDate date) {
    if (set != null) {
      return set;
    }
    return date.equals(lastYearEnd(date)) ? TemplateSet.ANNUAL : TemplateSet.QUARTERLY;
  }

  /** The last financial year-end on or before the date. */
  public LocalDate lastYearEnd(LocalDate date) {
    LocalDate end = yearEnd.atYear(date.getYear());
    return end.isAfter(date) ? yearEnd.atYear(date.getYear() - 1) : end;
  }
}
