package dev.ballast.va;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.close.Close;
import dev.ballast.close.VaSource;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.Undertaking;
import dev.ballast.regime.Regimes;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScaledSpreadsTest {
  @TempDir Path folder;

  @Tag("slow")
  @Test
  void scaledSpreadsGiveThePublishedVaUnderTheRulesBehindIt() throws IOException {
    Case subject = Example.CASE.toBuilder().spreads(List.of()).build();
    Result calculated = Rules.close(subject, calculating());
    assertThat(calculated.value("va.EUR.IT.calculated")).isCloseTo(0.0014, within(1e-8));
    assertThat(calculated.value("va.USD.US.calculated")).isCloseTo(0.0037, within(1e-8));

    Result later = Rules.close(subject, "sii-2027");
    assertThat(later.findings())
        .anyMatch(finding -> finding.code().equals("spreads-scaled") && finding.barsFiling());
    // The example's own spreads give 26 bp.
    assertThat(later.value("va.EUR.IT")).isCloseTo(0.0026, within(0.0004));
    assertThat(Rules.codes(Rules.close(subject, "sii-2016"))).doesNotContain("spreads-scaled");
  }

  @Tag("slow")
  @Test
  void aPublishedCountryIncreaseGetsAScaleOfItsOwn() throws IOException {
    Case italy = Shared.readCase("italy-2018").toBuilder().spreads(List.of()).build();
    Result result = Rules.close(italy, calculating());
    assertThat(result.value("va.EUR.IT.calculated")).isCloseTo(0.0061, within(1e-8));
    assertThat(result.value("va.EUR.IT.currency-part")).isCloseTo(0.0016, within(1e-8));
  }

  /**
   * The dollar's VA of 37 bp is above the euro's 14 bp, but it is no country increase of the euro.
   */
  @Test
  void ownBondsInAForeignCurrencyTakeThatCurrencysScale() {
    assertThat(spreadOfOwnEuroBonds("US")).isEqualTo(spreadOfOwnEuroBonds("IT"));
  }

  @Test
  void nothingIsScaledOnceEiopaPublishesNoVa() {
    Case subject =
        Example.CASE.toBuilder()
            .spreads(List.of())
            .market(Example.CASE.market().dated(LocalDate.of(2027, 3, 31)))
            .assets(Example.CASE.assets().where(asset -> !asset.assetClass().isDebt()))
            .build();
    assertThatThrownBy(() -> Rules.close(subject, "sii-2027"))
        .hasMessageContaining("needs the market's spreads");
  }

  private static double spreadOfOwnEuroBonds(String home) {
    Case subject =
        Case.builder(
                Undertaking.of("Test", "", home, "EUR"), Example.CASE.date(), Example.CASE.market())
            .assets(Example.CASE.assets())
            .build();
    Close close = Rules.CALCULATOR.open(subject, Regimes.load("sii-2027"), VaSource.REGIME);
    return close.va().spreads().ofOwnByIssuer("EUR", close.valuation().bonds().in("EUR")).value();
  }

  private String calculating() throws IOException {
    return Files.writeString(
            folder.resolve("r.yaml"),
            """
            id: calculating
            title: A test
            extends: sii-2016
            parameters:
              va.source: {value: calculated, source: a test}
            """)
        .toString();
  }
}
