package dev.ballast.report.page;

import static dev.ballast.report.page.ShownFigures.WITH;
import static dev.ballast.report.page.ShownFigures.WITHOUT;

import dev.ballast.figure.EarlierPosition;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.figure.Signatory;
import dev.ballast.report.UsedVas;
import dev.ballast.report.chart.ChartAxis;
import dev.ballast.report.chart.ChartValue;
import dev.ballast.report.chart.Ink;
import dev.ballast.report.chart.LineChart;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** This close beside the last approved one, and the ratio over the closes before it. */
final class TrendChapter {
  private final ShownFigures figures;
  private final Result result;

  private TrendChapter(ShownFigures figures) {
    this.figures = figures;
    this.result = figures.result();
  }

  static PageBlock.Chapter of(ShownFigures figures) {
    List<EarlierPosition> earlier = figures.result().earlier();
    if (earlier.isEmpty()) {
      return new PageBlock.Chapter("trend", "", List.of());
    }
    TrendChapter chapter = new TrendChapter(figures);
    EarlierPosition last = earlier.get(earlier.size() - 1);
    return PageBlock.Chapter.of(
        "trend",
        "Trend",
        chapter.introduction(last),
        List.of(new PageBlock.Abreast(chapter.beside(last), chapter.trend())));
  }

  private String introduction(EarlierPosition last) {
    String rules =
        last.regimeTitle().equals(result.regimeTitle())
            ? ""
            : " It was made under other rules: " + last.regimeTitle() + ".";
    Signatory preparer = last.preparer();
    Signatory approver = last.approver();
    String people =
        preparer == null || approver == null
            ? ""
            : " %s prepared it, and %s approved it."
                .formatted(preparer.describe(), approver.describe());
    return "The last approved close is of %s, number %s in the ledger.%s%s"
        .formatted(PageFrame.date(last.date()), last.close(), people, rules);
  }

  private List<PageBlock> beside(EarlierPosition last) {
    PageTable table =
        PageTable.of(
            "Beside the last approved close",
            List.of(figures.money(), last.date().toString(), result.date().toString(), "Change"));
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put(WITH + "ratio.scr", "SCR ratio with the VA");
    rows.put(WITH + "own-funds.eligible-scr", "Eligible own funds");
    rows.put(WITH + "scr", "Solvency capital requirement");
    rows.put(WITHOUT + "ratio.scr", "SCR ratio without the VA");
    rows.put(WITH + "mcr", "Minimum capital requirement");
    rows.put(WITH + "technical-provisions", "Technical provisions");
    UsedVas.of(result)
        .forEach(
            id ->
                rows.put(
                    id.toString(), "VA of " + id.key("currency") + " in " + id.key("country")));
    rows.forEach(
        (id, label) ->
            earlier(last, id)
                .ifPresent(
                    before ->
                        table.row(
                            id.endsWith("ratio.scr")
                                ? PageTable.Weight.TOTAL
                                : PageTable.Weight.PLAIN,
                            List.of(
                                PageCell.of(label),
                                figures.cell(Optional.of(before)),
                                figures.cell(figures.find(id)),
                                figures.change(
                                    figures.difference(
                                        "since-last-close." + id,
                                        "this close - the last approved one",
                                        id,
                                        before.id()))),
                            "")));
    return List.of(new PageBlock.Tabulated(table, ""));
  }

  private List<PageBlock> trend() {
    double[] days =
        ChartAxis.days(
            Stream.concat(
                    result.earlier().stream().map(EarlierPosition::date), Stream.of(result.date()))
                .toList());
    LineChart chart =
        LineChart.of("The SCR ratio over time", ChartAxis.dates(), ChartAxis.percent(""))
            .threshold("SCR covered", 1);
    addLine(chart, days, "With VA", Ink.NAVY, WITH + "ratio.scr");
    addLine(chart, days, "Without VA", Ink.GREY, WITHOUT + "ratio.scr");
    boolean mixed =
        result.earlier().stream()
            .anyMatch(close -> !close.regimeTitle().equals(result.regimeTitle()));
    return List.of(
        new PageBlock.Drawn(
            chart,
            mixed ? "Each close is shown as it was approved, under the rules of its time." : ""));
  }

  private void addLine(LineChart chart, double[] days, String name, Ink ink, String id) {
    List<ChartValue> values =
        Stream.concat(
                result.earlier().stream().map(close -> earlier(close, id)),
                Stream.of(figures.find(id)))
            .map(ShownFigures::value)
            .toList();
    chart.line(name, ink, days, values.stream().mapToDouble(ChartValue::value).toArray());
    IntStream.range(0, days.length).forEach(i -> chart.dot(name, ink, days[i], values.get(i)));
  }

  /** An earlier close's figure, if this close has it too. */
  private Optional<Figure> earlier(EarlierPosition close, String id) {
    return figures
        .find(id)
        .flatMap(
            now ->
                Optional.ofNullable(close.figures().get(id))
                    .map(
                        value ->
                            figures.derive(
                                "close-" + close.close() + "." + id,
                                value,
                                now.unit(),
                                "as approved in the ledger's close "
                                    + close.close()
                                    + ", of "
                                    + close.date(),
                                List.of())));
  }
}
