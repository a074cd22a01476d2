package dev.ballast.qrt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.Ballast;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.model.Case;
import dev.ballast.model.TemplateSet;
import dev.ballast.regime.Lawbook;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import dev.ballast.validation.Validations;
import dev.ballast.validation.Validator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidationsTest {

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"year-end-2025", "savings-2026", "crisis-2020", "italy-2018"})
  void noErrorOnAReferenceCaseUnderAnyRegime(String name) {
    Case subject = Shared.readCase(name);
    for (String regime : List.of("sii-2016", "eiopa-2020", "sii-2027")) {
      Result result = Filings.close(subject, regime, TemplateSet.ANNUAL);
      assertThat(result.findings())
          .as(regime)
          .noneMatch(finding -> finding.severity() == Finding.Severity.ERROR);
      assertThat(Rules.codes(result)).doesNotContain("lei-invalid");
      List<String> expected = new ArrayList<>(List.of("BV1039", "BV1040", "BV1047", "BV1048"));
      if (Rules.codes(result).contains("interest-gain-not-offset")) {
        // These four net one currency's gain against another's loss, which Q&A 1466 forbids.
        expected.addAll(List.of("BV565", "BV566", "BV567", "BV568"));
      }
      if (regime.equals("eiopa-2020")) {
        // No taxonomy has the proposal's correlation of 25% between falling rates and spreads.
        expected.add("BV1013");
      }
      assertThat(Filings.failed(result, Finding.Severity.WARNING)).as(regime).isSubsetOf(expected);
      assertThat(result.submission().validations())
          .filteredOn(each -> each.state() == Submission.State.PASSED)
          .hasSizeGreaterThan(140);
    }
  }

  @Test
  void aLowerScrWithoutTheVaIsOnlyAWarning() {
    Result result = Filings.close(Shared.readCase("savings-2026"), "sii-2016", TemplateSet.ANNUAL);
    assertThat(result.value("without-va.scr")).isLessThan(result.value("with-va.scr"));
    assertThat(result.findings())
        .anyMatch(
            finding ->
                finding.message().startsWith("BV1039 expects")
                    && finding.message().contains("S.22.01 R0090 C0070 > 0")
                    && !finding.barsFiling());
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"sii-2016", "sii-2027"})
  void noErrorInAnySetWithReinsuranceAModelOrOtherMeasures(String regime) {
    List<Case> cases = new ArrayList<>(List.of(Filings.COMPOSITE, Filings.withMeasures()));
    if (regime.equals("sii-2027")) {
      cases.add(Ballast.readCase(Path.of("examples", "with-profit-2027")));
    }
    for (Case subject : cases) {
      for (TemplateSet set : TemplateSet.values()) {
        assertThat(Filings.close(subject, regime, set).findings())
            .as("%s, %s", subject.undertaking().name(), set)
            .filteredOn(finding -> finding.severity() == Finding.Severity.ERROR)
            .isEmpty();
      }
    }
  }

  /** Arelle, on EIOPA's own rules, fails the same four. */
  @Tag("slow")
  @Test
  void aFlippedSignOfTheVaFailsFourRules() {
    Templates sound = Templates.of(Filings.LIFE_RESULT);
    assertThat(
            failing(Filings.changed(sound, "S.22.01 R0020 C0070", Filings.to(impact -> -impact))))
        .filteredOn(id -> !failing(sound).contains(id))
        .containsExactlyInAnyOrder("BV852", "BV848", "BV1040", "BV703");
  }

  /**
   * BV330 compares three cells in whole units: 3 x 0.5 may lie between its sides, so 1 may and 2
   * may not.
   */
  @Test
  void theToleranceIsHalfAUnitForEachCell() {
    Templates templates = Templates.of(Filings.LIFE_RESULT);
    templates = Filings.changed(templates, "S.02.01 R0500 C0010", Filings.to(value -> 1000));
    templates = Filings.changed(templates, "S.02.01 R0900 C0010", Filings.to(value -> 600));
    assertThat(failing(Filings.changed(templates, "S.02.01 R1000 C0010", Filings.to(value -> 401))))
        .doesNotContain("BV330");
    assertThat(failing(Filings.changed(templates, "S.02.01 R1000 C0010", Filings.to(value -> 402))))
        .contains("BV330");
  }

  /** Between falling rates and spreads it drops from 50% to 25% in 2027. */
  @Test
  void theCorrelationIsThatOfTheTaxonomy() {
    Result result = Filings.close(Example.CASE, "sii-2027");
    assertThat(result.value("with-va.scr.market.interest-down"))
        .isGreaterThan(result.value("with-va.scr.market.interest-up"));
    assertThat(result.submission().validations())
        .anyMatch(each -> each.id().equals("BV1013") && each.state() == Submission.State.PASSED);
    Validations earlier =
        Validations.builtIn(
            Lawbook.currentValidations(), EntryPoint.of("2.8.2", TemplateSet.ANNUAL, false));
    assertThat(Validator.run(earlier, Templates.of(result).instance()))
        .anyMatch(outcome -> outcome.rule().isCalled("BV1013") && outcome.failures() > 0);
  }

  /** EIOPA's rules hold the law's factors, which a regime for comparison may change. */
  @Test
  void anotherCorridorForTheMcrIsNoError(@TempDir Path folder) throws IOException {
    Path regime =
        Files.writeString(
            folder.resolve("higher.yaml"),
            """
            id: higher
            title: A higher corridor
            extends: sii-2016
            parameters:
              mcr.corridor.floor: {value: 60%, source: A test}
              mcr.corridor.cap: {value: 70%, source: A test}
            """);
    Result result = Filings.close(Example.CASE, regime.toString());
    assertThat(Filings.failed(result, Finding.Severity.ERROR)).isNotEmpty();
    assertThat(result.hasErrors()).isFalse();
    assertThat(Rules.codes(result)).contains("validation-blocks-upload");
  }

  @Tag("slow")
  @Test
  void aFailedErrorBarsFilingUnlessItIsSwitchedOff(@TempDir Path folder) throws IOException {
    String unbalanced =
        """
        filing:
          cells: {S.02.01 R0500 C0020: 900, S.02.01 R0420 C0020: 900, S.02.01 R1000 C0020: 700}
        """;
    Result result =
        Filings.close(Filings.exampleWith(folder.resolve("on"), unbalanced), "sii-2016");
    assertThat(Filings.failed(result, Finding.Severity.ERROR)).containsExactly("BV186");
    assertThat(result.hasErrors()).isTrue();
    Result off =
        Filings.close(
            Filings.exampleWith(folder.resolve("off"), unbalanced + "  validations-off: [BV186]\n"),
            "sii-2016");
    assertThat(off.hasErrors()).isFalse();
    assertThat(off.findings())
        .anyMatch(finding -> finding.code().equals("validations-off") && !finding.barsFiling());
    Result all =
        Filings.close(
            Filings.exampleWith(folder.resolve("all"), unbalanced + "  validations-off: all\n"),
            "sii-2016");
    assertThat(all.findings())
        .anyMatch(finding -> finding.code().equals("validations-off") && finding.barsFiling());
    Case mistyped =
        Filings.exampleWith(folder.resolve("typo"), "filing:\n  validations-off: [BV18600]\n");
    assertThatThrownBy(() -> Filings.close(mistyped, "sii-2016"))
        .hasMessageContaining("no validation 'BV18600'");
  }

  /** Slips that none of EIOPA's rules catches: accounts in thousands, or in cents. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "life, S.05.01 R1510 C0300, 1000, BL3",
    "life, S.05.01 R1510 C0300, 0.001, BL4",
    "life, S.06.04 R0010 C0010, 100, BL5",
    "life, S.23.01 R0770 C0060, 2, BL7",
    "composite, S.05.01 R0200 C0200, 1000, BL12",
    "composite, S.05.01 R0200 C0200, 0.001, BL13"
  })
  void ballastsOwnChecksCatchAWrongScale(String example, String cell, double factor, String rule) {
    Templates sound =
        Templates.of(
            example.equals("life")
                ? Filings.LIFE_RESULT
                : Filings.close(Filings.COMPOSITE, "sii-2016", TemplateSet.QUARTERLY));
    assertThat(failing(sound)).noneMatch(id -> id.startsWith("BL"));
    assertThat(failing(Filings.changed(sound, cell, Filings.to(value -> value * factor))))
        .contains(rule);
  }

  @Tag("slow")
  @Test
  void directPremiumsContradictHavingNoDirectBusiness() {
    Case subject = Filings.COMPOSITE;
    Templates sound = Templates.of(Filings.close(subject, "sii-2016", TemplateSet.ANNUAL));
    assertThat(failing(sound)).noneMatch(id -> id.startsWith("BL"));
    assertThat(
            failing(
                Filings.changed(
                    sound,
                    "S.01.01 R0330 C0010",
                    value -> new CellValue(CellValue.Footing.STATED, 0, "s2c_CN:x70", ""))))
        .contains("BL9");
  }

  private static List<String> failing(Templates templates) {
    return Validator.run(
            Validations.builtIn(Lawbook.currentValidations(), templates.entryPoint()),
            templates.instance())
        .stream()
        .filter(outcome -> outcome.failures() > 0)
        .map(outcome -> outcome.rule().number())
        .distinct()
        .toList();
  }
}
