package dev.ballast.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Case;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Scenario;
import dev.ballast.report.Shortlist;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class WideReportTest {
  private static final int LEAVES = 12_000;

  /** Group n pays n x 50,000 in ten years, so the 25 largest are 96 to 120. */
  @Test
  void theLargestGroupsHaveRowsAndTheOthersOneThatAddsUp() {
    Case example = Example.CASE;
    List<Integer> numbers = IntStream.rangeClosed(1, 120).boxed().toList();
    Case.Builder wide =
        Case.builder(example.undertaking(), example.date(), example.market())
            .assetsOf(example)
            .groups(
                numbers.stream().map(n -> Group.of("g" + n, Line.OTHER_LIFE, "EUR", "IT")).toList())
            .cashFlows(
                numbers.stream()
                    .map(n -> CashFlow.of("g" + n, Scenario.BASE, 10, n * 5e4))
                    .toList());
    example.exchangeRates().forEach(wide::exchangeRate);
    for (Item item : Item.values()) {
      example.item(item).ifPresent(value -> wide.set(item, value));
    }
    Result result = Rules.close(wide.build(), "sii-2016");
    ShownFigures figures = new ShownFigures(result);
    BasesTable table = new BasesTable(figures, "");
    table.groups("best-estimate");

    List<PageTable.Row> rows = ((PageBlock.Tabulated) table.blocks("").get(0)).table().rows();
    assertThat(rows).hasSize(26);
    assertThat(rows.subList(0, 25))
        .map(row -> row.cells().get(0).text())
        .containsExactlyElementsOf(numbers.subList(95, 120).stream().map(n -> "g" + n).toList());
    assertThat(rows.get(25).note()).contains("25 of the 120", "result.json");
    // 1 + ... + 95 = 4,560, and 1 + ... + 120 = 7,260.
    assertThat(figures.find(rows.get(25).cells().get(1).figure()).orElseThrow().value())
        .isCloseTo(result.value("with-va.best-estimate") * 4560 / 7260, within(0.01));
  }

  @Test
  void aPageWithTooManyFiguresTracesWhatItShowsAndSaysWhatItLacks() {
    ShownFigures figures = new ShownFigures(withLongSum());
    Figure sum = figures.find("sum").orElseThrow();
    assertThat(figures.find("leaf.1")).isPresent();
    assertThat(figures.find("with-va.scr")).isPresent();
    TracedFigures traced = figures.traced();

    assertThat(traced.inputsOf(sum)).hasSize(26).contains("leaf.1", "leaf.11976", "leaf.12000");
    assertThat(traced.formulaOf(sum)).contains("26 of its 12,000", "ballast explain");
    assertThat(traced.holds("leaf.11975")).isFalse();
    assertThat(traced.holds("with-va.scr.market.interest")).isTrue();
    assertThat(traced.note()).contains("result.json");
  }

  @Test
  void everyNumberOfSuchAPageOpens() throws IOException {
    Document page = Jsoup.parse(new String(HtmlReport.write(withLongSum()), UTF_8));
    JsonNode traces =
        new ObjectMapper().readTree(page.selectFirst("#trace-data").data()).get("figures");

    assertThat(page.select("[data-figure]").eachAttr("data-figure"))
        .hasSizeGreaterThan(100)
        .allMatch(traces::has);
    traces.forEach(
        figure -> assertThat(figure.path("inputs")).allMatch(input -> traces.has(input.asText())));
    assertThat(traces.has("leaf.1")).isFalse();
    assertThat(page.selectFirst("#trace > .note").text()).contains("result.json");
  }

  @Test
  void manyFindingsOfOneKindAreCountedAndHideNoOther() {
    List<Finding> findings = new ArrayList<>();
    IntStream.range(0, 101).forEach(n -> findings.add(Finding.warning("many", "Number " + n)));
    Finding barring = Finding.warning("many", "This one bars filing.").proForma();
    findings.add(barring);

    List<Finding> shown = Shortlist.findings(findings);
    assertThat(shown).hasSize(25 + 1 + 1).endsWith(barring);
    assertThat(shown.get(25).message()).contains("76 more", "result.json");
    assertThat(Shortlist.findings(findings.subList(1, 102))).hasSize(101);
  }

  /**
   * The example, with a sum of the figures leaf.1 to leaf.12000, each of which is its own number.
   */
  private static Result withLongSum() {
    Result small = Reports.EXAMPLE;
    Map<String, Figure> figures = new HashMap<>(small.figures());
    List<String> leaves = new ArrayList<>();
    for (int n = 1; n <= LEAVES; n++) {
      leaves.add("leaf." + n);
      figures.put("leaf." + n, amount("leaf." + n, n, List.of()));
    }
    figures.put("sum", amount("sum", LEAVES * (LEAVES + 1) / 2.0, leaves));
    return new Result(
        small.undertaking(),
        small.date(),
        small.regime(),
        small.regimeTitle(),
        small.taxonomy(),
        figures,
        small.curves(),
        small.parameters(),
        small.findings(),
        small.files(),
        small.submission());
  }

  private static Figure amount(String id, double value, List<String> inputs) {
    return new Figure(id, value, Unit.AMOUNT, "as made here", inputs, List.of(), "", "");
  }
}
