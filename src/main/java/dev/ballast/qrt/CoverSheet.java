package dev.ballast.qrt;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.model.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The workbook's first sheet: its contents, what is missing or assumed, and the findings. */
final class CoverSheet {
  private static final int LAST = 4;

  private final SheetWriter sheet;
  private final Styles styles;
  private final Templates filled;
  private final Result result;

  CoverSheet(SheetWriter sheet, Styles styles, Templates filled) {
    this.sheet = sheet;
    this.styles = styles;
    this.filled = filled;
    this.result = filled.result();
  }

  void write() {
    List<Template> templates = filled.all();
    sheet.widths(12, 38, 13, 62, 44);
    paragraph("This is " + filled.entryPoint() + ", under " + result.regimeTitle() + ".");
    paragraph(validations());
    lacking();
    contents(templates);
    notReported();
    legend();
    assumptions(templates);
    findings();
  }

  private String validations() {
    List<Submission.Validation> all = result.submission().validations();
    if (all.isEmpty()) {
      return "No validation was run.";
    }
    Function<Submission.State, Long> count =
        state -> all.stream().filter(each -> each.state() == state).count();
    long errors =
        all.stream()
            .filter(
                each ->
                    each.state() == Submission.State.FAILED
                        && each.severity() == Finding.Severity.ERROR)
            .count();
    return "Validations: %s passed, %s failed as errors and %s as warnings, %s not run for want of a cell, %s switched off."
        .formatted(
            count.apply(Submission.State.PASSED),
            errors,
            count.apply(Submission.State.FAILED) - errors,
            count.apply(Submission.State.NOT_RUN),
            count.apply(Submission.State.OFF));
  }

  private void contents(List<Template> templates) {
    heading("Templates");
    sheet.header(
        "Template",
        "Title",
        "State",
        "Left empty, as the case does not hold it",
        "Filled with a default");
    for (Template template : templates) {
      List<FiledCell> unknown = template.where(CellValue.Footing.UNKNOWN);
      sheet.line(
          styles.text(0),
          template.form().variant(),
          template.form().title(),
          !template.isReported() ? "empty" : unknown.isEmpty() ? "complete" : "incomplete",
          template.describe(unknown),
          template.describe(template.where(CellValue.Footing.DEFAULT)));
      sheet.put(0, template.form().variant(), styles.link());
      sheet.link(0, template.code());
    }
  }

  private void lacking() {
    if (!result.submission().isComplete()) {
      heading("Why the submission is partial");
      result.submission().lacking().forEach(this::paragraph);
    }
  }

  private void notReported() {
    Set<String> reported =
        filled.reported().stream()
            .map(template -> template.form().family())
            .collect(Collectors.toSet());
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    result
        .submission()
        .duties()
        .forEach(
            (family, duty) -> {
              if (duty.need() == Submission.Need.NOT_DUE && !reported.contains(family)) {
                byReason.computeIfAbsent(duty.reason(), reason -> new ArrayList<>()).add(family);
              }
            });
    if (!byReason.isEmpty()) {
      heading("Templates that are not due");
    }
    byReason.forEach(
        (reason, families) -> {
          sheet.next().span(0, 1, String.join(", ", families), styles.text(0));
          sheet.span(2, LAST, reason, styles.text(0));
        });
  }

  private void legend() {
    heading("How a cell is marked");
    mark(
        CellValue.Footing.CALCULATED,
        "Calculated. Select it to see its figure's id; the sheet Sources lists them all.");
    mark(CellValue.Footing.GIVEN, "Given, stated or supplied by the case, and not calculated.");
    mark(CellValue.Footing.RESTS_ON_GIVEN, "Calculated from a figure that is given or stated.");
    mark(CellValue.Footing.DEFAULT, "A default, for the filer to confirm.");
    mark(
        CellValue.Footing.UNKNOWN,
        "Not known, which is not the same as 0. A white cell that is empty has nothing to report.");
  }

  private void mark(CellValue.Footing footing, String meaning) {
    sheet
        .next()
        .put(
            0,
            footing == CellValue.Footing.UNKNOWN ? "" : "abc",
            styles.value(footing, Styles.TEXT));
    sheet.span(1, LAST, meaning, styles.wrapped());
  }

  private void assumptions(List<Template> templates) {
    heading("What the templates assume");
    for (Template template : templates) {
      for (CellMap.Remark remark : template.remarks()) {
        if (remark.isDefault() && template.isReported()) {
          sheet.next().put(0, template.code(), styles.plain());
          sheet.span(1, LAST, remark.text(), styles.wrapped());
        }
      }
    }
  }

  private void findings() {
    sheet.printing().breakAboveRow(sheet.rowNumber() + 2);
    heading("Findings");
    sheet.header("Severity", "Code", "Keeps it pro-forma", "Finding", "Source");
    for (Finding finding : result.findings()) {
      sheet.line(
          finding.severity() == Finding.Severity.ERROR ? styles.alert() : styles.text(0),
          Names.of(finding.severity()),
          finding.code(),
          finding.barsFiling() ? "yes" : "no",
          finding.message(),
          finding.source());
    }
  }

  private void heading(String text) {
    sheet.next().next().put(0, text, styles.subtitle());
  }

  private void paragraph(String text) {
    sheet.next().span(0, LAST, text, styles.wrapped());
  }
}
