package dev.ballast.workbench.page;

import dev.ballast.input.CaseReader;
import dev.ballast.ledger.Approval;
import dev.ballast.ledger.LedgerSnapshot;
import dev.ballast.ledger.RecordedClose;
import dev.ballast.model.Refusal;
import dev.ballast.report.chart.Chart;
import dev.ballast.report.chart.ChartAxis;
import dev.ballast.report.chart.ChartValue;
import dev.ballast.report.chart.Ink;
import dev.ballast.report.chart.LineChart;
import dev.ballast.table.Content;
import dev.ballast.table.Spelling;
import dev.ballast.table.YamlDocument;
import dev.ballast.workbench.data.Intake;
import dev.ballast.workbench.data.NextQuarter;
import dev.ballast.workbench.store.Books;
import dev.ballast.workbench.store.Insurer;
import dev.ballast.workbench.store.Quarter;
import dev.ballast.workbench.store.Unavailable;
import dev.ballast.workbench.web.Links;
import dev.ballast.workbench.web.Visit;
import dev.ballast.workbench.work.Headline;
import dev.ballast.workbench.work.Status;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An undertaking's quarters, whether they are in the workbench or only in the ledger. */
public final class QuartersPage {
  private final Visit visit;
  private final List<Row> rows = new ArrayList<>();
  private String ledgerFault = "";

  /**
   * One reference date.
   *
   * @param standing which close the figures are of, and who approved it
   * @param va the id of the VA to show
   */
  public record Row(
      LocalDate date,
      String link,
      MainFigures figures,
      String va,
      String status,
      String standing,
      String closeLink,
      boolean approved) {}

  private QuartersPage(Visit visit) {
    this.visit = visit;
    Map<LocalDate, Row> byDate = new TreeMap<>(Comparator.reverseOrder());
    for (Quarter quarter : visit.services().home().quarters(visit.insurer())) {
      byDate.put(quarter.date(), draft(quarter));
    }
    try {
      LedgerSnapshot snapshot = visit.services().books().now();
      Books.closes(snapshot, visit.insurer()).stream()
          .collect(Collectors.groupingBy(close -> close.outcome().date()))
          .forEach(
              (date, closes) ->
                  byDate.put(
                      date,
                      recorded(
                          snapshot,
                          closes,
                          Optional.ofNullable(byDate.get(date)).map(Row::link).orElse(""))));
    } catch (Unavailable e) {
      ledgerFault = String.valueOf(e.getMessage());
      byDate.replaceAll(
          (date, row) ->
              new Row(
                  date,
                  row.link(),
                  new MainFigures(Map.of(), ""),
                  "",
                  "",
                  "Unknown without the ledger",
                  "",
                  false));
    }
    rows.addAll(byDate.values());
  }

  public static void show(Visit visit) {
    visit.show("quarters", new QuartersPage(visit));
  }

  public static void start(Visit visit) {
    open(visit, create(visit));
  }

  /** Starts a quarter from a zipped case, from the quarter before it, or else from nothing. */
  public static Quarter create(Visit visit) {
    Insurer insurer = visit.insurer();
    Optional<Quarter> last =
        visit.has("zipped")
            ? Optional.empty()
            : visit.services().home().quarters(insurer).stream()
                .filter(quarter -> quarter.date().isBefore(date(visit.field("date"))))
                .findFirst();
    return create(
        visit,
        insurer,
        last.map(
                quarter ->
                    Map.of(
                        CaseReader.FILE, NextQuarter.settings(quarter, date(visit.field("date")))))
            .orElseGet(() -> firstFiles(visit, insurer.name(), insurer.lei())));
  }

  public Visit visit() {
    return visit;
  }

  public List<Row> rows() {
    return rows;
  }

  public String ledgerFault() {
    return ledgerFault;
  }

  public boolean hasCases() {
    return rows.stream().anyMatch(row -> !row.link().isEmpty());
  }

  public String nextDate() {
    return rows.isEmpty() ? "" : NextQuarter.after(rows.get(0).date()).toString();
  }

  public List<Chart> charts() {
    List<Row> shown =
        rows.stream()
            .filter(row -> !row.figures().figures().isEmpty())
            .sorted(Comparator.comparing(Row::date))
            .toList();
    if (shown.size() < 2) {
      return List.of();
    }
    LineChart ratio =
        LineChart.of("The SCR ratio", ChartAxis.dates(), ChartAxis.percent(""))
            .threshold("SCR covered", 1);
    draw(ratio, shown, "With VA", Ink.NAVY, row -> MainFigures.RATIO);
    draw(ratio, shown, "Without VA", Ink.GREY, row -> MainFigures.RATIO_WITHOUT);
    LineChart va =
        LineChart.of(
            "The VA of the reporting currency",
            ChartAxis.dates(),
            ChartAxis.basisPoints("Basis points").including(0));
    draw(va, shown, "VA", Ink.NAVY, Row::va);
    return List.of(ratio, va);
  }

  static Map<String, byte[]> firstFiles(Visit visit, String name, String lei) {
    if (visit.has("zipped")) {
      return Intake.unpacked(visit.uploads().get(0));
    }
    YamlDocument settings = YamlDocument.empty(CaseReader.FILE);
    settings.set(name, "undertaking", "name");
    settings.set(lei, "undertaking", "lei");
    settings.set(visit.field("country").toUpperCase(Locale.ROOT), "undertaking", "country");
    settings.set(visit.field("currency").toUpperCase(Locale.ROOT), "undertaking", "currency");
    settings.set(date(visit.field("date")).toString(), "date");
    return Map.of(CaseReader.FILE, settings.bytes());
  }

  static YamlDocument settingsIn(Map<String, byte[]> files) {
    byte[] settings = files.get(CaseReader.FILE);
    if (settings == null) {
      throw new Refusal(
          "The zip holds no "
              + CaseReader.FILE
              + ". Start a quarter without it, and then drop your files in.");
    }
    return YamlDocument.of(Content.of(CaseReader.FILE, settings));
  }

  static Quarter create(Visit visit, Insurer insurer, Map<String, byte[]> files) {
    Quarter quarter =
        visit.services().home().create(insurer, date(settingsIn(files).text("date")), files);
    visit.about(insurer, quarter);
    return quarter;
  }

  static void open(Visit visit, Quarter quarter) {
    Panel.closeAgain(visit, quarter);
    visit.redirect(Links.of(quarter, "data"));
  }

  private static LocalDate date(String text) {
    try {
      return Spelling.date(text);
    } catch (IllegalArgumentException e) {
      throw new Refusal("Give the reference date as year, month and day, such as 2026-03-31.");
    }
  }

  private Row draft(Quarter quarter) {
    Status status = visit.services().jobs().status(visit.services().tasks().close(quarter));
    Optional<Headline> close = status.headline();
    MainFigures figures = close.map(MainFigures::of).orElse(new MainFigures(Map.of(), ""));
    String standing =
        switch (status.state()) {
          case DONE -> "Draft";
          case RUNNING -> "Being closed";
          case FAILED -> "Draft, which does not close yet";
          default -> "Draft, to be closed";
        };
    return new Row(
        quarter.date(),
        Links.of(quarter, "data"),
        figures,
        figures.homeVa(close.map(Headline::country).orElse("")),
        close.map(Headline::status).orElse(""),
        standing,
        "",
        false);
  }

  private Row recorded(LedgerSnapshot snapshot, List<RecordedClose> closes, String link) {
    RecordedClose last = closes.get(closes.size() - 1);
    RecordedClose close = Books.approved(snapshot, closes).orElse(last);
    Optional<Approval> approval = snapshot.approval(close);
    String standing =
        "Close "
            + close.id()
            + approval
                .map(given -> ", approved by " + given.stamp().by())
                .orElse(", awaits approval")
            + (last.id() == close.id() || snapshot.approval(last).isPresent()
                ? ""
                : ". Close " + last.id() + " awaits approval");
    MainFigures figures = MainFigures.of(close);
    return new Row(
        close.outcome().date(),
        link,
        figures,
        figures.homeVa(close.outcome().undertaking().country()),
        close.outcome().status(),
        standing,
        Links.of(visit.insurer(), last),
        approval.isPresent());
  }

  private static void draw(
      LineChart chart, List<Row> rows, String name, Ink ink, Function<Row, String> id) {
    double[] days = ChartAxis.days(rows.stream().map(Row::date).toList());
    double[] values =
        rows.stream()
            .mapToDouble(row -> row.figures().figures().getOrDefault(id.apply(row), Double.NaN))
            .toArray();
    chart.line(name, ink, days, values);
    IntStream.range(0, days.length)
        .forEach(i -> chart.dot(name, ink, days[i], ChartValue.of(values[i])));
  }
}
