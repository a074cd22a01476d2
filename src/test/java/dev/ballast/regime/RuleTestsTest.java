package dev.ballast.regime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.ballast.regime.engine.RuleBase;
import dev.ballast.regime.engine.RuleTest;
import dev.ballast.table.Content;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs regimes/tests, and checks that they leave no rule and no number untested. */
class RuleTestsTest {
  private static final List<RuleTest> TESTS = RuleTest.builtIn();

  @TempDir Path folder;

  static List<String> regimes() {
    return Regimes.builtIn().stream().map(Regime::id).toList();
  }

  @Tag("slow")
  @Tag("slow")
  @Tag("slow")
  @TestFactory
  Stream<DynamicTest> eachTestPasses() {
    return Regimes.builtIn().stream()
        .flatMap(
            regime ->
                testsOf(regime)
                    .map(
                        test ->
                            dynamicTest(
                                regime.id() + ": " + test,
                                () ->
                                    assertThat(test.run(Rules.CALCULATOR.rules(regime)).failures())
                                        .as(test.toString())
                                        .isEmpty())));
  }

  /** A shared file can hold a rule that only some regimes' parameters switch on. */
  @Test
  void eachRuleCitesASourceAndFiresInSomeTest() {
    Set<RuleFile.Rule> all = new HashSet<>();
    Set<RuleFile.Rule> tested = new HashSet<>();
    for (Regime regime : Regimes.builtIn()) {
      RuleBase base = Rules.CALCULATOR.rules(regime);
      Set<String> fired =
          testsOf(regime)
              .flatMap(test -> test.run(base).fired().stream())
              .collect(Collectors.toSet());
      List<RuleFile.Rule> rules =
          regime.topics().values().stream().flatMap(file -> file.rules().stream()).toList();
      all.addAll(rules);
      rules.stream().filter(rule -> fired.contains(rule.name())).forEach(tested::add);
    }
    assertThat(all)
        .hasSizeGreaterThan(100)
        .noneMatch(rule -> rule.source().contains("no source given"));
    assertThat(tested).containsAll(all);
  }

  /** A threshold that is tested on both sides fails a test whichever way it moves. */
  @Tag("slow")
  @ParameterizedTest
  @MethodSource("regimes")
  void movingAnySingleNumberEitherWayFailsATest(String id) {
    Regime regime = Regimes.load(id);
    RuleBase rules = Rules.CALCULATOR.rules(regime);
    Map<RuleTest, Set<String>> fired =
        testsOf(regime).collect(Collectors.toMap(test -> test, test -> test.run(rules).fired()));
    List<String> survivors = new ArrayList<>();
    for (RuleFile file : regime.topics().values()) {
      List<RuleTest> tests =
          testsOf(regime)
              .filter(
                  test ->
                      file.rules().stream().anyMatch(rule -> fired.get(test).contains(rule.name())))
              .toList();
      List<RuleTest> nearestFirst =
          Stream.concat(tests.stream(), testsOf(regime)).distinct().toList();
      for (String name : file.parameters()) {
        for (int index = 0; index < regime.parameter(name).values().size(); index++) {
          if (regime.parameter(name).values().get(index).value() instanceof Double value) {
            for (int sign : new int[] {-1, 1}) {
              double step =
                  file.text().contains("law.count(\"" + name)
                      ? 1
                      : 0.001 * (value == 0 ? 1 : Math.abs(value));
              RuleBase moved =
                  Rules.CALCULATOR.rules(with(regime, name, index, value + sign * step));
              if (nearestFirst.stream().allMatch(test -> test.run(moved).failures().isEmpty())) {
                survivors.add(name + " at " + (value + sign * step));
              }
            }
          }
        }
      }
    }
    assertThat(survivors).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("regimes")
  void eachParameterIsDescribedMarkedAndOwnedByOneTopic(String id) {
    Regime regime = Regimes.load(id);
    assertThat(regime.topics().values().stream().flatMap(file -> file.parameters().stream()))
        .doesNotHaveDuplicates();
    assertThat(regime.topics().keySet()).isEqualTo(Regimes.first().topics().keySet());
    assertThat(regime.parameters().values())
        .allMatch(
            parameter ->
                !parameter.about().isEmpty()
                    && parameter.values().stream().noneMatch(dated -> dated.mark() == Mark.STATED));
  }

  @Test
  void theIndexListsEveryFile() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("regimes/tests"))) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".yaml")))
          .containsExactlyInAnyOrderElementsOf(Content.builtInIndex("regimes/tests/index.txt"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "expect: {property-charge: 26}",
        "expect: {property-charge: none}",
        "expect: {equity-charge: 25}",
        "expect: {findings: [note anything]}",
        "expect: {Treatment: {riskClass: cash-at-bank}}",
        "expect: {Treatment: none}",
        "expect: {RiskCorrection: {at: {100bp: 51bp}}}",
        "refused: anything"
      })
  void aWrongExpectationFails(String expectation) throws IOException {
    String given =
        "given: {property: 100, Exposure: {assetClass: property}, ModelBond: {kind: corporate,"
            + " ltas: 120bp}}";
    Path file =
        Files.writeString(
            folder.resolve("test.yaml"),
            "date: 2027-03-31\ntests:\n  - {name: n, source: s, "
                + given
                + ", "
                + expectation
                + "}\n");
    assertThat(
            RuleTest.read(Content.of(file))
                .get(0)
                .run(Rules.CALCULATOR.rules(Regimes.load("sii-2027")))
                .failures())
        .hasSize(1);
  }

  private static Stream<RuleTest> testsOf(Regime regime) {
    return TESTS.stream().filter(test -> test.appliesTo(regime));
  }

  private static Regime with(Regime regime, String name, int index, double value) {
    List<Parameter.Dated> values = new ArrayList<>(regime.parameter(name).values());
    Parameter.Dated old = values.get(index);
    values.set(
        index, new Parameter.Dated(old.from(), old.written(), value, old.source(), old.mark()));
    Map<String, Parameter> parameters = new LinkedHashMap<>(regime.parameters());
    parameters.put(name, new Parameter(name, "", values));
    return new Regime(
        regime.id(),
        regime.title(),
        regime.basedOn(),
        regime.inForce(),
        regime.topics(),
        parameters,
        regime.files());
  }
}
