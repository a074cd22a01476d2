package dev.ballast.qrt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.Problems;
import dev.ballast.model.TemplateSet;
import dev.ballast.table.Content;
import dev.ballast.testing.Shared;
import dev.ballast.xbrl.XbrlReader;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class QrtXbrlTest {
  private static final String XBRLI = "http://www.xbrl.org/2003/instance";
  private static final String XBRLDI = "http://xbrl.org/2006/xbrldi";
  private static final String FIND = "http://www.eurofiling.info/xbrl/ext/filing-indicators";
  private static final String METRICS = "http://eiopa.europa.eu/xbrl/s2md/dict/met";

  /**
   * Each line of qrt.csv is looked up in EIOPA's list, and must be the instance's one fact with
   * those tags.
   */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"sii-2016, 2.8.2, 2024-10-15", "sii-2027, 2.10.0, 2026-06-30"})
  void everyFactIsADataPointOfEiopas(String regime, String version, String release)
      throws Exception {
    List<Map<String, String>> official =
        Filings.rows(Files.readString(Shared.path("qrt/datapoints.csv")));
    Set<String> members =
        Filings.rows(Files.readString(Shared.path("qrt/enumerations.csv"))).stream()
            .filter(row -> row.get("version").equals(version))
            .map(row -> row.get("metric_or_dimension") + row.get("member"))
            .collect(Collectors.toSet());
    for (Map.Entry<TemplateSet, String> set :
        Map.of(TemplateSet.ANNUAL, "ars", TemplateSet.QUARTERLY, "qrs", TemplateSet.PUBLIC, "aps")
            .entrySet()) {
      Map<String, Map<String, String>> points =
          official.stream()
              .filter(
                  row ->
                      row.get("version").equals(version)
                          && row.get("entry_points").contains(set.getValue())
                          && !row.get("row").isEmpty())
              .collect(
                  Collectors.toMap(
                      row ->
                          row.get("template").substring(0, 7)
                              + " "
                              + row.get("row")
                              + " "
                              + row.get("column"),
                      row -> row,
                      (first, later) -> first));
      for (Case subject : List.of(Filings.withMeasures(), Filings.COMPOSITE)) {
        Result result = Filings.close(subject, regime, set.getKey());
        Set<String> listed =
            points.keySet().stream()
                .map(address -> address.split(" ", 2)[0])
                .filter(code -> !code.equals("S.06.02"))
                .collect(Collectors.toSet());
        Map<String, String> expected = new HashMap<>();
        Filings.csv(result)
            .forEach(
                (address, value) -> {
                  if (listed.contains(address.split(" ", 2)[0])) {
                    Map<String, String> point =
                        requireNonNull(points.get(address.substring(0, 19)), address);
                    assertThat(
                            !point.get("data_type").equals("enumeration")
                                || members.contains(point.get("metric") + value))
                        .as(address)
                        .isTrue();
                    expected.putIfAbsent(
                        point.get("metric") + dimensions(point, address.substring(19).strip()),
                        asFiled(point.get("data_type"), value));
                  }
                });
        Templates some =
            new Templates(
                result,
                Templates.of(result).all().stream()
                    .filter(template -> listed.contains(template.code()))
                    .toList());
        assertThat(facts(parse(QrtXbrl.output(some).bytes())))
            .hasSizeGreaterThan(80)
            .isEqualTo(expected);
        assertThat(new String(QrtXbrl.of(result), UTF_8))
            .contains("/solvency2/" + release + "/mod/" + set.getValue() + ".xsd\"");
      }
    }
  }

  /** EIOPA's list lacks this template, but its totals must be the balance sheet's own facts. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"sii-2016", "sii-2027"})
  void theTotalsOfS1701AreTaggedAsInTheBalanceSheet(String regime) {
    Map<String, String> facts = new HashMap<>();
    Templates.of(Filings.close(Filings.COMPOSITE, regime, TemplateSet.ANNUAL))
        .all()
        .forEach(
            template ->
                template
                    .facts()
                    .forEach(cell -> facts.put(template.code() + " " + cell.place(), cell.fact())));
    assertThat(facts.get("S.17.01 R0320 C0180"))
        .isNotNull()
        .isEqualTo(facts.get("S.02.01 R0510 C0010"));
    assertThat(facts.get("S.17.01 R0330 C0180"))
        .isNotNull()
        .isEqualTo(facts.get("S.02.01 R0280 C0010"));
  }

  /** Annex II asks for the notional amount in the contract's currency, which here is the dollar. */
  @Test
  void aNotionalAmountHasItsContractsCurrencyAsItsUnit() {
    String text =
        new String(
            QrtXbrl.of(Filings.close(Filings.COMPOSITE, "sii-2016", TemplateSet.QUARTERLY)), UTF_8);
    assertThat(text)
        .containsPattern("mi2822 contextRef=\"\\w+\" unitRef=\"USD\" decimals=\"2\">23500000<");
    for (String unit : List.of("USD", "EUR")) {
      Problems faults = new Problems();
      XbrlReader.read(
          Content.of(
              "qrt.xbrl",
              text.replace("unitRef=\"USD\"", "unitRef=\"" + unit + "\"").getBytes(UTF_8)),
          faults);
      assertThat(faults.all()).hasSize(unit.equals("USD") ? 0 : 1);
    }
  }

  @Tag("slow")
  @Test
  void itDeclaresNothingTwiceAndNothingInVain() throws Exception {
    String text = new String(QrtXbrl.of(Filings.close(Filings.COMPOSITE, "sii-2027")), UTF_8);
    Document document = parse(text.getBytes(UTF_8));
    assertThat(Pattern.compile("xmlns:(\\w+)").matcher(text).results().map(match -> match.group(1)))
        .doesNotHaveDuplicates()
        .allMatch(prefix -> text.contains(prefix + ":"));
    assertThat(elements(document.getElementsByTagNameNS(XBRLI, "context")))
        .allMatch(context -> text.contains("contextRef=\"" + context.getAttribute("id") + "\""))
        .map(QrtXbrlTest::members)
        .doesNotHaveDuplicates();
    assertThat(elements(document.getElementsByTagNameNS(FIND, "filingIndicator")))
        .map(Element::getTextContent)
        .containsExactly(
            "S.01.01", "S.01.02", "S.02.01", "S.05.01", "S.06.03", "S.12.01", "S.13.01", "S.17.01",
            "S.18.01", "S.22.01", "S.22.07", "S.23.01", "S.25.01", "S.26.01", "S.26.02", "S.26.03",
            "S.26.04", "S.26.05", "S.26.06", "S.27.01", "S.28.02");
    assertThat(text).contains("<!-- Status: pro-forma, not for filing. -->");
    assertThat(facts(document)).as("R0990 must be empty").doesNotContainValue("pro-forma");
  }

  /** Article 1 of the regulation: amounts in whole units, and ratios to four places. */
  private static String asFiled(String type, String value) {
    int places = type.equals("monetary") ? 0 : type.startsWith("percent") ? 4 : -1;
    return places < 0
        ? value
        : new BigDecimal(value)
            .setScale(places, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString();
  }

  static Document parse(byte[] bytes) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(bytes));
  }

  static Map<String, String> facts(Document document) {
    Map<String, Set<String>> contexts = new HashMap<>();
    elements(document.getElementsByTagNameNS(XBRLI, "context"))
        .forEach(context -> contexts.put(context.getAttribute("id"), members(context)));
    Map<String, String> facts = new HashMap<>();
    for (Element fact : elements(document.getElementsByTagNameNS(METRICS, "*"))) {
      assertThat(fact.hasAttribute("unitRef")).isEqualTo(fact.getLocalName().matches("[mpri]i.*"));
      assertThat(
              facts.put(
                  fact.getTagName() + contexts.get(fact.getAttribute("contextRef")),
                  fact.getTextContent()))
          .as("a second " + fact.getTagName())
          .isNull();
    }
    return facts;
  }

  private static Set<String> members(Element context) {
    return elements(context.getElementsByTagNameNS(XBRLDI, "*")).stream()
        .map(member -> member.getAttribute("dimension") + "=" + member.getTextContent())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Article 112's dimension keeps its default, and so is left out. */
  private static Set<String> dimensions(Map<String, String> point, String key) {
    Set<String> all = new TreeSet<>(List.of(point.get("dimensions").split(";")));
    all.remove("");
    String open = point.get("open_dimensions");
    if (open.contains(":BL@")) {
      all.add("s2c_dim:BL=s2c_LB:" + (key.startsWith("non-life") ? "x79" : "x65"));
    }
    if (open.contains(":LG@")) {
      all.add("s2c_dim:LG=s2c_GA:" + key.replaceFirst(".*\\b([A-Z]{2})\\b.*", "$1"));
    }
    if (open.contains(":OC@")) {
      all.add("s2c_dim:OC=s2c_CU:" + key.replaceFirst(".*\\b([A-Z]{3})\\b.*", "$1"));
    }
    return all;
  }

  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
