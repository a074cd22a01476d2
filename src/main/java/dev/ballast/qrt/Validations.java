package dev.ballast.qrt;

import static java.util.Objects.requireNonNull;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.model.Names;
import dev.ballast.regime.Regime;
import dev.ballast.regime.engine.CellRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs EIOPA's validations on filled templates. */
final class Validations {
  private final CellRules rules;
  private final Regime regime;
  private final Result result;

  /**
   * What one validation found.
   *
   * @param source the citation, which names the taxonomy version that the validation was taken from
   */
  record Run(String id, Finding.Severity severity, String source, List<Verdict> verdicts) {
    Submission.Validation outcome() {
      List<Verdict> made =
          verdicts.stream().filter(verdict -> verdict.state() != Submission.State.NOT_RUN).toList();
      Verdict shown =
          (made.isEmpty() ? verdicts : made)
              .stream()
                  .min(Comparator.comparing(Verdict::state).thenComparing(Verdict::detail))
                  .orElseThrow();
      return new Submission.Validation(id, severity, shown.state(), made.size(), shown.detail());
    }

    List<String> failures() {
      return verdicts.stream()
          .filter(verdict -> verdict.state() == Submission.State.FAILED)
          .map(Verdict::detail)
          .sorted()
          .toList();
    }
  }

  Validations(CellRules rules, Regime regime, Result result) {
    this.rules = rules;
    this.regime = regime;
    this.result = result;
  }

  /** The validations' ids. Each rule's name starts with one. */
  List<String> ids() {
    return rules.names().stream().map(Validations::id).distinct().toList();
  }

  /**
   * Runs the validations, and returns those that involve any non-blank cell, in the order of the
   * rules.
   */
  List<Run> check(List<Template> templates) {
    List<Object> facts = new ArrayList<>(OpposedCurrencies.in(result));
    templates.forEach(template -> facts.addAll(Slice.of(template)));
    Map<String, Run> runs = new HashMap<>();
    for (CellRules.Inserted inserted : rules.fire(regime, result.date(), facts, name -> true)) {
      Map<String, String> notes = inserted.annotations();
      if (inserted.fact() instanceof Verdict verdict
          && !verdict.cells().isEmpty()
          && isInForce(notes)) {
        runs.computeIfAbsent(
                id(inserted.rule()),
                id ->
                    new Run(
                        id,
                        Names.parse(Finding.Severity.class, requireNonNull(notes.get("severity"))),
                        requireNonNull(notes.get("source")),
                        new ArrayList<>()))
            .verdicts()
            .add(verdict);
      }
    }
    return ids().stream().flatMap(id -> Stream.ofNullable(runs.get(id))).toList();
  }

  private boolean isInForce(Map<String, String> notes) {
    int[] version = numbers(result.taxonomy());
    String set = Names.of(result.submission().set());
    return notes.getOrDefault("set", set).equals(set)
        && Arrays.compare(version, numbers(notes.getOrDefault("since", result.taxonomy()))) >= 0
        && Arrays.compare(version, numbers(notes.getOrDefault("until", result.taxonomy()))) <= 0;
  }

  private static int[] numbers(String version) {
    return Stream.of(version.split("\\.")).mapToInt(Integer::parseInt).toArray();
  }

  private static String id(String rule) {
    return rule.split(" ", 2)[0];
  }
}
