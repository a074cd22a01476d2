package dev.ballast.report.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

class ChartsTest {
  private static final ChartAxis PLAIN = ChartAxis.number("");

  @Test
  void ticksAreRoundAndEncloseTheValues() {
    // 4.4 points over 6 steps is 0.73, and the next round step is 1.
    assertThat(labels(ChartAxis.percent("").fit(DoubleStream.of(-0.006, 0.038), 6, true)))
        .containsExactly("−1%", "0%", "1%", "2%", "3%", "4%");
    // 0.1 + 0.2 lies just above 0.3 in binary, and must not add a tick.
    assertThat(labels(PLAIN.fit(DoubleStream.of(0, 0.1 + 0.2), 3, true)))
        .containsExactly("0.0", "0.1", "0.2", "0.3");
    assertThat(labels(ChartAxis.amounts("", 1e6).fit(DoubleStream.of(0, 5.9e9), 3, false)))
        .containsExactly("0", "2,000", "4,000");
  }

  @Test
  void anyRangeGetsAFewDistinctTicks() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      double size = Math.pow(10, random.nextInt(16) - 5);
      double a = random.nextGaussian() * size;
      double b = i % 10 == 0 ? a : random.nextGaussian() * size;
      Ticks ticks = PLAIN.fit(DoubleStream.of(a, b), 6, true);
      assertThat(labels(ticks)).as(a + " to " + b).doesNotHaveDuplicates().hasSizeBetween(2, 9);
      assertThat(ticks.low()).isLessThanOrEqualTo(Math.min(a, b));
      assertThat(ticks.high()).isGreaterThanOrEqualTo(Math.max(a, b));
    }
  }

  @Test
  void datesAreMarkedByYearQuarterOrDay() {
    assertThat(dates("2015-12-31", "2026-06-30"))
        .containsExactly("2016", "2018", "2020", "2022", "2024", "2026");
    assertThat(dates("2019-12-31", "2021-01-31"))
        .containsExactly("Jan 2020", "Apr 2020", "Jul 2020", "Oct 2020", "Jan 2021");
    assertThat(dates("2020-03-31", "2020-03-31")).containsExactly("30 Mar", "31 Mar", "1 Apr");
  }

  @Test
  void aLineBreaksAtAGapAndKeepsALonePoint() {
    Document svg =
        parse(
            LineChart.of("", PLAIN, PLAIN)
                .line("", new double[] {1, 2, 3, 4}, new double[] {5, 6, Double.NaN, 7}));
    assertThat(svg.select("path").eachAttr("d"))
        .singleElement()
        .asString()
        .matches("M[^LM]+L[^LM]+");
    assertThat(svg.select("circle")).hasSize(1);
  }

  @Test
  void stackedBarsGrowAwayFromZeroOnEachSide() {
    List<Element> bars =
        parse(
                BarChart.of("", PLAIN, List.of("a"))
                    .series("", 30)
                    .series("", -20)
                    .series("", 10)
                    .stacked())
            .select("rect");
    double perUnit = number(bars.get(0), "width") / 30;
    double zero = number(bars.get(0), "x");
    assertThat(number(bars.get(1), "x")).isCloseTo(zero - 20 * perUnit, within(0.2));
    assertThat(number(bars.get(2), "x")).isCloseTo(zero + 30 * perUnit, within(0.2));
    assertThat(number(bars.get(2), "width")).isCloseTo(10 * perUnit, within(0.2));
  }

  @Test
  void aWaterfallsStepStartsWhereTheLastEnded() {
    Document svg =
        parse(Waterfall.of("", PLAIN).total("a", 100).step("b", 20).step("c", -50).total("d", 70));
    List<Element> bars = svg.select("rect");
    double perUnit = number(bars.get(0), "width") / 100;
    double zero = number(bars.get(0), "x");
    assertThat(number(bars.get(1), "x")).isCloseTo(zero + 100 * perUnit, within(0.2));
    assertThat(number(bars.get(2), "x")).isCloseTo(zero + 70 * perUnit, within(0.2));
    assertThat(svg.select("g text").eachText()).containsExactly("100.0", "+20.0", "−50.0", "70.0");
  }

  @Test
  void namesStayTextInWellFormedXml() throws Exception {
    String name = "=1+1 <script>\"&\u0007";
    ChartAxis axis = ChartAxis.number(name);
    ChartValue value = new ChartValue(1, name);
    for (Chart chart :
        List.of(
            LineChart.of(name, axis, axis)
                .line(name, new double[] {1}, new double[] {1})
                .dot(name, Ink.RUST, 1, value),
            BarChart.of(name, axis, List.of(name)).series(name, Ink.NAVY, List.of(value)),
            Waterfall.of(name, axis).total(name, value).threshold(name, 2))) {
      var document =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new ByteArrayInputStream(chart.svg().getBytes(UTF_8)));
      assertThat(document.getElementsByTagName("script").getLength()).isZero();
      assertThat(document.getDocumentElement().getTextContent()).contains("=1+1 <script>\"&");
    }
  }

  @Test
  void noDataGivesAnEmptyFrame() {
    for (Chart chart :
        List.of(
            LineChart.of("", ChartAxis.dates(), PLAIN),
            BarChart.of("", PLAIN, List.of()),
            BarChart.of("", PLAIN, List.of("a")).series("b", Double.NaN),
            Waterfall.of("", PLAIN).total("a", ChartValue.NONE))) {
      assertThat(chart.svg()).startsWith("<svg").doesNotContain("NaN", "<g");
    }
  }

  private static List<String> dates(String first, String last) {
    double[] days = ChartAxis.days(List.of(LocalDate.parse(first), LocalDate.parse(last)));
    return labels(ChartAxis.dates().fit(Arrays.stream(days), 6, false));
  }

  private static List<String> labels(Ticks ticks) {
    return ticks.ticks().stream().map(Ticks.Tick::label).toList();
  }

  private static Document parse(Chart chart) {
    return Jsoup.parse(chart.svg(), Parser.xmlParser());
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.attr(attribute));
  }
}
