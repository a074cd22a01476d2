package dev.ballast.qrt;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.model.Case;
import dev.ballast.model.FilingOptions;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.TemplateSet;
import dev.ballast.regime.Regime;
import dev.ballast.regime.engine.CellRules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fills the templates from a result, validates them, and reports what would stop a filing. */
public final class TemplateChecks {
  private static final String SOURCE = "EIOPA's filing rules";

  private final Case subject;
  private final Result result;
  private final List<Template> templates;
  private final List<Finding> findings = new ArrayList<>();

  private TemplateChecks(Case subject, Result result) {
    this.subject = subject;
    this.result = result;
    Problems problems = new Problems();
    this.templates =
        Template.all(
            result,
            (address, reason) ->
                problems.add(
                    subject.settings().at(FilingOptions.CELLS_KEY + "." + address), reason));
    problems.refuseIfAny();
  }

  /** The result with the validations' outcomes and the findings about the templates. */
  public static Result apply(Case subject, Regime regime, Result result, CellRules rules) {
    TemplateChecks checks = new TemplateChecks(subject, result);
    List<Submission.Validation> outcomes = checks.validate(new Validations(rules, regime, result));
    checks.checkFacts();
    checks.checkIdentifier();
    checks.noteStatedCells();
    checks.noteGaps();
    return result.with(result.submission().with(outcomes)).with(checks.findings, List.of());
  }

  private List<Submission.Validation> validate(Validations validations) {
    List<String> off = subject.filing().validationsOff();
    List<String> ids = validations.ids();
    // Release 0.1.0 stored no validations with its closes, so their replays run none.
    if (ids.isEmpty()) {
      return List.of();
    }
    Problems problems = new Problems();
    off.stream()
        .filter(id -> !id.equals(FilingOptions.ALL) && !ids.contains(id))
        .forEach(
            id ->
                problems.add(
                    subject.settings().at(FilingOptions.OFF_KEY),
                    "there is no validation '" + id + "'. " + Names.hint(id, ids)));
    problems.refuseIfAny();
    boolean none = off.contains(FilingOptions.ALL);
    List<Submission.Validation> outcomes = new ArrayList<>();
    for (Validations.Run run : validations.check(templates)) {
      Submission.Validation outcome = run.outcome();
      if (none || off.contains(run.id())) {
        outcome =
            new Submission.Validation(
                run.id(), run.severity(), Submission.State.OFF, 0, outcome.detail());
      } else if (outcome.state() == Submission.State.FAILED) {
        findings.add(failure(run));
      }
      outcomes.add(outcome);
    }
    if (none) {
      findings.add(
          Finding.warning(
                  "validations-off", "The case switches all the templates' validations off.")
              .proForma()
              .citing(SOURCE));
    } else if (!off.isEmpty()) {
      findings.add(
          Finding.note(
                  "validations-off",
                  "The case switches these validations off: " + String.join(", ", off) + ".")
              .citing(SOURCE));
    }
    return outcomes;
  }

  private static Finding failure(Validations.Run run) {
    List<String> failures = run.failures();
    String message =
        run.id()
            + " expects "
            + failures.get(0)
            + "."
            + (failures.size() > 1 ? " It fails in " + failures.size() + " places." : "");
    return (run.severity() == Finding.Severity.ERROR
            ? Finding.error("validation-failed", message)
            : Finding.warning("validation-failed", message))
        .citing(run.source());
  }

  /** Checks that cells which are the same fact in XBRL have the same value. */
  private void checkFacts() {
    Map<String, Map.Entry<String, FiledCell>> first = new HashMap<>();
    for (Template template : templates) {
      for (FiledCell cell : template.facts()) {
        String name = template.code() + " " + cell.place();
        Map.Entry<String, FiledCell> other = first.putIfAbsent(cell.fact(), Map.entry(name, cell));
        if (other != null && !agree(other.getValue(), cell)) {
          findings.add(
              Finding.error(
                      "fact-conflict",
                      "%s and %s are one fact in XBRL, but hold %s and %s."
                          .formatted(other.getKey(), name, other.getValue().spelt(), cell.spelt()))
                  .citing(SOURCE));
        }
      }
    }
  }

  private static boolean agree(FiledCell one, FiledCell other) {
    return one.point().type().isNumber()
        ? Operand.of("", one).is(Operand.of("", other)).state() == Submission.State.PASSED
        : one.spelt().equals(other.spelt());
  }

  private void checkIdentifier() {
    String lei = result.undertaking().lei();
    if (lei.isEmpty()) {
      findings.add(
          Finding.warning(
                  "lei-missing",
                  "The case has no undertaking.lei, so qrt.xbrl does not say whose it is.")
              .citing(SOURCE));
    } else if (!Lei.isValid(lei)) {
      findings.add(
          Finding.warning(
                  "lei-invalid",
                  "'"
                      + lei
                      + "' is not an LEI: it must have 20 digits or capitals, and its check digits"
                      + " must agree.")
              .proForma()
              .citing("ISO 17442"));
    }
  }

  private void noteStatedCells() {
    Set<String> unused = new TreeSet<>(subject.filing().cells().keySet());
    Set<String> filled = templates.stream().map(Template::code).collect(Collectors.toSet());
    Set<String> inSet =
        forms(result.submission().set()).map(TemplateForm::code).collect(Collectors.toSet());
    if (!unused.isEmpty()) {
      // The annual return's cells may stay in the case all year.
      Stream.of(TemplateSet.values())
          .flatMap(this::forms)
          .filter(form -> filled.contains(form.code()) || !inSet.contains(form.code()))
          .forEach(
              form ->
                  form.points()
                      .keySet()
                      .forEach(address -> unused.remove(form.code() + " " + address)));
    }
    if (!unused.isEmpty()) {
      findings.add(
          Finding.warning(
                  "stated-cell-unused",
                  "The case states "
                      + Names.few(unused)
                      + ", but no template that is due has such a cell in taxonomy "
                      + result.taxonomy()
                      + ".")
              .citing(SOURCE));
    }
  }

  private Stream<TemplateForm> forms(TemplateSet set) {
    return TaxonomyFolder.of(result.taxonomy()).forms(set).stream();
  }

  private void noteGaps() {
    List<String> incomplete =
        templates.stream()
            .filter(template -> !template.where(CellValue.Footing.UNKNOWN).isEmpty())
            .map(Template::code)
            .toList();
    if (!incomplete.isEmpty()) {
      findings.add(
          Finding.note(
                  "templates-incomplete",
                  "The case does not hold all that "
                      + String.join(", ", incomplete)
                      + " ask for, and those cells are empty. The cover of qrt.xlsx lists them.")
              .citing(SOURCE));
    }
  }
}
