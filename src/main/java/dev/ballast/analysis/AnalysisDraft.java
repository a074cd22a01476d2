package dev.ballast.analysis;

import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.StudyDraft;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import dev.ballast.table.Spreadsheet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** Collects an analysis of one case: its figures, its page and its workbook. Not thread-safe. */
final class AnalysisDraft {
  private static final double MILLION = 1e6;
  private static final String SOURCE = "Ballast's method for analyses";

  private final StudyDraft page;
  private final String name;
  private final Result base;
  private final List<Tabulation> tables = new ArrayList<>();
  private final Map<String, Exhibit.Listing> inWords = new LinkedHashMap<>();
  private final double amountUnit;

  AnalysisDraft(String name, String title, Result base) {
    this.name = name;
    this.base = base;
    this.page = new StudyDraft(name, base.undertaking().name() + ": " + title);
    this.amountUnit = base.value("with-va.scr") >= 20 * MILLION ? MILLION : 1000;
    page.fact("Reference date", base.date().toString());
    page.fact("Amounts", amounts());
    page.cite(base.files());
  }

  StudyDraft page() {
    return page;
  }

  /** The unit in which amounts are shown, such as {@code EUR million}. */
  String amounts() {
    return base.undertaking().currency() + (amountUnit == MILLION ? " million" : " thousand");
  }

  /** An amount in a sentence, such as {@code EUR 12.5 million}. */
  String money(double amount) {
    return amounts().replace(" ", " " + Numbers.grouped(inUnits(amount), 1) + " ");
  }

  double inUnits(double amount) {
    return amount / amountUnit;
  }

  /** Records a figure, and returns it as a table cell. */
  Tabulation.Amount figure(String id, double value, Unit unit, String formula) {
    return Tabulation.Amount.of(page.figure(id, value, unit, formula), unit);
  }

  /** Copies the selected figures of a close, with a prefix on their ids. */
  void copy(String prefix, Result close, Predicate<String> wanted) {
    close.figures().values().stream()
        .filter(figure -> wanted.test(figure.id()))
        .forEach(
            figure ->
                page.figure(
                    prefix + "." + figure.id(), figure.value(), figure.unit(), figure.formula()));
  }

  /** Adds the table to the workbook, and returns its listing for the page. */
  Exhibit.Listing table(Tabulation table) {
    tables.add(table);
    return table.listing(amountUnit);
  }

  /** Adds a table of text to the workbook, and returns it for the page. */
  Exhibit.Listing words(String sheet, Exhibit.Listing table) {
    inWords.put(sheet, table);
    return table;
  }

  void report(Finding finding) {
    page.report(finding.source().isEmpty() ? finding.citing(SOURCE) : finding);
  }

  /** Says that a part could not be calculated, and why. A fault in the rules ends the analysis. */
  void leftOut(List<String> parts, String what, Refusal why) {
    if (why.isRuleFault()) {
      throw why;
    }
    String reason = why.problems().get(0).toString();
    parts.forEach(part -> page.gap(new StudyResult.Gap(part, what, reason)));
    report(Finding.warning("stress-left-out", what + " is left out. " + reason));
  }

  StudyResult finish() {
    StudyResult result = page.finish();
    Spreadsheet workbook = new Spreadsheet();
    List<List<Spreadsheet.Entry>> cover = new ArrayList<>();
    BiConsumer<String, String> line =
        (label, text) ->
            cover.add(List.of(Spreadsheet.Entry.of(label), Spreadsheet.Entry.of(text)));
    line.accept("Status", "Pro-forma: an analysis, not for filing");
    result
        .facts()
        .forEach(
            (label, text) ->
                line.accept(label, label.equals("Amounts") ? base.undertaking().currency() : text));
    result
        .findings()
        .forEach(finding -> line.accept(Names.of(finding.severity()), finding.message()));
    result.chapters().forEach(chapter -> line.accept(chapter.title(), chapter.text()));
    workbook.add("About", result.title(), List.of("", ""), cover);
    tables.forEach(table -> table.addTo(workbook));
    inWords.forEach(
        (sheet, table) ->
            workbook.add(
                sheet,
                table.caption(),
                table.headings(),
                table.rows().stream()
                    .map(row -> row.stream().map(Spreadsheet.Entry::of).toList())
                    .toList()));
    page.file(name + ".xlsx", workbook.bytes());
    return page.finish();
  }
}
