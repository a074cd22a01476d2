package dev.ballast.qrt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.Given;
import dev.ballast.model.TemplateSet;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.Refused;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the filing section of case.yaml chooses and states. */
class FilingSectionTest {
  @Test
  void theSetFollowsTheFinancialYear(@TempDir Path folder) throws IOException {
    assertThat(Filings.LIFE_RESULT.submission().set()).isEqualTo(TemplateSet.ANNUAL);
    Result quarter =
        Filings.close(Filings.exampleWith(folder, "filing:\n  year-end: 03-31\n"), "sii-2016");
    assertThat(Templates.of(quarter).all())
        .map(template -> template.form().variant())
        .containsExactly(
            "S.01.01.02",
            "S.01.02.01",
            "S.02.01.02",
            "S.05.01.02",
            "S.12.01.02",
            "S.23.01.02",
            "S.28.01.01");
    assertThat(Filings.csv(quarter))
        .as("BV1559: not after the reference date")
        .containsEntry("S.01.02 R0081 C0010", "2025-03-31");
    assertThat(Command.run("run", folder, "--set", "weekly").err())
        .contains("--set", "annual, quarterly, public");
  }

  @Tag("slow")
  @Test
  void theCaseStatesWhatBallastCannotKnow(@TempDir Path folder) throws IOException {
    assertThat(
            Filings.csv(
                Filings.close(
                    Ballast.readCase(Example.copyTo(folder.resolve("bare"))), "sii-2016")))
        .doesNotContainKeys("S.23.01 R0770 C0060", "S.02.01 R0500 C0020", "S.12.01 R0030 C0070");
    Result result =
        Filings.close(
            Filings.exampleWith(
                folder,
                """
                filing:
                  language: it
                  accounting-standard: ifrs
                  submission-date: 2026-04-08
                  without-options: [protection]
                  cells:
                    S.23.01 R0770 C0060: 35000000
                    S.02.01 R0380 C0010: 2100000
                    S.01.02 R0280 C0010: s2c_TB:x67
                    S.23.01 R9999 C0060: 1
                """),
            "sii-2016");
    assertThat(result.hasErrors()).isFalse();
    assertThat(Filings.csv(result))
        .containsEntry("S.01.02 R0070 C0010", "s2c_LA:it")
        .containsEntry("S.01.02 R0120 C0010", "s2c_AM:x45")
        .containsEntry("S.01.02 R0080 C0010", "2026-04-08")
        .containsEntry("S.01.02 R0280 C0010", "s2c_TB:x67")
        .containsEntry("S.23.01 R0790 C0060", "35000000")
        .containsEntry("S.02.01 R0420 C0010", "60000000");
    assertThat(Filings.numbers(result).applyAsDouble("S.12.01 R0030 C0070"))
        .isCloseTo(result.value("with-va.best-estimate.protection"), within(0.01));
    assertThat(result.findings())
        .anyMatch(
            finding ->
                finding.code().equals("stated-cell-unused") && finding.message().contains("R9999"));
  }

  @Tag("slow")
  @Test
  void aStatedPartOfTheGivenAssetsDoesNotComeOffTheOtherAssets(@TempDir Path folder)
      throws IOException {
    Case subject =
        Filings.exampleWith(
                folder,
                "filing:\n  cells: {S.02.01 R0410 C0010: 50000000, S.02.01 R0380 C0010: 2100000}\n")
            .toBuilder()
            .given(List.of(Given.of("assets", 6e9, "a test")))
            .build();
    // 62.1 million less the receivables of 2.1. The cash is among the 6 billion.
    assertThat(Filings.csv(Filings.close(subject, "sii-2016")))
        .containsEntry("S.02.01 R0410 C0010", "50000000")
        .containsEntry("S.02.01 R0420 C0010", "60000000");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "cells: {S.23.01 R0580 C0010: 5} | with-va.scr",
        "cells: {S.23.01 R0770 C0060: much} | 'much'",
        "cells: {S.01.02 R0280 C0010: no} | s2c_TB:x70 (No run-off business)",
        "cells: {S.22.06 R0040 C0030: 5} | cannot be stated",
        // The case has 62.1 and 82.9 million of other items, and no ancillary own funds.
        "cells: {S.02.01 R0380 C0010: 70000000} | R0420 & -7,900,000.00",
        "cells: {S.02.01 R0820 C0010: 90000000} | R0880 & -7,100,000.00",
        "cells: {S.23.01 R0300 C0040: 1000000} | R0390 & -1,000,000.00",
        "cells: {R0770: 5} | S.23.01 R0770 C0060",
        "without-options: [protecton] | 'protection'",
        "language: Italian | two-letter code",
        "year-end: December | 12-31",
        "sett: annual | 'set'"
      })
  void aBadFilingSectionIsRefusedWithItsLine(String line, String facts, @TempDir Path folder) {
    Refused.by(
            () ->
                Filings.close(Filings.exampleWith(folder, "filing:\n  " + line + "\n"), "sii-2016"))
        .at("case.yaml", facts);
  }
}
