package dev.ballast.input;

import dev.ballast.model.CashFlow;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Provision;
import dev.ballast.model.Refusal;
import dev.ballast.model.Scenario;
import dev.ballast.table.Columns;
import dev.ballast.table.Field;
import dev.ballast.table.Spelling;
import dev.ballast.table.Table;
import dev.ballast.table.Yaml;
import dev.ballast.taxonomy.Form;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads gross or ceded cash flows: with a row for each time, or with the times across the columns.
 */
final class CashFlowRows implements RowReader<CashFlow> {
  static final String PROVISION = "provision";

  private static final List<String> AMOUNTS =
      List.of("benefits", "discretionary", "expenses", "premiums");

  private static final Columns GROSS =
      Columns.required(
              "group", "scenario", "time", "benefits", "discretionary", "expenses", "premiums")
          .optional("basis", PROVISION);
  private static final Columns CEDED =
      Columns.required("group", "reinsurer", "scenario", "time", "benefits", "premiums")
          .optional("expenses", "discretionary", "basis", PROVISION);

  private static final String ITEM = "item";
  private static final Pattern CALENDAR_YEAR = Pattern.compile("2[01]\\d\\d");

  private static final Pattern MONTH =
      Pattern.compile("(?i)month|monat|maand|(?<!\\p{L})(mths?|mois|mes[ei]?|meses)(?!\\p{L})");

  private final TableSettings settings;
  private final boolean ceded;
  private final LocalDate date;
  private final double stepsAYear;

  private final SharedNames names = new SharedNames();

  private enum TimeUnit {
    YEARS,
    MONTHS
  }

  /** When in a calendar year its cash flows fall. */
  private enum Timing {
    START(0),
    MIDDLE(0.5),
    END(1);

    final double part;

    Timing(double part) {
      this.part = part;
    }
  }

  CashFlowRows(Yaml entry, LocalDate date, boolean ceded) {
    this.ceded = ceded;
    this.settings =
        new TableSettings(
            entry,
            new Columns((ceded ? CEDED : GROSS).all(), List.of(ITEM)),
            AMOUNTS,
            "time-unit",
            "timing");
    this.date = date;
    this.stepsAYear =
        settings.get("time-unit").choice(TimeUnit.class).orElse(TimeUnit.YEARS) == TimeUnit.MONTHS
            ? 12
            : 1;
    String heading = settings.layout().headings().getOrDefault("time", "");
    if (MONTH.matcher(heading).find() && settings.get("time-unit").isAbsent()) {
      settings
          .get("time-unit")
          .reject(
              "the heading '"
                  + heading
                  + "' suggests months. Write 'time-unit: months', or 'time-unit: years'.");
    }
  }

  @Override
  public Columns header() {
    return ceded ? CEDED : GROSS;
  }

  @Override
  public TableSettings settings() {
    return settings;
  }

  @Override
  public Form<CashFlow> of(Table table) {
    if (table.has("time") || !table.has(ITEM)) {
      if (!ceded && table.has("reinsurer")) {
        throw new Refusal(
            table.at("reinsurer"),
            "these cash flows are gross, and ceded ones would be added to them. Put those in the"
                + " ceded table.");
      }
      checkYears(table, List.of());
      return new Form<>(header(), this::down).inAnyOrder();
    }
    Columns keys =
        (ceded
                ? Columns.required("group", "reinsurer", "scenario", ITEM)
                : Columns.required("group", "scenario", ITEM))
            .optional("basis", PROVISION);
    Map<String, Double> times = new LinkedHashMap<>();
    // Treat every other heading as a time, so that no column of amounts is ignored.
    Problems.mapAll(
        table.otherHeadings(keys),
        heading -> Optional.ofNullable(times.put(heading, time(table, heading))));
    checkYears(table, List.copyOf(times.keySet()));
    Columns columns =
        new Columns(
            Stream.concat(keys.required().stream(), times.keySet().stream()).toList(),
            keys.optional());
    return new Form<CashFlow>(columns, row -> across(row, times)).inAnyOrder();
  }

  /**
   * If any heading is a calendar year, all must be, starting with the first year that has not ended
   * by the reference date.
   */
  private void checkYears(Table table, List<String> headings) {
    List<String> years =
        headings.stream().filter(CALENDAR_YEAR.asMatchPredicate()).sorted().toList();
    int first = date.plusDays(1).getYear();
    if (years.isEmpty() && !settings.get("timing").isAbsent()) {
      settings
          .get("timing")
          .reject(
              "this is only for calendar years across the columns. Other times are taken as they"
                  + " stand: write 0.5, 1.5 and so on for the middle of each year.");
    } else if (!years.isEmpty()
        && (years.size() < headings.size() || Integer.parseInt(years.get(0)) > first)) {
      throw new Refusal(
          table.at(years.get(0)),
          "with calendar years, every column of amounts must be one, and the first must be "
              + first
              + ". Add it, even if it is empty.");
    }
  }

  private List<CashFlow> down(Table.Row row) {
    double time = row.get("time").required().number().orElse(Double.NaN) / stepsAYear;
    double[] amounts = new double[AMOUNTS.size()];
    for (int i = 0; i < amounts.length; i++) {
      amounts[i] = settings.amountOrZero(row, AMOUNTS.get(i));
    }
    return flow(row, time, amounts);
  }

  private List<CashFlow> across(Table.Row row, Map<String, Double> times) {
    Field item = row.get(ITEM).required();
    String name = item.text().toLowerCase(Locale.ROOT);
    if (!AMOUNTS.contains(name)) {
      item.reject("'" + item.text() + "' is not known. " + Names.hint(name, AMOUNTS));
      return List.of();
    }
    List<CashFlow> flows = new ArrayList<>();
    times.forEach(
        (heading, time) -> {
          Field cell = row.get(heading);
          double[] amounts = new double[AMOUNTS.size()];
          amounts[AMOUNTS.indexOf(name)] = cell.isEmpty() ? 0 : settings.amount(cell, name);
          flows.addAll(flow(row, time, amounts));
        });
    return flows;
  }

  /** One cash flow, or none if its scenario cannot be read. */
  private List<CashFlow> flow(Table.Row row, double time, double[] amounts) {
    Optional<Scenario> scenario = row.get("scenario").required().choice(Scenario.class);
    if (scenario.isEmpty()) {
      return List.of();
    }
    String basis = row.get("basis").text();
    return List.of(
        new CashFlow(
            names.of(row.get("group").text()),
            scenario.get(),
            time,
            amounts[0],
            amounts[1],
            amounts[2],
            amounts[3],
            basis.isEmpty()
                ? ""
                : names.of(basis.toLowerCase(Locale.ROOT).replace(' ', '-').replace('_', '-')),
            names.of(row.get("reinsurer").text()),
            provision(row.get(PROVISION))));
  }

  /**
   * Any other text counts as not stated, because an older file may use this heading for a column of
   * its own.
   */
  private static @Nullable Provision provision(Field cell) {
    if (cell.isEmpty()) {
      return null;
    }
    return switch (cell.text().toLowerCase(Locale.ROOT)) {
      case "claims", "claim" -> Provision.CLAIMS;
      case "premium", "premiums" -> Provision.PREMIUM;
      default -> null;
    };
  }

  private double time(Table table, String heading) {
    if (CALENDAR_YEAR.matcher(heading).matches()) {
      return calendarTime(Integer.parseInt(heading));
    }
    if (!heading.matches("\\d+([.,]\\d{1,2}|\\.\\d+)?")) {
      throw new Refusal(
          table.at(heading),
          "with times across the columns, each further heading must be a time such as 0.5, or a"
              + " calendar year. Remove this column.");
    }
    return Spelling.number(heading.replace(',', '.')) / stepsAYear;
  }

  /**
   * The time of a calendar year's cash flows. In the reference date's own year, the timing applies
   * to the rest of that year.
   */
  private double calendarTime(int year) {
    Timing timing =
        settings
            .get("timing")
            .choice(Timing.class)
            .orElseThrow(
                () ->
                    new Refusal(
                        settings.get("timing").location(),
                        "the cash flows are by calendar year. Say when in the year they fall:"
                            + " start, middle or end."));
    double end = year - date.getYear() + 1 - date.getDayOfYear() / (double) date.lengthOfYear();
    double start = Math.max(end - 1, 0);
    // A year that is over gets a negative time, which the checks refuse.
    return end <= 0 ? -1 : start + timing.part * (end - start);
  }
}
