package dev.ballast.model;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@code filing} section of a case. It affects only the templates, not the solvency position.
 *
 * @param set null for the annual set at the year-end, and else the quarterly
 * @param particulars named values that the templates' cell maps refer to, such as {@code language}
 * @param withoutOptions the groups that have no options or guarantees; null if not stated
 * @param cells values for cells that Ballast does not calculate, by {@code TEMPLATE ROW COLUMN}
 * @param validationsOff the ids of the validations that are switched off, or {@link #ALL}
 */
public record FilingOptions(
    @Nullable TemplateSet set,
    MonthDay yearEnd,
    Map<String, String> particulars,
    @Nullable List<String> withoutOptions,
    Map<String, String> cells,
    List<String> validationsOff) {
  public static final String CELLS_KEY = "filing.cells";
  public static final String OFF_KEY = "filing.validations-off";
  public static final String ALL = "all";
  public static final FilingOptions DEFAULTS =
      new FilingOptions(null, MonthDay.of(12, 31), Map.of(), null, Map.of(), List.of());

  public FilingOptions {
    particulars = Map.copyOf(particulars);
    withoutOptions = withoutOptions == null ? null : List.copyOf(withoutOptions);
    cells = Map.copyOf(cells);
    validationsOff = List.copyOf(validationsOff);
  }

  public FilingOptions withSet(TemplateSet chosen) {
    return new FilingOptions(chosen, yearEnd, particulars, withoutOptions, cells, validationsOff);
  }

  public TemplateSet setAt(LocalDate date) {
    if (set != null) {
      return set;
    }
    return date.equals(yearEndOf(date)) ? TemplateSet.ANNUAL : TemplateSet.QUARTERLY;
  }

  /** The last day of the financial year in which the date lies. */
  public LocalDate yearEndOf(LocalDate date) {
    LocalDate end = yearEnd.atYear(date.getYear());
    return end.isBefore(date) ? yearEnd.atYear(date.getYear() + 1) : end;
  }
}
