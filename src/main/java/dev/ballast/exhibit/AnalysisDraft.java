package dev.ballast.exhibit;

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
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects an analysis of one case: its figures, its page and its workbook. Not thread-safe. */
public final class AnalysisDraft {
  private static final double MILLION = 1e6;
  private static final String SOURCE = "Ballast's method for analyses";

  /**
   * A changed case is no export: it may well empty a table, and is not checked for all the doubts
   * that the base accepts.
   */
  private static final List<String> ABOUT_EXPORTS =
      List.of("table-empty", "acceptance-unused", "justification-unused");

  private final StudyDraft page;
  private final String name;
  private final Result base;
  private final List<Tabulation> tables = new ArrayList<>();
  private final Map<String, Exhibit.Listing> inWords = new LinkedHashMap<>();
  private final double amountUnit;

  public AnalysisDraft(String name, String title, Result base) {
    this.name = name;
    this.base = base;
    this.page = new StudyDraft(name, base.undertaking().name() + ": " + title);
    this.amountUnit = base.value("with-va.scr") >= 20 * MILLION ? MILLION : 1000;
    page.fact("Reference date", base.date().toString());
    page.fact("Amounts", amounts());
    page.cite(base.files());
  }

  public StudyDraft page() {
    return page;
  }

  /** The unit in which amounts are shown, such as {@code EUR million}. */
  public String amounts() {
    return base.undertaking().currency() + (amountUnit == MILLION ? " million" : " thousand");
  }

  /** An amount in a sentence, such as {@code EUR 12.5 million}. */
  public String money(double amount) {
    return amounts().replace(" ", " " + Numbers.grouped(inUnits(amount), 1) + " ");
  }

  public double inUnits(double amount) {
    return amount / amountUnit;
  }

  /** Records a figure, and returns it as a table cell. */
  public Tabulation.Amount figure(String id, double value, Unit unit, String formula) {
    return Tabulation.Amount.of(page.figure(id, value, unit, formula), unit);
  }

  /** Copies the selected figures of a close, with a prefix on their ids. */
  public void copy(String prefix, Result close, Predicate<String> wanted) {
    close.figures().values().stream()
        .filter(figure -> wanted.test(figure.id()))
        .forEach(
            figure ->
                page.figure(
                    prefix + "." + figure.id(), figure.value(), figure.unit(), figure.formula()));
  }

  /** Adds the table to the workbook, and returns its listing for the page. */
  public Exhibit.Listing table(Tabulation table) {
    tables.add(table);
    return table.listing(amountUnit);
  }

  /** Adds a table of text to the workbook, and returns it for the page. */
  public Exhibit.Listing words(String sheet, Exhibit.Listing table) {
    inWords.put(sheet, table);
    return table;
  }

  public void report(Finding finding) {
    page.report(finding.source().isEmpty() ? finding.citing(SOURCE) : finding);
  }

  /** Names a close's rules, and repeats its warnings, its errors and what keeps it pro-forma. */
  public void restsOn(Result close) {
    page.fact("Rules", close.regimeTitle() + " (" + close.regime() + ")");
    close.findings().stream().filter(AnalysisDraft::matters).forEach(this::report);
  }

  /** Repeats such findings of a changed close, where the base has none with their code. */
  public void reportNew(String title, Result close) {
    Set<String> known =
        Stream.concat(base.findings().stream().map(Finding::code), ABOUT_EXPORTS.stream())
            .collect(Collectors.toSet());
    close.findings().stream()
        .filter(finding -> matters(finding) && !known.contains(finding.code()))
        .forEach(
            finding ->
                report(
                    new Finding(
                        finding.code(),
                        finding.severity(),
                        title + ": " + finding.message(),
                        finding.source(),
                        finding.barsFiling())));
  }

  /** Whether an analysis repeats this finding of a close. */
  public static boolean matters(Finding finding) {
    return finding.severity() != Finding.Severity.NOTE || finding.barsFiling();
  }

  /** A ratio in a sentence, such as {@code 156.5%}. */
  public static String percent(double ratio) {
    return Tabulation.Amount.of(ratio, Unit.RATE).text(1);
  }

  /** A change in a ratio in a sentence, such as {@code +2.5 points}. */
  public static String points(double change) {
    return Tabulation.Amount.of(change, Unit.RATE).signed().text(1) + " points";
  }

  /** Says that a part could not be calculated, and why. A fault in the rules ends the analysis. */
  public void leftOut(List<String> parts, String what, Refusal why) {
    if (why.isRuleFault()) {
      throw why;
    }
    String reason = why.problems().get(0).toString();
    parts.forEach(part -> page.gap(new StudyResult.Gap(part, what, reason)));
    report(Finding.warning("stress-left-out", what + " is left out. " + reason));
  }

  public StudyResult finish() {
    StudyResult result = page.finish();
    Spreadsheet workbook = new Spreadsheet();
    List<List<Spreadsheet.Entry>> cover = new ArrayList<>();
    BiConsumer<String, String> line =
        (label, text) ->
            cover.add(List.of(Spreadsheet.Entry.of(label), Spreadsheet.Entry.of(text)));
    line.accept("Status", "Pro-forma: an analysis, not for filing");
    if (!result.answer().isEmpty()) {
      line.accept("Answer", result.answer());
    }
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
