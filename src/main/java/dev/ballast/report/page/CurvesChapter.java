package dev.ballast.report.page;

import dev.ballast.figure.Figure;
import dev.ballast.report.chart.ChartAxis;
import dev.ballast.report.chart.Ink;
import dev.ballast.report.chart.LineChart;
import dev.ballast.report.page.PageTable.Weight;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The discount curves of each currency, and the shocked curves behind interest rate risk. */
final class CurvesChapter {
  private static final String INTRODUCTION =
      "The VA is added where markets are liquid. Beyond that the curves are extrapolated, and the"
          + " gap between them fades. Rates are annual spot rates.";
  private static final List<Integer> MATURITIES = List.of(1, 5, 10, 20, 30, 50, 100);
  private static final int CHARTED_YEARS = 100;
  private static final List<Ink> INKS = List.of(Ink.NAVY, Ink.TEAL, Ink.RUST, Ink.PLUM, Ink.OLIVE);

  private final ShownFigures figures;
  private final String currency;
  private final String basic;

  /**
   * The ids of the curves with VA, by display name. Countries with the same curve share an entry.
   */
  private final Map<String, String> withVa = new LinkedHashMap<>();

  private CurvesChapter(ShownFigures figures, String currency) {
    this.figures = figures;
    this.currency = currency;
    this.basic = "curve." + currency + ".basic";
    Map<List<Double>, List<String>> alike = new LinkedHashMap<>();
    for (String country : figures.countries("curve." + currency + ".", "\\.with-va")) {
      alike.computeIfAbsent(rates(withVa(country)), key -> new ArrayList<>()).add(country);
    }
    alike
        .values()
        .forEach(sold -> withVa.put("With VA, " + String.join(", ", sold), withVa(sold.get(0))));
  }

  static PageBlock.Chapter of(ShownFigures figures) {
    List<PageBlock> blocks = new ArrayList<>();
    for (String currency : figures.currencies("curve.", "\\.basic")) {
      blocks.addAll(new CurvesChapter(figures, currency).blocks());
    }
    return PageBlock.Chapter.of("curves", "Curves", INTRODUCTION, blocks);
  }

  private List<PageBlock> blocks() {
    LineChart discount = chart(currency + ": discount curves");
    List<String> names = List.copyOf(withVa.keySet());
    for (int i = 0; i < names.size(); i++) {
      double[] rates = charted(withVa.getOrDefault(names.get(i), ""));
      discount.line(names.get(i), INKS.get(i % INKS.size()), years(rates), rates);
    }
    double[] rates = charted(basic);
    discount.line("Basic", Ink.GREY, years(rates), rates);

    PageTable table =
        PageTable.of(
            "",
            Stream.concat(
                    Stream.of(currency + " rates, %"),
                    MATURITIES.stream().map(year -> year + (year == 1 ? " year" : " years")))
                .toList());
    row(table, "Basic", basic);
    withVa.forEach((name, id) -> row(table, name, id));
    row(table, "Basic, shocked up", "curve." + currency + ".up");
    row(table, "Basic, shocked down", "curve." + currency + ".down");
    return List.of(
        new PageBlock.Abreast(List.of(new PageBlock.Drawn(discount, "")), shocks()),
        new PageBlock.Tabulated(table, ""));
  }

  private List<PageBlock> shocks() {
    double[] up = charted("curve." + currency + ".up");
    double[] down = charted("curve." + currency + ".down");
    double[] rates = charted(basic);
    if (up.length == 0 || down.length == 0) {
      return List.of();
    }
    return List.of(
        new PageBlock.Drawn(
            chart(currency + ": the shocks of interest rate risk")
                .line("Basic", Ink.GREY, years(rates), rates)
                .dashed("Shocked up", Ink.NAVY, years(up), up)
                .dashed("Shocked down", Ink.AMBER, years(down), down),
            ""));
  }

  private static LineChart chart(String title) {
    return LineChart.of(
            title, ChartAxis.number("Maturity, years").including(0), ChartAxis.percent(""))
        .size(480, 250);
  }

  private void row(PageTable table, String name, String id) {
    List<Double> rates = rates(id);
    Optional<Figure> curve = figures.find(id).filter(figure -> rates.size() >= CHARTED_YEARS);
    if (curve.isPresent()) {
      List<PageCell> cells = new ArrayList<>(List.of(PageCell.of(name)));
      MATURITIES.forEach(
          year ->
              cells.add(PageCell.of(curve.get(), PageCell.number(100 * rates.get(year - 1), 3))));
      table.row(Weight.PLAIN, cells, "");
    }
  }

  private String withVa(String country) {
    return "curve." + currency + "." + country + ".with-va";
  }

  private List<Double> rates(String id) {
    return figures.result().curves().getOrDefault(id, List.of());
  }

  private double[] charted(String id) {
    return rates(id).stream().limit(CHARTED_YEARS).mapToDouble(rate -> rate).toArray();
  }

  private static double[] years(double[] rates) {
    return IntStream.rangeClosed(1, rates.length).asDoubleStream().toArray();
  }
}
