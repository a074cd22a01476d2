package dev.ballast.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ballast.Ballast;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Case;
import dev.ballast.model.Given;
import dev.ballast.model.Permission;
import dev.ballast.report.json.ResultJson;
import dev.ballast.report.terminal.Summary;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlReportTest {
  private static final List<String> REGIMES = List.of("sii-2016", "eiopa-2020", "sii-2027");

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"year-end-2025", "italy-2018", "crisis-2020", "savings-2026"})
  void showsTheReferenceFiguresUnderEveryRegime(String name) throws IOException {
    Path folder = Shared.path("cases/" + name);
    Case subject = Shared.readCase(name);
    List<String[]> expected =
        Files.readAllLines(folder.resolve("expected.csv")).stream()
            .map(line -> line.split(",", -1))
            .toList();
    for (String regime : REGIMES) {
      Document page = page(Rules.close(subject, regime));
      assertThat(page.select("section").eachAttr("id"))
          .containsExactly(
              "position",
              "scr",
              "own-funds",
              "va",
              "findings",
              "risk-correction",
              "curves",
              "sources");
      int column = List.of(expected.get(0)).indexOf(regime);
      int compared = 0;
      for (String[] row : expected) {
        for (Element shown : row[column].isEmpty() ? List.<Element>of() : links(page, row[0])) {
          String text = shown.text();
          double unit = text.endsWith("%") ? 0.01 : text.endsWith("bp") ? 1e-4 : 1e6;
          assertThat(number(text))
              .as(regime + " " + row[0])
              .isCloseTo(Double.parseDouble(row[column]) / unit, within(0.0501));
          compared++;
        }
      }
      assertThat(compared).isGreaterThan(60);
      assertWhole(page);
    }
  }

  @Test
  void theScrAddsUpFromItsRows() {
    Document page = page(Reports.EXAMPLE);
    for (String caption :
        List.of("The SCR from its modules", "Market risk", "Life underwriting risk")) {
      for (int column = 1; column <= 3; column++) {
        double sum = 0;
        int totals = 0;
        for (Element row : page.select("table:has(caption:matches(^" + caption + "$)) tbody tr")) {
          double value = number(row.child(column).text());
          if (row.hasClass("total")) {
            // Up to eight rows and the total, each rounded by up to 0.05.
            assertThat(value).as(row.text()).isCloseTo(sum, within(0.45));
            totals++;
          }
          sum = row.hasClass("total") ? value : sum + value;
        }
        assertThat(totals).isPositive();
      }
    }
  }

  @Test
  void theEffectOnTheRatioIsSplitBetweenOwnFundsAndTheScr() {
    Document page =
        page(
            given(
                Given.of("with-va.own-funds.eligible-scr", 900e6, "r"),
                Given.of("without-va.own-funds.eligible-scr", 750e6, "r"),
                Given.of("with-va.scr", 450e6, "r"),
                Given.of("without-va.scr", 500e6, "r")));
    // 750/500 = 150%; 900/500 = 180%; 900/450 = 200%.
    assertThat(page.select("#position svg g text").eachText())
        .containsExactly("150.0%", "+30.0%", "+20.0%", "200.0%");
    assertThat(page.select(".tile-value").eachText())
        .containsExactly("200.0%", "150.0%", "+50.0 points");
  }

  @Test
  void aRatioJustShortOfCoverDoesNotReadAsCovered() {
    Result result =
        given(Given.of("own-funds.eligible-scr", 499.8e6, "r"), Given.of("scr", 500e6, "r"));
    Document page = page(result);
    assertThat(page.select(".tile.breached .tile-value").eachText())
        .containsExactly("99.96%", "99.96%");
    assertThat(page.select("#position .alarm").text()).contains("SCR");
    assertThat(page.select("#position svg g text").eachText())
        .contains("99.96%")
        .doesNotContain("100.0%");
    assertThat(Summary.of(result)).containsPattern("SCR ratio +99.96% +99.96%");
  }

  @Test
  void aPublishedVaWithoutSpreadsSaysWhyItHasNoSteps() {
    Case noSpreads = Ballast.readCase(Path.of("examples", "composite-2025"));
    assertThat(page(Rules.close(noSpreads, "sii-2016")).select("#va").text())
        .contains("table of spreads");
    assertThat(page(Reports.EXAMPLE).select("#va").text()).doesNotContain("table of spreads");
  }

  @Test
  void theStatusAndItsReasonsArePlain() {
    Document proForma = page(Reports.EXAMPLE);
    assertThat(proForma.select(".status").text()).isEqualTo("Pro-forma: not for filing");
    assertThat(proForma.title()).endsWith("(pro-forma)");
    assertThat(proForma.select("h3:contains(Why this result is pro-forma) + ul code").eachText())
        .contains("regime-not-in-force")
        .doesNotContain("unconfirmed-parameters");

    Case.Builder justified = Example.CASE.toBuilder();
    Stream.of(
            "static-with-profit",
            "static-unit-linked",
            "missing-life-scenarios",
            "other-assets-uncharged",
            "risk-margin-run-off")
        .forEach(code -> justified.justify(code, "Its effect is immaterial here."));
    Document fileable = page(Rules.close(justified.build(), "sii-2016"));
    assertThat(fileable.select(".status").text()).isEqualTo("Fileable");
    assertThat(fileable.body().text()).doesNotContainIgnoringCase("pro-forma");
    assertThat(fileable.select("#va").text()).contains("for comparison only");
    assertThat(proForma.select("#va").text()).doesNotContain("for comparison only");
  }

  @Test
  void aGivenFigureIsMarkedAndWhatLiesBehindItIsADash() {
    Document page =
        page(given(Given.of("with-va.scr.market", 4e8, "From the group's model: run 7")));
    assertThat(page.select("#position .supplied").text()).startsWith("1 figure is given");
    assertThat(page.select("#given tbody td").eachText())
        .containsExactly("From the group's model: run 7", "given EUR 400,000,000.00");
    assertThat(links(page, "with-va.scr.market"))
        .hasSizeGreaterThan(1)
        .allMatch(link -> link.previousElementSibling().hasClass("given"));
    assertThat(page.select("#scr tr:has(th:matches(^Spread risk$)) td").eachText())
        .startsWith("–")
        .endsWith("–");
    assertThat(page.select("#scr svg").text()).contains("Market risk (given)");
    assertThat(page.select("#given").text()).contains("given on one basis");
    assertThat(page.select("#findings details code").eachText()).containsExactly("figure-given");
    assertWhole(page);
  }

  @Test
  void oneGivenValueForBothBasesShowsNoEffectOfTheVa() {
    assertThat(
            page(given(Given.of("scr.health", 9e6, "r")))
                .select("#scr tr:has(th:matches(^Health underwriting risk$))")
                .first()
                .select("td")
                .eachText())
        .containsExactly("given 9.0", "given 9.0", "–");
  }

  @Test
  void thePhaseInIsDisclosed() {
    Result phased =
        Rules.close(
            Example.CASE.toBuilder().set(Permission.PHASE_IN_APPROVED, Example.CASE.date()).build(),
            "sii-2027");
    // Without the VA, to leave the phase-in out is to close without it.
    assertThat(links(page(phased), "without-phase-in.without-va.ratio.scr").get(0).text())
        .isEqualTo(links(page(Reports.EXAMPLE), "without-va.ratio.scr").get(0).text());
  }

  @Test
  void anyFigureMayBeAbsent() throws IOException {
    Random random = new Random(4);
    for (double kept : new double[] {0, 0.2, 0.5, 0.5, 0.8, 0.8, 0.95}) {
      Map<String, Figure> some = new TreeMap<>(Reports.EXAMPLE.figures());
      some.keySet().removeIf(id -> random.nextDouble() >= kept);
      assertWhole(page(with(some, kept == 0.5 ? Map.of() : Reports.EXAMPLE.curves())));
    }
    assertThat(page(with(Map.of(), Map.of())).select("section").eachAttr("id"))
        .containsExactly("position", "findings", "sources");
  }

  @Test
  void itemsThatFewUndertakingsHaveAreShownWhenPresent() {
    List<String> names =
        List.of(
            "scr.health",
            "scr.non-life",
            "scr.intangible",
            "scr.market-net",
            "scr.add-on",
            "recoverables",
            "transitional",
            "own-funds.ancillary");
    Map<String, Figure> more = new TreeMap<>(Reports.EXAMPLE.figures());
    names.stream()
        .map(name -> "with-va." + name)
        .forEach(id -> more.put(id, amount(id, 12.3e6, List.of())));
    Document page = page(with(more, Map.of()));
    for (String name : names) {
      assertThat(links(page, "with-va." + name))
          .as(name)
          .isNotEmpty()
          .allMatch(link -> link.text().equals("12.3"));
      assertThat(FigureNames.of(name)).isNotEmpty();
    }
    assertThat(links(page(Reports.EXAMPLE), "with-va.scr.health")).isEmpty();
  }

  @Test
  void anAddOnComesAfterTheScrsOwnParts() {
    Map<String, Figure> more = new TreeMap<>(Reports.EXAMPLE.figures());
    Figure scr = more.get("with-va.scr");
    more.put(
        "with-va.scr.before-add-on",
        amount("with-va.scr.before-add-on", scr.value(), scr.inputs()));
    more.put("with-va.scr.add-on", amount("with-va.scr.add-on", 1e7, List.of()));
    more.put(
        scr.id(),
        amount(
            scr.id(),
            scr.value() + 1e7,
            List.of("with-va.scr.before-add-on", "with-va.scr.add-on")));
    assertThat(
            page(with(more, Map.of())).select("#scr table").first().select("tbody th").eachText())
        .endsWith(
            "Basic SCR",
            "Operational risk",
            "Absorbed by discretionary benefits",
            "Absorbed by deferred tax",
            "Capital add-on",
            "Solvency capital requirement (SCR)");
  }

  @Test
  void namesStayText() throws IOException {
    Document page = page(Reports.oddlyNamed());
    assertThat(page.select("h1").text()).isEqualTo(Reports.NAME);
    assertThat(page.title()).startsWith(Reports.NAME);
    assertThat(page.select("#own-funds th").eachText()).contains(Reports.NAME);
    assertThat(page.select("#given td").eachText()).contains(Reports.NAME);
    assertThat(page.select("script")).hasSize(2);
    assertThat(trace(page).path("with-va.best-estimate." + Reports.NAME).path("name").asText())
        .isEqualTo("Best estimate of " + Reports.NAME + ", with VA");
    assertWhole(page);
  }

  @Test
  void theBytesDependOnTheResultAlone(@TempDir Path folder) throws IOException {
    byte[] first = HtmlReport.write(Reports.EXAMPLE);
    Files.write(folder.resolve(ResultJson.FILE), ResultJson.write(Reports.EXAMPLE));
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      assertThat(Arrays.mismatch(first, HtmlReport.write(Rules.close(Example.CASE, "sii-2027"))))
          .isEqualTo(-1);
      assertThat(Arrays.mismatch(first, HtmlReport.write(ResultJson.read(folder)))).isEqualTo(-1);
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  /** Every number opens, every link leads somewhere, and nothing is fetched. */
  private static void assertWhole(Document page) {
    JsonNode trace = trace(page);
    assertThat(page.select("[data-figure]").eachAttr("data-figure")).allMatch(trace::has);
    assertThat(page.select("td.number:matches(\\d):not(:has(a.figure))")).isEmpty();
    assertThat(page.select("a:not(.figure)").eachAttr("href"))
        .allMatch(href -> page.getElementById(href.substring(1)) != null);
    assertThat(page.select("[src], link, [href]:not([href^=#])")).isEmpty();
    assertThat(page.select("style").html()).doesNotContain("url(", "@import");
    assertThat(page.body().text()).doesNotContain("NaN", "null", "−0.0 ");
  }

  private static JsonNode trace(Document page) {
    try {
      return new ObjectMapper()
          .readTree(page.getElementById("trace-data").data())
          .required("figures");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Figure amount(String id, double value, List<String> inputs) {
    return new Figure(id, value, Unit.AMOUNT, "", inputs, List.of(), "", "");
  }

  private static Result given(Given... figures) {
    return Rules.close(Example.CASE.toBuilder().given(List.of(figures)).build(), "sii-2027");
  }

  /** The example's result with other figures and curves. */
  private static Result with(Map<String, Figure> figures, Map<String, List<Double>> curves) {
    Result r = Reports.EXAMPLE;
    return new Result(
        r.undertaking(),
        r.date(),
        r.regime(),
        r.regimeTitle(),
        r.taxonomy(),
        figures,
        curves,
        r.parameters(),
        r.findings(),
        r.files());
  }

  private static Document page(Result result) {
    return Jsoup.parse(new String(HtmlReport.write(result), UTF_8));
  }

  private static List<Element> links(Document page, String id) {
    return page.getElementsByAttributeValue("data-figure", id).stream()
        .filter(link -> link.hasClass("figure"))
        .toList();
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace('−', '-').replaceAll("[^-0-9.]", ""));
  }
}
