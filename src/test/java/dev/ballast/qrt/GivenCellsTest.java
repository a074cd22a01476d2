package dev.ballast.qrt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.model.Given;
import dev.ballast.testing.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The templates of a case with given figures. */
class GivenCellsTest {
  @Test
  void givenFiguresAloneFillWhatTheyCanAndNoMore(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("case.yaml"),
        """
        undertaking: {name: Only Figures, lei: 9999000201EXAMPLE041, country: IT, currency: EUR}
        date: 2025-12-31
        volatility-adjustment: {in-use-since: 2016-01-01}
        own-funds: {share-capital: 100000000}
        """);
    Files.writeString(
        folder.resolve("given.csv"),
        """
        figure,value,reason
        scr.market,400000000,x
        scr.default,0,x
        scr.life,300000000,x
        scr.health,0,x
        scr.non-life,0,x
        scr.operational,20000000,x
        scr.lac-tp,0,x
        scr.lac-dt,-50000000,x
        with-va.excess-of-assets,900000000,x
        without-va.excess-of-assets,880000000,x
        deferred-tax,60000000,x
        provisions.with-profit-guaranteed,4000000000,x
        provisions.with-profit-discretionary,500000000,x
        provisions.unit-linked,0,x
        provisions.other-life,0,x
        capital-at-risk,0,x
        """);
    Result result = Filings.close(Ballast.readCase(folder), "sii-2016");
    assertThat(result.findings())
        .filteredOn(finding -> finding.severity() == Finding.Severity.ERROR)
        .isEmpty();
    ToDoubleFunction<String> cell = Filings.numbers(result);
    // 400^2 + 300^2 + 2 x 0.25 x 400 x 300 = 310,000; and 3.7% x 4,000 - 5.2% x 500 = 122.
    assertThat(cell.applyAsDouble("S.25.01 R0220 C0100"))
        .isCloseTo(Math.sqrt(310_000) * 1e6 + 20e6 - 50e6, within(0.01));
    assertThat(cell.applyAsDouble("S.28.01 R0300 C0070")).isEqualTo(122e6);
    assertThat(cell.applyAsDouble("S.22.01 R0020 C0070")).isEqualTo(-20e6);
    assertThat(Filings.csv(result).keySet())
        .contains("S.02.01 R1000 C0010", "S.26.01 R0800 C0080")
        .doesNotContain(
            "S.02.01 R0500 C0010",
            "S.22.01 R0010 C0010",
            "S.26.01 R0100 C0080",
            "S.26.01 R0700 C0080")
        .noneMatch(address -> address.startsWith("S.12.01") || address.startsWith("S.13.01"));
    assertThat(Filings.csv(result))
        .as("not reported, other reason")
        .containsEntry("S.01.01 R0220 C0010", "s2c_CN:x2");
    assertThat(result.submission().validations())
        .anyMatch(each -> each.id().equals("BV330") && each.state() == Submission.State.NOT_RUN);
    assertThat(result.findings())
        .anyMatch(
            finding ->
                finding.code().equals("templates-incomplete")
                    && finding.message().contains("S.13.01"));
    assertThat(Ballast.outputs(result)).containsKeys("qrt.xlsx", "qrt.xbrl");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "scr",
        "scr.basic",
        "scr.market",
        "scr.market.interest-down",
        "scr.market.equity-type-2",
        "scr.market.spread",
        "charge.spread",
        "scr.life",
        "scr.life.mortality",
        "best-estimate",
        "best-estimate.savings",
        "technical-provisions",
        "risk-margin",
        "assets",
        "deferred-tax",
        "excess-of-assets",
        "own-funds.basic",
        "mcr",
        "mcr.linear"
      })
  void aGivenFigureLeavesNoPartsThatContradictIt(String id) {
    Result calculated = Filings.LIFE_RESULT;
    double value = calculated.value(calculated.figures().containsKey(id) ? id : "with-va." + id);
    Result result =
        Filings.close(
            Example.CASE.toBuilder().given(List.of(Given.of(id, value * 1.02, "a test"))).build(),
            "sii-2016");
    assertThat(result.findings())
        .filteredOn(finding -> finding.severity() == Finding.Severity.ERROR)
        .isEmpty();
  }
}
