package dev.ballast.report.terminal;

import dev.ballast.analysis.ChangeAnalysis;
import dev.ballast.ledger.RecordedClose;
import dev.ballast.model.Numbers;
import dev.ballast.report.MoneyScale;
import dev.ballast.report.chart.Percentages;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The analysis of change between two closes, as a table for the terminal. */
public final class ChangeSteps {
  private record Column(String heading, String id, boolean ratio) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("Provisions", "with-va.technical-provisions", false),
          new Column("Own funds", "with-va.own-funds.eligible-scr", false),
          new Column("SCR", "with-va.scr", false),
          new Column("SCR ratio %", "with-va.ratio.scr", true),
          new Column("Without VA %", "without-va.ratio.scr", true));

  private ChangeSteps() {}

  public static String of(RecordedClose from, RecordedClose to, ChangeAnalysis analysis) {
    if (analysis.steps().isEmpty()) {
      return new TerminalText().wrapped("", String.join(" ", analysis.notes())).toString();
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
    TerminalText page =
        new TerminalText()
            .line("Analysis of change, by kind of input")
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
                value ->
                    Numbers.round(column.ratio() ? 100 * value : value / money.unit(), decimals))
            .toList();
    List<String> cells =
        new ArrayList<>(List.of(column.heading(), Numbers.grouped(shown.get(0), decimals)));
    for (int i = 1; i < shown.size(); i++) {
      cells.add(Summary.signed(shown.get(i) - shown.get(i - 1), decimals));
    }
    cells.add(Numbers.grouped(shown.get(shown.size() - 1), decimals));
    return cells;
  }
}
