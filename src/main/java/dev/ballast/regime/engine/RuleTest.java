package dev.ballast.regime.engine;

import dev.ballast.figure.Figures;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * One case from a file of rule tests: facts to give the rules, and what they must conclude.
 * docs/regimes.md has the format.
 */
public final class RuleTest {
  private static final String FOLDER = "regimes/tests/";
  private static final double EXACT = 1e-12;

  private final String name;
  private final Location location;
  private final List<String> regimes;
  private final LocalDate date;
  private final List<Object> given = new ArrayList<>();
  private final List<Expectation> expected = new ArrayList<>();
  private final String refusal;

  /**
   * How a test came out.
   *
   * @param failures none if it passed
   * @param fired the names of the rules that concluded something
   */
  public record Outcome(List<String> failures, Set<String> fired) {}

  private RuleTest(Yaml file, Yaml test) {
    test.allowing("name", "regimes", "date", "source", "given", "expect", "refused", "within");
    this.name = test.get("name").required().text();
    this.location = new Location(test.location().file(), test.location().row(), "");
    Function<String, Yaml> inherited =
        key -> test.get(key).isAbsent() ? file.get(key) : test.get(key);
    this.regimes = inherited.apply("regimes").items().stream().map(Yaml::text).toList();
    this.date = inherited.apply("date").required().date().orElse(LocalDate.EPOCH);
    this.refusal = test.get("refused").text();
    test.get("source").required();
    test.get("given")
        .entries()
        .forEach((key, value) -> given.addAll(WrittenFacts.read(key, value)));
    double tolerance = test.get("within").rate().orElse(EXACT);
    test.get("expect")
        .entries()
        .forEach((key, value) -> Expectation.read(key, value, tolerance).ifPresent(expected::add));
    if (expected.isEmpty() == refusal.isEmpty()) {
      test.get("expect").reject("a test needs either 'expect' or 'refused'.");
    }
  }

  /** The tests that ship with Ballast. */
  public static List<RuleTest> builtIn() {
    return Content.builtInIndex(FOLDER + "index.txt").stream()
        .flatMap(file -> read(Content.builtIn(FOLDER + file).orElseThrow()).stream())
        .toList();
  }

  public static List<RuleTest> read(Content file) {
    Problems problems = new Problems();
    Yaml yaml = Yaml.parse(file, problems).allowing("regimes", "date", "tests");
    List<RuleTest> tests =
        yaml.get("tests").items().stream().map(test -> new RuleTest(yaml, test)).toList();
    problems.refuseIfAny();
    return tests;
  }

  /**
   * A test that names no regime applies to all. A test for a built-in regime also applies to
   * regimes that extend it.
   */
  public boolean appliesTo(Regime regime) {
    return regimes.isEmpty() || regimes.contains(regime.id()) || regimes.contains(regime.basedOn());
  }

  public Outcome run(RuleBase rules) {
    List<Conclusion> conclusions = List.of();
    try {
      conclusions = rules.fire(date, given, Set.of());
      new Decisions(rules, date, new Figures()).check("this test", conclusions);
    } catch (Refusal refused) {
      String message = String.valueOf(refused.getMessage());
      boolean foreseen = !refusal.isEmpty() && message.contains(refusal);
      return new Outcome(foreseen ? List.of() : List.of("refused: " + message), fired(conclusions));
    }
    List<Object> facts = conclusions.stream().map(Conclusion::fact).toList();
    return new Outcome(
        refusal.isEmpty()
            ? expected.stream().flatMap(expectation -> expectation.failure(facts).stream()).toList()
            : List.of("expected a refusal, but the rules gave an answer"),
        fired(conclusions));
  }

  private static Set<String> fired(List<Conclusion> conclusions) {
    return conclusions.stream()
        .map(conclusion -> conclusion.rule().name())
        .collect(Collectors.toSet());
  }

  @Override
  public String toString() {
    return name + " (" + location + ")";
  }
}
