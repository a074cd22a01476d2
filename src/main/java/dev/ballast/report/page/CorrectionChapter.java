package dev.ballast.report.page;

import dev.ballast.figure.Figure;
import dev.ballast.model.Names;
import dev.ballast.report.chart.ChartAxis;
import dev.ballast.report.chart.ChartValue;
import dev.ballast.report.chart.Ink;
import dev.ballast.report.chart.LineChart;
import dev.ballast.report.page.PageTable.Weight;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The chapter on the model bonds' risk correction: how it varies with the spread, and each bond's
 * current value.
 */
final class CorrectionChapter {
  private static final String INTRODUCTION =
      "The risk correction is the part of a bond's spread that the VA may not take. Each line shows"
          + " what the rules would take off at any spread, for one of the largest model bonds in"
          + " the reference portfolio, and its dot is where the bond stands at the reference date."
          + " A step is a credit quality step, and 0 is the best. The flatter the line, the more of"
          + " a rise in spreads reaches the VA.";
  private static final List<String> CLASSES = List.of("government", "corporate");
  private static final List<String> COLUMNS =
      List.of("share", "duration", "spread", "ltas", "correction");
  private static final List<Ink> INKS = List.of(Ink.NAVY, Ink.AMBER, Ink.TEAL, Ink.RUST);

  /** The interval between the spreads at which a result stores the risk correction. */
  private static final double SCHEDULE_STEP = 0.001;

  private record Placed(List<Double> schedule, double spread) {}

  private final ShownFigures figures;

  private CorrectionChapter(ShownFigures figures) {
    this.figures = figures;
  }

  static PageBlock.Chapter of(ShownFigures figures) {
    return PageBlock.Chapter.of(
        "risk-correction",
        "Risk correction",
        INTRODUCTION,
        new CorrectionChapter(figures).blocks());
  }

  private List<PageBlock> blocks() {
    List<PageBlock> blocks = new ArrayList<>();
    for (String currency : figures.currencies("portfolio.", "\\..*\\.correction")) {
      String portfolio = "portfolio." + currency;
      List<PageBlock> government = chart(currency, "government");
      List<PageBlock> corporate = chart(currency, "corporate");
      blocks.add(new PageBlock.Abreast(government, corporate));
      blocks.addAll(
          table(portfolio, "The model bonds of the " + currency + " reference portfolio"));
      for (String country : figures.countries(portfolio + ".", "\\..*\\.correction")) {
        blocks.addAll(
            table(
                portfolio + "." + country,
                "The model bonds of the " + country + " portfolio, in " + currency));
      }
    }
    return blocks;
  }

  /** The bonds' names, the largest share first. */
  private List<String> bonds(String portfolio, String bondClass) {
    String prefix = portfolio + "." + bondClass + ".";
    return figures.keys(prefix, "([^.]+)\\.correction").stream()
        .sorted(
            Comparator.comparingDouble(
                bond -> -figures.find(prefix + bond + ".share").map(Figure::value).orElse(0.0)))
        .toList();
  }

  private List<PageBlock> chart(String currency, String bondClass) {
    String prefix = "portfolio." + currency + "." + bondClass + ".";
    // Merge identical lines: euro governments are all priced on one curve, and would hide one
    // another.
    Map<Placed, List<String>> alike = new LinkedHashMap<>();
    for (String bond : bonds("portfolio." + currency, bondClass)) {
      List<Double> schedule = figures.result().curves().get(prefix + bond + ".correction.schedule");
      if (schedule != null) {
        double spread = ShownFigures.value(figures.find(prefix + bond + ".spread")).value();
        alike.computeIfAbsent(new Placed(schedule, spread), key -> new ArrayList<>()).add(bond);
      }
    }
    LineChart chart =
        LineChart.of(
                currency + " portfolio: " + bondClass + " bonds",
                ChartAxis.basisPoints("Spread, basis points"),
                ChartAxis.basisPoints("Risk correction, basis points").including(0))
            .size(480, 270);
    int drawn = 0;
    for (Map.Entry<Placed, List<String>> line :
        alike.entrySet().stream().limit(INKS.size()).toList()) {
      Ink ink = INKS.get(drawn++);
      List<String> bonds = line.getValue();
      String name = Names.few(bonds.stream().map(CorrectionChapter::name).toList());
      double[] schedule = line.getKey().schedule().stream().mapToDouble(value -> value).toArray();
      double[] spreads =
          IntStream.range(0, schedule.length).mapToDouble(step -> step * SCHEDULE_STEP).toArray();
      ChartValue correction =
          ShownFigures.value(figures.find(prefix + bonds.get(0) + ".correction"));
      chart.line(name, ink, spreads, schedule).dot(name, ink, line.getKey().spread(), correction);
    }
    return alike.isEmpty() ? List.of() : List.of(new PageBlock.Drawn(chart, ""));
  }

  private List<PageBlock> table(String portfolio, String summary) {
    PageTable table =
        PageTable.of(
            "",
            List.of(
                "Model bond",
                "Share of class",
                "Duration, years",
                "Spread",
                "Long-term average",
                "Risk correction"));
    for (String bondClass : CLASSES) {
      List<String> bonds = bonds(portfolio, bondClass);
      if (!bonds.isEmpty()) {
        table.group(bondClass + " bonds");
      }
      for (String bond : bonds) {
        String id = portfolio + "." + bondClass + "." + bond + ".";
        table.row(
            Weight.PLAIN,
            Stream.concat(
                    Stream.of(PageCell.of(name(bond))),
                    COLUMNS.stream().map(column -> figures.cell(figures.find(id + column))))
                .toList(),
            "");
      }
    }
    return table.rows().isEmpty()
        ? List.of()
        : List.of(new PageBlock.Folded(summary, List.of(new PageBlock.Tabulated(table, ""))));
  }

  /** EIOPA's {@code Finan_2} is financial bonds of credit quality step 2. */
  private static String name(String bond) {
    return bond.replace("Nonfinan_", "Non-financial step ").replace("Finan_", "Financial step ");
  }
}
