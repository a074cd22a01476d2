package dev.ballast.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.model.Problems;
import dev.ballast.regime.Lawbook;
import dev.ballast.table.Content;
import dev.ballast.taxonomy.Instance;
import dev.ballast.taxonomy.Taxonomy;
import dev.ballast.testing.Shared;
import dev.ballast.xbrl.XbrlReader;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InterpreterTest {
  /** Two bonds and a share, of which one bond is held twice. 60 + 40 = 100 is not unit-linked. */
  private static final Instance BOOK =
      Instances.of(
          Instances.QUARTERLY,
          """
          S.02.01,R0140,C0010,,100
          S.02.01,R0500,C0010,,1000
          S.02.01,R0900,C0010,,600
          S.02.01,R1000,C0010,,401
          S.06.02,,C0170,1|ISIN/DE0001102580,60
          S.06.02,,C0090,1|ISIN/DE0001102580,s2c_LB:x91
          S.06.02,,C0170,2|ISIN/DE0001102580,7
          S.06.02,,C0090,2|ISIN/DE0001102580,s2c_LB:x119
          S.06.02,,C0170,3|CAU/B,40
          S.06.02,,C0090,3|CAU/B,s2c_LB:x91
          S.06.02,,C0170,4|CAU/E,25
          S.06.02,,C0090,4|CAU/E,s2c_LB:x91
          S.06.02,,C0290,ISIN/DE0001102580,DE11
          S.06.02,,C0390,ISIN/DE0001102580,2032-02-15
          S.06.02,,C0290,CAU/B,XL11
          S.06.02,,C0290,CAU/E,XL31
          """);

  /** The result is the number of failures, or 'none' if there is nothing to test. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          {S.02.01 R1000 C0010} ~= {S.02.01 R0500 C0010} - {S.02.01 R0900 C0010}                @ 0
          {S.02.01 R1000 C0010} = {S.02.01 R0500 C0010} - {S.02.01 R0900 C0010}                 @ 1
          {S.02.01 R1000 C0010} ~= 400.5                                                        @ 0
          {S.02.01 R1000 C0010} ~= 400.49                                                       @ 1
          {S.02.01 R1000 C0010} ~< 400.6                                                        @ 0
          {S.02.01 R1000 C0010} ~>= 401.6                                                       @ 1
          {S.02.01 R0140 C0010} * {S.02.01 R0900 C0010} ~= 60350.25                             @ 0
          {S.02.01 R0140 C0010} * {S.02.01 R0900 C0010} ~= 60350.26                             @ 1
          sqrt({S.02.01 R0140 C0010}) ~= 10.001                                                 @ 1
          {S.02.01 R0500 C0010} / {S.02.01 R0140 C0010} ~= 10.05                                @ 0
          {S.02.01 R0500 C0010} / {S.02.01 R0150 C0010} ~= 3                                    @ none
          2 + 3 * -4 = {S.02.01 R0140 C0010} - 110                                              @ 0
          for R0140;R0500..R1000: {S.02.01 C0010} > 500                                         @ 2
          {S.02.01 R0150 C0010} > 0                                                             @ none
          {S.02.01 R0150 C0010} = {S.02.01 R0140 C0010}                                         @ 1
          {S.02.01 R0150 C0010 needed} = {S.02.01 R0140 C0010}                                  @ none
          {S.02.01 R0140 C0010} = {S.12.01 R0200 C0150}                                         @ none
          {S.02.01 R0140 C0010} = sum({S.06.02 C0170 all}) - 32                                 @ 0
          {S.02.01 R0140 C0010} = sum({S.06.02 C0170 all}) where matches({S.06.02 C0290}, "^..1.$") and {S.06.02 C0090} = [s2c_LB:x91] @ 0
          {S.02.01 R0120 C0010} = sum({S.06.02 C0170 all}) where matches({S.06.02 C0290}, "^..3.$") @ 1
          not(empty({S.06.02 C0390})) where matches({S.06.02 C0290}, "^..1.$")                  @ 1
          if {S.06.02 C0170} < 50 then not(empty({S.06.02 C0390}))                              @ 2
          count({S.06.02 C0170}) = 4 and max({S.06.02 C0170}) = 60                              @ 0
          {S.02.01.02.01,r0140,c0010}=sum({S.06.02.01.01,c0170,snnn}) where matches({S.06.02.01.02,c0290},"^..1.$") @ 1
          [ (r0140;0900)] {S.02.01.02.01, c0010}geabs(-200)                                     @ 1
          [scope({t: S.02.01.02.01, r:R0140;R0900})];[{t: S.02.01.02.01, c: C0010} >= 200]      @ 1
          [join(dim({t: S.06.02.01.01, c: C0170},[s2c_dim:UI]) = dim({t: S.06.02.01.02, c: C0290},[s2c_dim:UI]))];[matches({t: S.06.02.01.02, c: C0290}, "^..3.$")];[sum({t: S.06.02.01.01, c: C0170}) = 25] @ 0
          {t: S.02.01.02.01, r: R1000, c: C0010, z: Z0001, dv: 0, seq: False, id: v0} i= isum({t: S.02.01.02.01, r: R0500, c: C0010, dv: emptySequence(), seq: True, id: v1}) i- 600 @ 0
          matches({t: S.06.02.01.02, c: C0290, filter: matches(dim(this(), [s2c_dim:UI]), "^ISIN/"), seq: False, id: v1}, "^XL") @ 1
          if matches(dim({d: [s2c_dim:UI], seq: False, id: v0},[s2c_dim:UI]), "^ISIN/") then isinChecksum(substring(dim({d: [s2c_dim:UI], seq: False, id: v0},[s2c_dim:UI]), 6)) else true() @ 0
          localName({m: [s2md_met:ei1070], seq: False, id: v0}) = "x91"                         @ 1
          customMarginEqualTo({S.02.01 R0140 C0010}, 103, 3)                                    @ 0
          customMarginEqualTo({S.02.01 R0140 C0010}, 103, 2.9)                                  @ 1
          """)
  void aFormulaFailsWhereTheArithmeticSays(String formula, String failures) {
    Optional<Outcome> outcome = Instances.run(formula, Rule.Rounding.MARKED, BOOK);
    outcome.ifPresent(
        found -> assertThat(found.isUnreadable()).as("%s", found.details()).isFalse());
    assertThat(outcome.map(found -> Integer.toString(found.failures())).orElse("none"))
        .isEqualTo(failures);
  }

  @Test
  void aFailureNamesItsRowAndTheLabelsAndValuesOfItsCells() {
    assertThat(
            Instances.run(
                    "not(empty({S.06.02 C0390})) where matches({S.06.02 C0290}, \"^..1.$\")",
                    Rule.Rounding.MARKED,
                    BOOK)
                .orElseThrow()
                .details()
                .get(0))
        .contains("CAU/B", "C0390 (Maturity date) is empty", "C0290 (CIC) is 'XL11'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          {S.02.01 R0140 C0010} =                     @ character 24
          {S.02.01 R0140 C0010 = 1                    @ character 22
          {S.02.01 R0140 C0010} = 1 1                 @ character 27
          eval({S.02.01 R0140 C0010})                 @ no function 'eval'
          {S.02.01 R0140 C0010} + 1                   @ a value stands where a condition should
          {S.06.02 C0290} + 1 = 2                     @ where a number should
          matches({S.06.02 C0290}, "(")               @ not a regular expression
          """)
  void aFormulaThatMakesNoSenseIsNotRunAndSaysWhy(String formula, String reason) {
    Outcome outcome = Instances.run(formula, Rule.Rounding.MARKED, BOOK).orElseThrow();
    assertThat(outcome.isUnreadable()).isTrue();
    assertThat(outcome.details().get(0)).contains("rules.csv", reason);
  }

  @Test
  void deepNestingIsRefusedAndNotAStackOverflow() {
    assertThatThrownBy(() -> FormulaParser.parse("(".repeat(100_000)))
        .isInstanceOf(FormulaException.class);
    assertThatThrownBy(() -> FormulaParser.parse("-".repeat(100_000)))
        .isInstanceOf(FormulaException.class);
  }

  @Test
  void everyBuiltInRuleParses() {
    List<Rule> rules = Validations.everyBuiltIn(Lawbook.currentValidations());
    assertThat(rules)
        .hasSizeGreaterThan(2500)
        .filteredOn(rule -> !rule.formula().isEmpty())
        .allSatisfy(rule -> FormulaParser.parse(rule.formula()));
  }

  /**
   * SUBMISSION.md counts 389 and 1,830. One of the annual rules is not active, and is not built in.
   */
  @Test
  void everyRuleOfEiopasListsParsesAndIsBuiltInWithItsSeverity() {
    RuleList official = RuleList.read(Content.of(Shared.path("qrt/validations-2.4.0.csv")));
    official
        .rules()
        .forEach(
            rule ->
                assertThatCode(() -> FormulaParser.parse(rule.formula()))
                    .as(rule.id())
                    .doesNotThrowAnyException());
    assertThat(official.deactivated()).hasSize(1);
    for (Map.Entry<String, Integer> set : Map.of("qrs", 389, "ars", 1830).entrySet()) {
      List<Rule> listed =
          official.rules().stream()
              .filter(rule -> rule.entryPoints().contains(set.getKey()))
              .toList();
      assertThat(listed).hasSize(set.getValue());
      assertThat(
              Validations.builtIn(
                      Lawbook.currentValidations(),
                      Taxonomy.of("2.4.0").entryPoint(set.getKey()).orElseThrow())
                  .rules())
          .map(rule -> rule.id() + rule.severity())
          .isEqualTo(
              listed.stream()
                  .filter(rule -> !official.deactivated().contains(rule.id()))
                  .map(rule -> rule.id() + rule.severity())
                  .toList());
    }
    RuleList.read(Content.of(Shared.path("qrt/validations-2.8.2-qrs.csv")))
        .rules()
        .forEach(
            rule ->
                assertThatCode(() -> FormulaParser.parse(rule.formula()))
                    .as(rule.id())
                    .doesNotThrowAnyException());
  }

  /**
   * EIOPA's samples fill every cell with random values, so nearly every rule has something to test.
   */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"qrs", "qes", "ars", "aes"})
  void everyRuleRunsOnEiopasSamples(String set) throws IOException {
    byte[] sample;
    try (ZipFile zip =
        new ZipFile(Shared.path("qrt/derived/eiopa-sample-instances-2.4.0.zip").toFile())) {
      sample = zip.getInputStream(zip.getEntry(set + "_240_instance.xbrl")).readAllBytes();
    }
    Problems faults = new Problems();
    Instance instance = XbrlReader.read(Content.of("sample.xbrl", sample), faults);
    assertThat(faults.all()).as("facts that the catalogue has no cell for").isEmpty();
    Validations builtIn = Validations.builtIn(Lawbook.currentValidations(), instance.entryPoint());
    for (Validations rules :
        List.of(
            builtIn,
            builtIn.withLists(
                List.of(RuleList.read(Content.of(Shared.path("qrt/validations-2.4.0.csv")))),
                instance.entryPoint()))) {
      assertThat(Validator.run(rules, instance))
          .hasSizeGreaterThan(builtIn.rules().size() * 3 / 4)
          .filteredOn(Outcome::isUnreadable)
          .isEmpty();
    }
  }
}
