package dev.ballast.regime;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.Location;
import dev.ballast.model.Publication;
import dev.ballast.table.Folder;
import dev.ballast.testing.Example;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UserRegimeTest {
  @TempDir Path folder;

  /** 100% x 0.858 x 35.30 bp is 30.3 bp. */
  @Test
  void aChangedParameterReachesTheResult() throws IOException {
    Result result = close("sii-2027", parameter("va.general-application-ratio", "100%"));
    assertThat(result.value("va.EUR.IT")).isEqualTo(0.0030);
    assertThat(result.parameters().get("va.general-application-ratio").source())
        .isEqualTo("Board paper");
    assertThat(result.fileable()).isFalse();
  }

  /** 14 bp + (100% - 65%) x 21.1125 bp = 21.4 bp, and 37 bp + 35% x 59.8865 bp = 57.96 bp. */
  @Test
  void anEditToThe2016RulesMovesThePublishedVa() throws IOException {
    Result result = close("sii-2016", parameter("va.general-application-ratio", "100%"));
    assertThat(Stream.of("va.EUR.IT", "va.USD.US").map(result::value))
        .containsExactly(0.0021, 0.0058);
    assertThat(result.parameters().get("sii-2016:va.general-application-ratio").value())
        .isEqualTo("65%");
    assertThat(result.curves().get("curve.EUR.IT.with-va").get(9)).isEqualTo(0.03073);
  }

  /** 65% x 59.8865 bp = 38.9 bp, where EIOPA published 37. */
  @Test
  void the2016VaCanBeCalculated() throws IOException {
    assertThat(close("sii-2016", parameter("va.source", "calculated")).value("va.USD.US"))
        .isEqualTo(0.0039);
  }

  @Test
  void anUnrelatedEditNeedsNoSpreads() throws IOException {
    Result result =
        Rules.close(
            Example.CASE.toBuilder().spreads(List.of()).build(),
            regime("sii-2016", parameter("property.shock", "50%")));
    assertThat(result.value("with-va.scr.market.property"))
        .isCloseTo(2 * 62_078_744.63, within(0.02));
  }

  @Test
  void anEditToSmithWilsonIsNotIgnored() throws IOException {
    Result result = close("sii-2016", parameter("extrapolation.lowest-alpha", "0.5"));
    List<Double> curve = result.curves().get("curve.EUR.basic");
    assertThat(curve.get(19)).isEqualTo(0.03209);
    // So fast a convergence makes the forward rate the UFR by year 40, but for the rounding.
    assertThat(Math.pow(1 + curve.get(59), 60 / 20.0) / Math.pow(1 + curve.get(39), 40 / 20.0) - 1)
        .isCloseTo(0.033, within(3e-5));
    assertThat(curve.get(29)).isNotEqualTo(0.03285);
  }

  @Test
  void aDatedValueStartsOnItsDay() throws IOException {
    String dated =
"""
parameters:
  property.shock:
    values:
      - {value: 25%%, source: a}
      - {from: %s, value: 50%%, source: b}
""";
    assertThat(
            close("sii-2016", dated.formatted("2025-12-31"))
                .parameters()
                .get("property.shock")
                .value())
        .isEqualTo("50%");
    assertThat(
            close("sii-2016", dated.formatted("2026-01-01"))
                .parameters()
                .get("property.shock")
                .value())
        .isEqualTo("25%");
  }

  @Test
  void borrowingEveryTopicGivesTheLender() throws IOException {
    Regime lender = Regimes.load("sii-2027");
    String rules =
        lender.topics().keySet().stream()
            .map(topic -> "  " + topic + ": sii-2027\n")
            .collect(joining());
    assertThat(close("sii-2016", "rules:\n" + rules).value("with-va.scr"))
        .isCloseTo(485_205_172.91, within(0.01));
  }

  /**
   * Between them the two mixes pair each topic of one regime with its neighbours from the other.
   */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"sii-2016, sii-2027", "sii-2027, sii-2016", "eiopa-2020, sii-2027"})
  void aMixOfTopicsIsItselfARegime(String base, String lender) throws IOException {
    String rules =
        Stream.of("extrapolation", "scaling", "application-ratio", "country-part")
            .map(topic -> "  " + topic + ": " + lender + "\n")
            .collect(joining());
    Result result = close(base, "rules:\n" + rules);
    assertThat(result.value("with-va.best-estimate"))
        .isLessThan(result.value("without-va.best-estimate"));
    assertThat(result.figures().containsKey("cssr.EUR")).isEqualTo(lender.equals("sii-2027"));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"sii-2016", "eiopa-2020", "sii-2027"})
  void anExportedRegimeLoadsBackTheSame(String id) {
    Regime regime = Regimes.load(id);
    Folder.writeNew(folder, RegimeExport.files(regime));
    Regime copy = Regimes.load(folder.resolve(id + "-copy.yaml").toString());
    assertThat(copy.topicsChangedFrom(regime)).isEmpty();
    // Data files lie in another folder, and the line above has compared what they hold.
    assertThat(copy.parameters())
        .usingRecursiveComparison()
        .ignoringFieldsOfTypes(Location.class)
        .ignoringFieldsMatchingRegexes("natural\\.zones\\.values.*\\.(value|written)")
        .isEqualTo(regime.parameters());
    assertThat(copy.isLawAt(Markets.DATE)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          parameters: {va.general-aplication-ratio: {value: 1, source: s}}   | 'va.general-application-ratio'
          parameters: {va.general-application-ratio: {value: 85, source: s}} | '85' & 0% and 100%
          parameters: {va.general-application-ratio: {value: 1}}             | comes from
          parameters: {va.general-application-ratio: 100%}                   | 'value' & 'source'
          parameters: {va.source: {value: calculate, source: s}}             | 'calculated'
          parameters: {rate-shock.up.least-rise: {value: 1%, source: s}}     | no rule
          parameters: {rate-shock.down.floor: {value: -1%, source: s}}       | keys with values
          parameters: {countries.eea: {value: &a [*a], source: s}}           | single value
          parameters: {bra.entry-quarters: {value: 3.5, source: s}}          | '3.5' & whole number
          parameters: {risk-correction.other.cap: {value: 125, source: s}}   | '125' & 2000%
          parameters: {countries.eea: {value: [ITA, DE], source: s}}         | 'ITA' & country
          parameter: {}                                                      | 'parameters'
          rules: {risk-corection: sii-2016}                                  | 'risk-correction'
          rules: {risk-correction: nowhere.drl}                              | no file & nowhere.drl
          rules: {extra: common/mcr.drl}                                     | also in & rules/common/mcr.drl
          rules: {va: mine.yaml}                                             | extends itself
          in-force: {from: 2020-01-01}                                       | built-in regime
          """)
  void aFaultyRegimeFileIsRefusedByName(String body, String facts) throws IOException {
    String file = regime("sii-2027", body);
    Refused.by(() -> Regimes.load(file)).stating(facts);
  }

  @Test
  void aUsersFileCannotPassForTheLaw() throws IOException {
    Path file = Files.writeString(folder.resolve("mine.yaml"), "id: sii-2027\nextends: sii-2027\n");
    assertThatThrownBy(() -> Regimes.load(file.toString()))
        .hasMessageContaining("is a built-in regime");
  }

  @Test
  void aRuleMustNotReadAParameterThatIsNotGiven() throws IOException {
    Files.writeString(
        folder.resolve("mine.drl"),
        Files.readString(Path.of("rules/common/property-risk.drl"))
            .replace("property.shock", "property.shok"));
    String file = regime("sii-2027", "rules: {property-risk: mine.drl}");
    assertThatThrownBy(() -> Regimes.load(file))
        .hasMessageContainingAll("mine.drl, line", "Did you mean 'property.shock'?");
  }

  @Tag("slow")
  @Test
  void aRuleThatThrowsOrDividesByZeroIsNamed() throws IOException {
    String rules = Files.readString(Path.of("rules/common/property-risk.drl"));
    Files.writeString(
        folder.resolve("mine.drl"), rules.replace("* $value", "* Integer.parseInt(\"x\")"));
    assertThatThrownBy(() -> close("sii-2027", "rules: {property-risk: mine.drl}"))
        .hasMessageContainingAll("mine.drl, line", "\"Property charge\" failed");
    assertThatThrownBy(
            () ->
                close(
                    "sii-2027",
                    parameter("own-funds.restricted-tier-1-share", "100%")
                        + "  extrapolation.alpha: {value: 0, source: s}\n"))
        .hasMessageContaining("cannot be calculated")
        .hasMessageNotContaining("NaN");
  }

  @Test
  void aCurrencyWithoutAProvisionStopsTheClose() {
    Publication market =
        Markets.of(Markets.flatArea("EUR", 0.02, null), Markets.flatArea("BR", 0.1, null));
    Case subject = Markets.singlePayment(market, "BRL", "BR", 1, 2).exchangeRate("EUR", 6).build();
    Refused.by(() -> Rules.close(subject, "sii-2027"))
        .stating("extrapolation.smoothing-point & BRL");
  }

  @Tag("slow")
  @Test
  void anEditToTheRuleForThePublishedVaIsNotBypassed() throws IOException {
    Files.writeString(
        folder.resolve("mine.drl"),
        Files.readString(Path.of("rules/common/va.drl"))
            .replace("($published + $edits", "(2 * $published + $edits"));
    Result result = close("sii-2016", "rules: {va: mine.drl}");
    assertThat(result.value("va.EUR.IT")).isEqualTo(0.0028);
    assertThat(Rules.codes(result)).contains("va-published-plus-edits");
  }

  private static String parameter(String name, String value) {
    return "parameters:\n  " + name + ": {value: " + value + ", source: Board paper}\n";
  }

  private String regime(String parent, String body) throws IOException {
    return Files.writeString(
            folder.resolve("mine.yaml"), "id: mine\nextends: " + parent + "\n" + body + "\n")
        .toString();
  }

  private Result close(String parent, String body) throws IOException {
    return Rules.close(Example.CASE, regime(parent, body));
  }
}
