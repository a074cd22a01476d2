package dev.ballast.qrt;

import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.model.Names;
import dev.ballast.model.TemplateRows;
import dev.ballast.taxonomy.Form;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;

/** Writes {@code qrt.xlsx}: a cover, the templates, their validations and each cell's source. */
public final class QrtWorkbook {
  public static final String FILE = "qrt.xlsx";

  private QrtWorkbook() {}

  public static byte[] of(Templates templates) {
    XlsxBook workbook = new XlsxBook();
    fill(workbook, templates);
    return workbook.bytes();
  }

  private static void fill(XlsxBook workbook, Templates filled) {
    Result result = filled.result();
    List<Template> templates = filled.all();
    Styles styles = new Styles(workbook);
    BiFunction<String, String, SheetWriter> sheets =
        (name, title) -> SheetWriter.withStatus(workbook.sheet(name), styles, result, title);
    new CoverSheet(sheets.apply("Cover", "Quantitative reporting templates"), styles, filled)
        .write();
    for (Template template : templates) {
      Form form = template.form();
      new TemplateSheet(
              sheets.apply(form.code(), form.variant() + " " + form.title()),
              styles,
              filled,
              template)
          .write();
    }
    validations(sheets.apply("Validations", "EIOPA's validations"), styles, result.submission());
    sources(sheets.apply("Sources", "Where each cell comes from"), styles, templates);
  }

  private static void validations(SheetWriter sheet, Styles styles, Submission submission) {
    sheet.widths(10, 10, 10, 13, 120);
    sheet.header(
        "Id", "Severity", "Outcome", "Comparisons", "The first that failed, or else the first");
    submission.validations().stream()
        .sorted(Comparator.comparing(Submission.Validation::state))
        .forEach(
            validation -> {
              boolean failed = validation.state() == Submission.State.FAILED;
              sheet.line(
                  failed ? styles.alert() : styles.text(0),
                  validation.id(),
                  Names.of(validation.severity()),
                  Names.of(validation.state()).replace('-', ' '),
                  validation.comparisons(),
                  validation.detail());
            });
    sheet.finishList();
  }

  private static void sources(SheetWriter sheet, Styles styles, List<Template> templates) {
    sheet.widths(15, 9, 9, 14, 16, 100);
    sheet.header(
        "Template",
        "Row",
        "Column",
        "Key",
        "Footing",
        "Figure, for 'ballast explain', or formula, or file");
    for (Template template : templates) {
      for (FiledCell cell : template.cells()) {
        if ((cell.point().type().isNumber() || cell.value().footing() == CellValue.Footing.STATED)
            && !cell.value().origin().equals(Formula.TO_BE_STATED)) {
          sheet.line(
              styles.text(0),
              template.code(),
              cell.point().row(),
              cell.point().column(),
              cell.key(),
              Names.of(cell.value().footing()).replace('-', ' '),
              cell.value().origin());
        }
      }
      for (TemplateRows list : template.lists()) {
        sheet.line(
            styles.text(0),
            list.table(),
            "all",
            "all",
            "",
            list.supplied() ? "stated" : "calculated",
            list.source());
      }
    }
    sheet.finishList();
  }
}
