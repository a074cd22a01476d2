package dev.ballast.qrt;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.Attachment;
import dev.ballast.model.Case;
import dev.ballast.model.FilingOptions;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Source;
import dev.ballast.model.TemplateSet;
import dev.ballast.regime.Regime;
import dev.ballast.taxonomy.CheckDigits;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.Instance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Fills the templates from a result and the user's files, validates them, and reports what would
 * stop a filing.
 */
public final class TemplateChecks {
  static final String SOURCE = "EIOPA's filing rules";

  private final Case subject;
  private final SuppliedTemplates supplied;
  private final Templates templates;
  private final Problems problems = new Problems();
  private final List<Finding> findings = new ArrayList<>();

  private TemplateChecks(Case subject, Result calculated, boolean isLaw) {
    this.subject = subject;
    this.supplied = new SuppliedTemplates(subject, calculated, isLaw, problems);
    this.templates =
        Templates.of(
            calculated.with(calculated.submission().withTables(supplied.tables())), this::object);
    checkFacts();
    problems.refuseIfAny();
  }

  /**
   * The result with the supplied cells, the validations' outcomes, what the submission lacks, and
   * the findings about the templates.
   *
   * @param gaps for a template's family, what the case lacks for Ballast to list it in full
   */
  public static Result apply(
      Case subject, Regime regime, Result calculated, Map<String, List<String>> gaps) {
    boolean isLaw = regime.builtIn() && regime.isLawAt(subject.date());
    TemplateChecks checks = new TemplateChecks(subject, calculated, isLaw);
    Instance instance = checks.templates.instance();
    ValidationReport report = new ValidationReport(subject, regime, instance, isLaw);
    checks.findings.addAll(report.findings());
    checks.findings.addAll(checks.supplied.findings());
    checks.checkIdentifier();
    checks.noteStatedCells();
    checks.noteGaps();
    List<Source> files =
        Stream.concat(
                subject.filing().templates().stream(), subject.filing().validations().stream())
            .map(Attachment::source)
            .distinct()
            .toList();
    Result result = checks.templates.result().with(checks.findings, files);
    List<String> lacking = new ArrayList<>(Completeness.lacking(checks.templates, instance, gaps));
    lacking.addAll(report.lacking());
    return result.with(result.submission().with(report.validations(), lacking));
  }

  private void object(FiledCell cell, String reason) {
    Optional<Location> place = supplied.placeOf(cell);
    String name =
        subject.filing().cells().keySet().stream()
            .filter(
                key ->
                    key.endsWith(" " + cell.point().address())
                        && Form.familyOf(key).equals(Form.familyOf(cell.table().code())))
            .findFirst()
            .orElse("");
    problems.add(
        place.orElseGet(() -> subject.settings().at(FilingOptions.CELLS_KEY + "." + name)),
        place.filter(found -> found.id().isEmpty()).isPresent()
            ? cell.table().template() + " " + cell.place() + ": " + reason
            : reason);
  }

  /** Checks that cells which are the same fact in XBRL have the same value. */
  private void checkFacts() {
    Map<String, FiledCell> first = new HashMap<>();
    List<FiledCell> cells = new ArrayList<>();
    List<FiledCell> inFiles = new ArrayList<>();
    for (Template template : templates.reported()) {
      template
          .facts()
          .forEach(cell -> (supplied.placeOf(cell).isPresent() ? inFiles : cells).add(cell));
    }
    cells.addAll(inFiles);
    for (FiledCell cell : cells) {
      FiledCell other = first.putIfAbsent(cell.fact(), cell);
      if (other != null && !other.agreesWith(cell.value())) {
        String name = other.table().template() + " " + other.place();
        if (supplied.placeOf(cell).isPresent()) {
          object(
              cell,
              "this is one fact in XBRL with %s, which is %s from %s, and this says %s."
                  .formatted(name, other.spelt(), other.value().origin(), cell.spelt()));
        } else {
          findings.add(
              Finding.error(
                      "fact-conflict",
                      "%s and %s %s are one fact in XBRL, but hold %s and %s."
                          .formatted(
                              name,
                              cell.table().template(),
                              cell.place(),
                              other.spelt(),
                              cell.spelt()))
                  .citing(SOURCE));
        }
      }
    }
  }

  private void checkIdentifier() {
    String lei = subject.undertaking().lei();
    if (lei.isEmpty()) {
      findings.add(
          Finding.warning(
                  "lei-missing",
                  "The case has no undertaking.lei, so qrt.xbrl does not say whose it is.")
              .citing(SOURCE));
    } else if (!CheckDigits.isLei(lei)) {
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
    EntryPoint entryPoint = templates.entryPoint();
    // The annual return's cells may stay in the case all year.
    List<EntryPoint> sets =
        Stream.of(TemplateSet.values())
            .flatMap(
                set ->
                    Stream.of(false, true)
                        .map(ecb -> EntryPoint.of(entryPoint.taxonomy().version(), set, ecb)))
            .toList();
    List<String> unused =
        subject.filing().cells().keySet().stream()
            .sorted()
            .filter(
                name -> {
                  String address = name.substring(name.indexOf(' ') + 1);
                  boolean skipped =
                      entryPoint.variant(name).isPresent()
                          && templates.find(Form.familyOf(name)).isEmpty()
                          && entryPoint.set() != TemplateSet.PUBLIC;
                  return skipped
                      || sets.stream()
                          .noneMatch(
                              set ->
                                  set.form(name)
                                      .flatMap(form -> form.tableWith(address))
                                      .isPresent());
                })
            .toList();
    if (!unused.isEmpty()) {
      findings.add(
          Finding.warning(
                  "stated-cell-unused",
                  "The case states "
                      + Names.few(unused)
                      + ", but no template that is due has such a cell in taxonomy "
                      + entryPoint.taxonomy().version()
                      + ".")
              .citing(SOURCE));
    }
  }

  private void noteGaps() {
    List<String> incomplete =
        templates.all().stream()
            .filter(template -> !template.where(CellValue.Footing.UNKNOWN).isEmpty())
            .map(Template::code)
            .toList();
    if (!incomplete.isEmpty()) {
      findings.add(
          Finding.note(
                  "templates-incomplete",
                  "Some cells of "
                      + String.join(", ", incomplete)
                      + " are empty, because the case does not hold their figures. The cover of"
                      + " qrt.xlsx lists them.")
              .citing(SOURCE));
    }
  }
}
