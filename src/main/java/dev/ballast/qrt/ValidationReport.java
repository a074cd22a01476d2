package dev.ballast.qrt;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Submission;
import dev.ballast.model.Case;
import dev.ballast.model.FilingOptions;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.regime.Regime;
import dev.ballast.table.Content;
import dev.ballast.taxonomy.Instance;
import dev.ballast.validation.Outcome;
import dev.ballast.validation.Rule;
import dev.ballast.validation.RuleList;
import dev.ballast.validation.Validations;
import dev.ballast.validation.Validator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What EIOPA's validations mean for a close: its findings, and what keeps it from being uploaded.
 */
final class ValidationReport {
  /**
   * The templates that show the solvency position. A blocking failure among them is an error in the
   * figures.
   */
  private static final Set<String> POSITION =
      Set.of(
          "S.02.01", "S.12.01", "S.13.01", "S.17.01", "S.22.01", "S.22.06", "S.22.07", "S.23.01",
          "S.25.01", "S.26.01", "S.26.03", "S.28.01", "S.28.02");

  private static final Set<String> GENERAL = Set.of("S.01.01", "S.01.02");

  private final boolean isLaw;
  private final List<Submission.Validation> validations = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private final List<String> lacking = new ArrayList<>();

  /**
   * @param isLaw false under a regime for comparison, whose factors need not be those in EIOPA's
   *     rules
   */
  ValidationReport(Case subject, Regime regime, Instance instance, boolean isLaw) {
    this.isLaw = isLaw;
    Validations rules = Validations.builtIn(regime.lawbook().validations(), instance.entryPoint());
    if (rules.rules().isEmpty()) {
      lacking.add(
          "No validation was run, because the rules that were stored with this close have none.");
      return;
    }
    rules =
        rules.withLists(
            Problems.mapAll(
                subject.filing().validations(),
                file -> RuleList.read(Content.of(file.source().file(), file.bytes()))),
            instance.entryPoint());
    if (!subject.filing().validations().isEmpty()) {
      findings.add(
          Finding.note(
                  "validations-loaded",
                  "The case's lists give %s validations and deactivate %s. %s built-in ones remain."
                      .formatted(
                          rules.fromLists(),
                          rules.off().size(),
                          rules.rules().size() - rules.fromLists()))
              .citing(TemplateChecks.SOURCE));
    }
    List<String> off = subject.filing().validationsOff();
    checkNames(subject, regime, rules);
    boolean none = off.contains(FilingOptions.ALL);
    Validator.run(rules.without(off), instance).stream()
        .map(outcome -> none ? outcome.switchedOff() : outcome)
        .collect(
            Collectors.groupingBy(
                outcome -> outcome.rule().number() + outcome.rule().severity(),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .forEach(this::add);
    if (none) {
      lacking.add("The case switches all the validations off.");
      findings.add(
          Finding.warning(
                  "validations-off", "The case switches all the templates' validations off.")
              .proForma()
              .citing(TemplateChecks.SOURCE));
    } else if (!off.isEmpty()) {
      findings.add(
          Finding.note(
                  "validations-off",
                  "The case switches these validations off: " + String.join(", ", off) + ".")
              .citing(TemplateChecks.SOURCE));
    }
    name(Submission.State.FAILED)
        .ifPresent(
            ids ->
                lacking.add(
                    "These blocking validations fail: " + ids + ". The findings say where."));
    name(Submission.State.NOT_RUN)
        .ifPresent(
            ids ->
                lacking.add(
                    "These blocking validations could not be run: "
                        + ids
                        + ". qrt.xlsx says what each needs."));
  }

  List<Submission.Validation> validations() {
    return validations;
  }

  List<Finding> findings() {
    return findings;
  }

  List<String> lacking() {
    return lacking;
  }

  /** A name may also be that of a rule of another set, because the case serves all year. */
  private static void checkNames(Case subject, Regime regime, Validations rules) {
    Problems problems = new Problems();
    for (String name : subject.filing().validationsOff()) {
      if (!name.equals(FilingOptions.ALL)
          && rules.rules().stream().noneMatch(rule -> rule.isCalled(name))) {
        List<Rule> all = Validations.everyBuiltIn(regime.lawbook().validations());
        if (all.stream().noneMatch(rule -> rule.isCalled(name))) {
          problems.add(
              subject.settings().at(FilingOptions.OFF_KEY),
              "there is no validation '"
                  + name
                  + "'. "
                  + Names.hint(name, all.stream().map(Rule::number).distinct().toList()));
        }
      }
    }
    problems.refuseIfAny();
  }

  /** The rules with one number are shown as one validation, by the worst of their outcomes. */
  private void add(List<Outcome> outcomes) {
    Outcome worst = outcomes.stream().min(Comparator.comparing(Outcome::state)).orElseThrow();
    Rule rule = worst.rule();
    validations.add(
        new Submission.Validation(
            rule.number(),
            rule.severity(),
            worst.state(),
            outcomes.stream().mapToInt(Outcome::tests).sum(),
            worst.details().get(0)));
    if (worst.isUnreadable()) {
      findings.add(
          Finding.warning(
                  "validation-unreadable", rule.id() + " is not run. " + worst.details().get(0))
              .citing(rule.source()));
    } else if (worst.state() == Submission.State.FAILED) {
      int failures = outcomes.stream().mapToInt(Outcome::failures).sum();
      String message =
          rule.number()
              + " expects "
              + worst.details().get(0)
              + "."
              + (failures > 1 ? " It fails in " + Numbers.grouped(failures, 0) + " places." : "");
      findings.add(
          (!worst.blocks()
                  ? Finding.warning("validation-failed", message)
                  : outcomes.stream().anyMatch(this::faultsThePosition)
                      ? Finding.error("validation-failed", message)
                      : Finding.warning("validation-blocks-upload", message))
              .citing(rule.source()));
    }
  }

  private boolean faultsThePosition(Outcome outcome) {
    List<String> read =
        outcome.templates().stream().filter(template -> !GENERAL.contains(template)).toList();
    return outcome.blocks()
        && !read.isEmpty()
        && POSITION.containsAll(read)
        && (isLaw || !outcome.hasFactors());
  }

  private Optional<String> name(Submission.State state) {
    List<String> ids =
        validations.stream()
            .filter(each -> each.state() == state && each.severity() == Finding.Severity.ERROR)
            .map(Submission.Validation::id)
            .toList();
    return ids.isEmpty() ? Optional.empty() : Optional.of(Names.few(ids));
  }
}
