package dev.ballast.report;

import static dev.ballast.report.Json.object;
import static java.util.stream.Collectors.joining;

import dev.ballast.analysis.ChangeAnalysis;
import dev.ballast.analysis.Differences;
import dev.ballast.analysis.Differences.Change;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.ledger.Outcome;
import dev.ballast.ledger.RecordedClose;
import dev.ballast.model.Numbers;
import dev.ballast.report.chart.Percentages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What differs between two closes, or between a close and its replay, as text or JSON. */
public final class ChangeView {
  private static final Pattern MAIN =
      Pattern.compile(
          "va\\.[A-Z]{3}\\.[A-Z]{2}|(cssr|bra|rcs|own-rcs)\\.[A-Z]{3}|with(out)?-va\\.(ratio\\.[ms]cr"
              + "|own-funds\\.(basic|eligible-[ms]cr)|scr|scr\\.(market|life|default)|mcr"
              + "|technical-provisions|best-estimate|risk-margin)");

  private record Column(String heading, String id, boolean ratio) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("Provisions", "with-va.technical-provisions", false),
          new Column("Own funds", "with-va.own-funds.eligible-scr", false),
          new Column("SCR", "with-va.scr", false),
          new Column("SCR ratio %", "with-va.ratio.scr", true),
          new Column("Without VA %", "without-va.ratio.scr", true));

  private ChangeView() {}

  /** Every difference, in full. */
  public static String replay(
      RecordedClose close, Result recorded, Differences differences, String release) {
    Page page =
        new Page()
            .line("Close " + close.id() + ": " + Summary.heading(recorded))
            .line(
                "Recorded with "
                    + close.stamp().release()
                    + ", and replayed with "
                    + release
                    + ".");
    if (differences.isEmpty()) {
      return page.line(
              "No difference: all %d figures, the findings and the outputs' bytes are reproduced."
                  .formatted(recorded.figures().size()))
          .toString();
    }
    page.line(
        differences.keepsEveryNumber()
            ? "Every recorded figure is reproduced exactly, but there are other differences."
            : "The replay DIFFERS from the recorded close.");
    figures(
        page,
        differences.figures(),
        figure -> Numbers.plain(figure.value()),
        "Recorded",
        "Replayed");
    cells(page, differences.cells(), "Recorded", "Replayed");
    findings(page, differences.findings(), "recorded", "replayed");
    names(page, "Files cited differently: ", differences.files());
    return names(page, "Outputs whose bytes differ: ", differences.outputs()).toString();
  }

  /** Unless all are wanted, only the main figures are listed. */
  public static String diff(
      RecordedClose from, RecordedClose to, Differences differences, boolean all) {
    Page page = new Page().line("From " + heading(from)).line("To   " + heading(to));
    if (differences.isEmpty()) {
      return page.blank().line("No figure, cell, finding or file differs.").toString();
    }
    String first = "Close " + from.id();
    String second = "Close " + to.id();
    names(page, "Files that differ: ", differences.files());
    List<Change<Figure>> shown =
        differences.figures().stream()
            .filter(change -> all || MAIN.matcher(change.id()).matches())
            .toList();
    figures(page, shown, figure -> figure.unit().format(figure.value()), first, second);
    if (shown.size() < differences.figures().size()) {
      page.line(
          "%d figures differ in all; --all lists them.".formatted(differences.figures().size()));
    }
    cells(page, differences.cells(), first, second);
    return findings(page, differences.findings(), "in " + from.id(), "in " + to.id()).toString();
  }

  public static String analysis(RecordedClose from, RecordedClose to, ChangeAnalysis analysis) {
    if (analysis.steps().isEmpty()) {
      return new Page().wrapped("", String.join(" ", analysis.notes())).toString();
    }
    MoneyScale money = MoneyScale.forScr(analysis.opening().getOrDefault("with-va.scr", 0.0));
    List<List<String>> rows = new ArrayList<>();
    Stream.of(
            Stream.of(
                money.of(from.outcome().undertaking().currency()) + ", with VA",
                "Close " + from.id()),
            analysis.steps().stream().map(step -> "  " + step.name()),
            Stream.of("Close " + to.id()))
        .flatMap(labels -> labels)
        .forEach(label -> rows.add(new ArrayList<>(List.of(label))));
    for (Column column : COLUMNS) {
      if (analysis.opening().containsKey(column.id())) {
        List<String> cells = cells(column, analysis.path(column.id()), money);
        IntStream.range(0, rows.size()).forEach(row -> rows.get(row).add(cells.get(row)));
      }
    }
    Page page =
        new Page()
            .line("Analysis of change")
            .table(1, rows)
            .blank()
            .wrapped(
                "",
                "The steps are taken in this order, and their sizes depend on it. Market values are"
                    + " inputs, so what rates and spreads did to them is in 'assets'. Exchange"
                    + " rates, tax, own-fund items and other balances are in 'other'.");
    analysis.notes().forEach(note -> page.wrapped("- ", note));
    return page.toString();
  }

  /** The positions are rounded, not the steps, so that the column adds up as printed. */
  private static List<String> cells(Column column, List<Double> path, MoneyScale money) {
    int decimals =
        column.ratio()
            ? path.stream().mapToInt(ratio -> Percentages.decimals(ratio, 1)).max().orElseThrow()
            : 1;
    List<Double> shown =
        path.stream()
            .map(
                value -> Numbers.round(column.ratio() ? 100 * value : value / money.unit, decimals))
            .toList();
    List<String> cells =
        new ArrayList<>(List.of(column.heading(), Numbers.grouped(shown.get(0), decimals)));
    for (int i = 1; i < shown.size(); i++) {
      cells.add(Summary.signed(shown.get(i) - shown.get(i - 1), decimals));
    }
    cells.add(Numbers.grouped(shown.get(shown.size() - 1), decimals));
    return cells;
  }

  /** Everything, unrounded. */
  public static String json(
      RecordedClose from, RecordedClose to, Differences differences, ChangeAnalysis analysis) {
    return Json.of(
        object(
            "format", 1,
            "from", end(from),
            "to", end(to),
            "figures", changes(differences.figures(), Figure::value),
            "cells", changes(differences.cells(), text -> text),
            "files", changes(differences.files(), text -> text),
            "analysis", steps(analysis),
            "notes", analysis.notes()));
  }

  private static Map<String, Object> end(RecordedClose close) {
    Outcome outcome = close.outcome();
    return object(
        "id",
        close.id(),
        "date",
        outcome.date(),
        "regime",
        outcome.regime(),
        "status",
        outcome.status(),
        "hash",
        close.hash());
  }

  private static Map<String, Object> steps(ChangeAnalysis analysis) {
    Map<String, Object> figures = new LinkedHashMap<>();
    for (String id : analysis.opening().keySet()) {
      List<Double> path = analysis.path(id);
      Map<String, Double> steps = new LinkedHashMap<>();
      for (int i = 1; i < path.size(); i++) {
        steps.merge(analysis.steps().get(i - 1).name(), path.get(i) - path.get(i - 1), Double::sum);
      }
      figures.put(id, object("from", path.get(0), "steps", steps, "to", path.get(path.size() - 1)));
    }
    return figures;
  }

  private static <T> Map<String, Object> changes(
      List<Change<T>> changes, Function<T, Object> value) {
    Map<String, Object> byId = new LinkedHashMap<>();
    for (Change<T> change : changes) {
      byId.put(
          change.id(),
          object(
              "from", Optional.ofNullable(change.before()).map(value),
              "to", Optional.ofNullable(change.after()).map(value)));
    }
    return byId;
  }

  private static String heading(RecordedClose close) {
    Outcome outcome = close.outcome();
    return "close %d: %s at %s under %s, version %d, %s"
        .formatted(
            close.id(),
            outcome.undertaking().name(),
            outcome.date(),
            outcome.regime(),
            close.version(),
            outcome.status());
  }

  private static void figures(
      Page page,
      List<Change<Figure>> changes,
      Function<Figure, String> text,
      String first,
      String second) {
    table(page, List.of("Figure", first, second), changes, text);
  }

  private static void cells(Page page, List<Change<String>> changes, String first, String second) {
    table(page, List.of("Cell", first, second), changes, text -> text);
  }

  private static <T> void table(
      Page page, List<String> heading, List<Change<T>> changes, Function<T, String> text) {
    List<List<String>> rows = new ArrayList<>(List.of(heading));
    for (Change<T> change : changes) {
      rows.add(
          List.of(
              change.id(),
              Optional.ofNullable(change.before()).map(text).orElse("-"),
              Optional.ofNullable(change.after()).map(text).orElse("-")));
    }
    if (!changes.isEmpty()) {
      page.blank().table(1, rows);
    }
  }

  private static Page findings(
      Page page, List<Change<Finding>> changes, String first, String second) {
    if (!changes.isEmpty()) {
      page.blank().line("Findings that differ");
    }
    for (Change<Finding> change : changes) {
      Optional.ofNullable(change.before()).ifPresent(finding -> finding(page, first, finding));
      Optional.ofNullable(change.after()).ifPresent(finding -> finding(page, second, finding));
    }
    return page;
  }

  private static void finding(Page page, String side, Finding finding) {
    page.wrapped(
        (finding.barsFiling() ? "* " : "  ") + side + ": ",
        finding.message() + " [" + finding.code() + "]");
  }

  private static Page names(Page page, String lead, List<Change<String>> changes) {
    return changes.isEmpty()
        ? page
        : page.blank().wrapped(lead, changes.stream().map(Change::id).collect(joining(", ")));
  }
}
