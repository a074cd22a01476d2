package dev.ballast.qrt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.Ballast;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.model.Case;
import dev.ballast.model.TemplateSet;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.regime.engine.CellRules;
import dev.ballast.table.Content;
import dev.ballast.testing.BareCase;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidationsTest {
  private static final CellRules CELL_RULES = Rules.CALCULATOR.validations(Regimes.first());
  private static final Map<String, Regime> REGIMES = new HashMap<>();
  private static final List<UnaryOperator<CellValue>> BREAKS =
      List.of(
          Filings.to(value -> value + 7e10),
          Filings.to(value -> value - 7e10),
          Filings.to(value -> 0),
          value -> CellValue.BLANK);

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
      assertThat(Filings.failed(result, Finding.Severity.WARNING))
          .as("only signs, under " + regime)
          .isSubsetOf("BV1039", "BV1040", "BV1047", "BV1048");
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
                finding.message().startsWith("BV1039 expects S.22.01 R0090: C0070 > 0")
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
  @Test
  void aFlippedSignOfTheVaFailsFourRules() {
    Result result = Filings.LIFE_RESULT;
    assertThat(
            failing(
                result,
                Filings.changed(
                    Template.all(result), "S.22.01 R0020 C0070", Filings.to(impact -> -impact))))
        .containsExactlyInAnyOrder("BV852", "BV848", "BV1040", "BV703");
  }

  /** A dollar bond loses when rates rise. So does a euro bond, but a euro liability alone gains. */
  @ParameterizedTest
  @CsvSource({"government, true", "property, false"})
  void anInterestChargeMayExceedItsLossOnlyIfCurrenciesAreOpposed(
      String euros, boolean exact, @TempDir Path folder) {
    Case subject =
        new BareCase(folder)
            .assets(
                """
                id,class,currency,country,issuer,cqs,market_value,duration
                U,government,USD,US,United States,0,5000000,5
                E,%s,EUR,IT,Italy,3,5000000,%s
                """
                    .formatted(euros, exact ? "5" : ""))
            .read();
    Result result = Filings.close(subject, "sii-2016", TemplateSet.ANNUAL);
    List<String> rules = List.of("BV565", "BV566", "BV567", "BV568");
    Function<Double, List<String>> failingWith =
        error -> {
          List<Template> templates = Template.all(result);
          for (String cell : List.of("R0110 C0060", "R0110 C0080", "R0120 C0060", "R0120 C0080")) {
            templates =
                Filings.changed(templates, "S.26.01 " + cell, Filings.to(charge -> charge + error));
          }
          return failing(result, templates).stream().filter(rules::contains).sorted().toList();
        };
    assertThat(failingWith.apply(0.0)).isEmpty();
    assertThat(failingWith.apply(1e6)).isEqualTo(exact ? rules : List.of());
    assertThat(failingWith.apply(-1e6)).isEqualTo(rules);
  }

  /** BV330 compares three cells in whole units: 3 x 0.5 may lie between its sides. */
  @Test
  void theToleranceIsHalfAUnitForEachCell() {
    List<Template> templates = Template.all(Filings.LIFE_RESULT);
    templates = Filings.changed(templates, "S.02.01 R0500 C0010", Filings.to(value -> 1000));
    templates = Filings.changed(templates, "S.02.01 R0900 C0010", Filings.to(value -> 600));
    assertThat(
            failing(
                Filings.LIFE_RESULT,
                Filings.changed(templates, "S.02.01 R1000 C0010", Filings.to(value -> 401.5))))
        .doesNotContain("BV330");
    assertThat(
            failing(
                Filings.LIFE_RESULT,
                Filings.changed(templates, "S.02.01 R1000 C0010", Filings.to(value -> 401.51))))
        .contains("BV330");
  }

  @Test
  void correlationsComeFromTheRegime() {
    // Between falling rates and spreads they drop from 50% to 25% in 2027.
    Result result = Filings.close(Example.CASE, "sii-2027");
    assertThat(result.value("with-va.scr.market.interest-down"))
        .isGreaterThan(result.value("with-va.scr.market.interest-up"));
    assertThat(failing(result, Template.all(result))).doesNotContain("BV1013");
    assertThat(
            new Validations(
                    Rules.CALCULATOR.validations(Regimes.first()), Regimes.load("sii-2016"), result)
                .check(Template.all(result)))
        .anyMatch(run -> run.id().equals("BV1013") && !run.failures().isEmpty());
  }

  @Test
  void idsAndSeveritiesAreEiopas() throws IOException {
    Map<String, Set<String>> official = new HashMap<>();
    Filings.rows(Files.readString(Shared.path("qrt/validations.csv")))
        .forEach(
            row ->
                official
                    .computeIfAbsent(
                        row.get("id").replaceFirst("(BV\\d+).*", "$1"), id -> new HashSet<>())
                    .add(
                        row.get("severity").isEmpty()
                            ? "warning"
                            : row.get("severity").toLowerCase(Locale.ROOT)));
    int rules = 0;
    for (String file : Content.builtInIndex("rules/validation/index.txt")) {
      Matcher rule =
          Pattern.compile("rule \"(\\w+).*\\s+@severity\\(\"(\\w+)")
              .matcher(Files.readString(Path.of("rules/validation", file)));
      for (; rule.find(); rules++) {
        assertThat(official.get(rule.group(1))).as(rule.group(1)).contains(rule.group(2));
      }
    }
    assertThat(rules).isEqualTo(Rules.CALCULATOR.validations(Regimes.first()).names().size());
  }

  @Test
  void eachRuleFailsOnACellBrokenForIt(@TempDir Path folder) throws IOException {
    Case statutory =
        Filings.exampleWith(
            folder, "filing:\n  cells: {S.02.01 R0130 C0020: 123, S.02.01 R0140 C0020: 123}\n");
    Case measures = Filings.withMeasures();
    Case noVa =
        measures.toBuilder().groups(measures.groups().map(group -> group.withVa(false))).build();
    Case none =
        Example.CASE.toBuilder()
            .groups(Example.CASE.groups().map(group -> group.withVa(false)))
            .build();
    Set<String> open = new TreeSet<>(Rules.CALCULATOR.validations(Regimes.first()).names());
    for (Result result :
        List.of(
            Filings.close(statutory, "sii-2016"),
            Filings.close(Filings.COMPOSITE, "sii-2016"),
            Filings.close(measures, "sii-2016"),
            Filings.close(noVa, "sii-2016"),
            Filings.close(none, "sii-2016"),
            Filings.close(Example.CASE, "sii-2027"))) {
      List<Template> filled = Template.all(result);
      breakEach(result, filled, open);
      breakEach(
          result, filled.stream().map(template -> withEveryAmount(template, 0)).toList(), open);
      breakEach(
          result, filled.stream().map(template -> withEveryAmount(template, 1)).toList(), open);
    }
    assertThat(open).as("the rules that no broken cell made fail").isEmpty();
  }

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

  /** Takes from the set each rule with a comparison that holds, and fails once a cell is broken. */
  private static void breakEach(Result result, List<Template> templates, Set<String> open) {
    for (CellRules.Inserted sound : fire(result, templates, open)) {
      Verdict verdict = (Verdict) sound.fact();
      String comparison = verdict.detail().split(";", -1)[0];
      for (String cell :
          verdict.state() == Submission.State.PASSED ? verdict.cells() : List.<String>of()) {
        for (UnaryOperator<CellValue> change : BREAKS) {
          if (open.contains(sound.rule())
              && fire(result, Filings.changed(templates, cell, change), Set.of(sound.rule()))
                  .stream()
                  .map(inserted -> (Verdict) inserted.fact())
                  .anyMatch(
                      broken ->
                          broken.state() == Submission.State.FAILED
                              && broken.detail().startsWith(comparison))) {
            open.remove(sound.rule());
          }
        }
      }
    }
  }

  private static List<CellRules.Inserted> fire(
      Result result, List<Template> templates, Set<String> rules) {
    return CELL_RULES.fire(
        REGIMES.computeIfAbsent(result.regime(), Regimes::load),
        result.date(),
        templates.stream()
            .filter(template -> !template.code().equals("S.13.01"))
            .flatMap(template -> Slice.of(template).stream())
            .toList(),
        rules::contains);
  }

  /**
   * For the rules on cells that no example fills. With 1 in each, a sum of two is within its
   * tolerance.
   */
  private static Template withEveryAmount(Template template, int amount) {
    return new Template(
        template.form(),
        template.form().points().values().stream()
            .flatMap(
                point ->
                    point.type().isNumber()
                        ? Stream.of(
                            new FiledCell(
                                point,
                                "",
                                Map.of(),
                                new CellValue(CellValue.Footing.CALCULATED, amount, "", "a test")))
                        : template.cells().stream().filter(cell -> cell.point().equals(point)))
            .toList(),
        List.of());
  }

  private static List<String> failing(Result result, List<Template> templates) {
    return new Validations(CELL_RULES, Regimes.load(result.regime()), result)
        .check(templates).stream()
            .filter(run -> !run.failures().isEmpty())
            .map(Validations.Run::id)
            .toList();
  }
}
