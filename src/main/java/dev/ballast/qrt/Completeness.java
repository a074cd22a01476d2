package dev.ballast.qrt;

import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.model.FilingOptions;
import dev.ballast.taxonomy.CheckDigits;
import dev.ballast.taxonomy.EntryPoint;
import dev.ballast.taxonomy.Form;
import dev.ballast.taxonomy.Instance;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Says what a close's templates lack to be a whole submission, apart from passing the validations.
 */
final class Completeness {
  private final Templates templates;
  private final Result result;
  private final EntryPoint entryPoint;
  private final List<String> lacking = new ArrayList<>();

  private Completeness(Templates templates) {
    this.templates = templates;
    this.result = templates.result();
    this.entryPoint = templates.entryPoint();
  }

  /**
   * @param gaps for a template's family, what the case lacks for Ballast to list it in full
   */
  static List<String> lacking(
      Templates templates, Instance instance, Map<String, List<String>> gaps) {
    Completeness check = new Completeness(templates);
    check.identity(instance);
    check.missing(gaps);
    check.unknownCells();
    check.lacking.addAll(ContentCheck.faults(instance));
    return check.lacking;
  }

  private void identity(Instance instance) {
    if (!CheckDigits.isLei(result.undertaking().lei())) {
      lacking.add("The case has no valid undertaking.lei.");
    }
    templates.find("S.01.02").stream()
        .flatMap(template -> template.where(CellValue.Footing.DEFAULT).stream())
        .filter(cell -> cell.point().row().equals("R0080"))
        .forEach(
            cell ->
                lacking.add(
                    "The day on which you will submit is not known. State filing."
                        + FilingOptions.SUBMISSION_DATE
                        + "."));
    instance
        .basic("R0080")
        .filter(day -> LocalDate.parse(day).isBefore(result.date()))
        .ifPresent(
            day ->
                lacking.add(
                    "The submission date is " + day + ", which is before the reference date."));
  }

  private void missing(Map<String, List<String>> gaps) {
    if (result.submission().duties().isEmpty()) {
      lacking.add("The rules of this close do not say which templates are due.");
    }
    List<String> due = new ArrayList<>();
    Map<String, List<String>> undecided = new LinkedHashMap<>();
    for (String family : entryPoint.families()) {
      Submission.Duty duty = result.submission().duties().get(family);
      Optional<Template> reported = templates.find(family).filter(Template::isReported);
      List<String> own = gaps.getOrDefault(family, List.of());
      if (reported.isEmpty()
          || reported.get().lists().stream().anyMatch(list -> !list.supplied())) {
        lacking.addAll(own);
      }
      if (reported.isEmpty() && duty != null && own.isEmpty()) {
        String code = Form.codeOf(entryPoint.variant(family).orElseThrow());
        if (duty.need() == Submission.Need.DUE) {
          due.add(code);
        } else if (duty.need() == Submission.Need.UNDECIDED) {
          undecided.computeIfAbsent(duty.reason(), reason -> new ArrayList<>()).add(code);
        }
      }
    }
    if (!due.isEmpty()) {
      lacking.add(
          "Due, but neither calculated nor supplied: "
              + String.join(", ", due.size() == 1 ? List.of(entryPoint.describe(due.get(0))) : due)
              + ". 'ballast templates' writes a workbook to fill in.");
    }
    undecided.forEach(
        (reason, codes) ->
            lacking.add(
                String.join(", ", codes)
                    + ": supply it, or say why not under "
                    + FilingOptions.NOT_REPORTED_KEY
                    + ". "
                    + reason));
  }

  private void unknownCells() {
    for (Template template : templates.reported()) {
      List<FiledCell> unknown = template.where(CellValue.Footing.UNKNOWN);
      if (!unknown.isEmpty()) {
        lacking.add(
            template.code()
                + " has cells that the case does not hold: "
                + template.describe(unknown)
                + ".");
      }
    }
  }
}
