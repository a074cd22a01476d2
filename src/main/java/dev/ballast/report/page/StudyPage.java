package dev.ballast.report.page;

import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Finding;
import dev.ballast.report.chart.BarChart;
import dev.ballast.report.chart.Chart;
import dev.ballast.report.chart.ChartAxis;
import dev.ballast.report.chart.Ink;
import dev.ballast.report.chart.LineChart;
import dev.ballast.report.chart.Waterfall;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A study as {@code study.jte} shows it. */
public record StudyPage(StudyResult result) {

  public PageFrame frame() {
    PageFrame frame =
        PageFrame.of(
                result.answer().isEmpty() ? "Study: " + result.study() : "Analysis", result.title())
            .status("pro-forma");
    for (Map.Entry<String, String> fact : result.facts().entrySet()) {
      frame = frame.fact(fact.getKey(), fact.getValue());
    }

    for (StudyResult.Chapter chapter : result.chapters()) {
      frame = frame.section(id(chapter), chapter.title());
    }
    return result.findings().isEmpty() ? frame : frame.section("findings", "Findings");
  }

  /** The findings stand last, so the top of the page says how many of them qualify its figures. */
  public long warnings() {
    return result.findings().stream()
        .filter(finding -> finding.severity() != Finding.Severity.NOTE)
        .count();
  }

  /** The answer with true minus signs, and with dates that do not break. */
  public String answer() {
    return result
        .answer()
        .replaceAll("(?<=[ (])-(?=\\d)", "−")
        .replaceAll("(?<=\\d)-(?=\\d)", "\u2011");
  }

  public String id(StudyResult.Chapter chapter) {
    return "part-" + (result.chapters().indexOf(chapter) + 1);
  }

  public List<PageTable> tables(StudyResult.Chapter chapter) {
    List<PageTable> tables = new ArrayList<>();
    for (Exhibit exhibit : chapter.exhibits()) {
      if (exhibit instanceof Exhibit.Listing listing) {
        PageTable table =
            PageTable.of(
                    listing.caption().equals(chapter.title()) ? "" : listing.caption(),
                    listing.headings())
                .textColumns(listing.textColumns());
        // A hyphen before a digit is a minus sign, unless it is inside a name or a date.
        for (int i = 0; i < listing.rows().size(); i++) {
          table.row(
              listing.totals().contains(i) ? PageTable.Weight.TOTAL : PageTable.Weight.PLAIN,
              listing.rows().get(i).stream()
                  .map(cell -> PageCell.of(cell.replaceFirst("^-(?=\\d)", "−")))
                  .toList(),
              "");
        }
        tables.add(table);
      }
    }
    return tables;
  }

  public List<Chart> charts(StudyResult.Chapter chapter) {
    List<Chart> charts = new ArrayList<>();
    for (Exhibit exhibit : chapter.exhibits()) {
      if (exhibit instanceof Exhibit.Lines lines) {
        charts.add(chart(lines));
      } else if (exhibit instanceof Exhibit.Steps steps) {
        Waterfall waterfall = Waterfall.of(steps.title(), axis(steps.axis())).closeUp();
        steps
            .steps()
            .forEach(
                step -> {
                  if (step.total()) {
                    waterfall.total(step.label(), step.value());
                  } else {
                    waterfall.step(step.label(), step.value());
                  }
                });
        charts.add(waterfall);
      } else if (exhibit instanceof Exhibit.Bars bars) {
        charts.add(
            BarChart.of(bars.title(), axis(bars.axis()), bars.categories())
                .series("", array(bars.values())));
      }
    }
    return charts;
  }

  private static Chart chart(Exhibit.Lines lines) {
    LineChart chart = LineChart.of(lines.title(), axis(lines.across()), axis(lines.up()));
    for (Exhibit.Trace trace : lines.traces()) {
      if (trace.reference()) {
        chart.dashed(trace.name(), Ink.RUST, array(trace.x()), array(trace.y()));
      } else {
        chart.line(trace.name(), Ink.of(trace.colour()), array(trace.x()), array(trace.y()));
      }
    }
    return chart;
  }

  private static ChartAxis axis(Exhibit.Axis axis) {
    return axis.equals(Exhibit.Axis.DATES)
        ? ChartAxis.dates()
        : ChartAxis.number(axis.title()).decimals(axis.decimals());
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }
}
