package dev.ballast.workbench.page;

import dev.ballast.input.TableShape;
import dev.ballast.model.Problem;
import dev.ballast.table.Survey;
import dev.ballast.workbench.data.Mapping;
import dev.ballast.workbench.data.Sheet;
import dev.ballast.workbench.data.Sheets;
import dev.ballast.workbench.store.Disk;
import dev.ballast.workbench.web.Visit;
import java.util.List;
import java.util.Map;

/** A page of a sheet's rows, with each problem of the last close on its own row and cell. */
public record SheetPage(
    Visit visit,
    Sheet sheet,
    List<Survey.Row> rows,
    int from,
    int next,
    List<Problem> problems,
    Map<String, String> columns) {
  private static final int ROWS = 100;
  private static final int ROWS_ABOVE = 3;

  public static void show(Visit visit) {
    Sheet sheet =
        visit.services().sheets().find(visit.quarter(), visit.field("file"), visit.field("sheet"));
    int from = Math.max(visit.number("from", 1), sheet.head().header().number() + 1);
    List<Survey.Row> rows = Sheets.open(visit.quarter(), sheet).rows(from, ROWS + 1);
    List<Problem> problems =
        Panel.close(visit).status().problems().stream()
            .filter(
                problem ->
                    problem.location().file().equals(Disk.name(visit.quarter().path(sheet.file())))
                        && problem.location().sheet().equals(sheet.name()))
            .toList();
    Map<String, String> columns =
        MatchPage.present(visit, sheet)
            .flatMap(
                source ->
                    TableShape.named(source.table())
                        .map(shape -> Mapping.of(shape, sheet, source).columns()))
            .orElse(Map.of());
    visit.show(
        "sheet",
        new SheetPage(
            visit,
            sheet,
            rows.stream().limit(ROWS).toList(),
            from,
            rows.size() > ROWS ? rows.get(ROWS).number() : 0,
            problems,
            columns));
  }

  static int startFor(int row) {
    return Math.max(1, row - ROWS_ABOVE);
  }

  public String link(int row) {
    return visit.link("data/sheet", "file", sheet.file(), "sheet", sheet.name(), "from", row);
  }

  public int previous() {
    return from > sheet.head().header().number() + 1 ? Math.max(1, from - ROWS) : 0;
  }

  public int width() {
    return Math.max(
        sheet.head().headings().size(),
        rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
  }

  public List<Problem> in(Survey.Row row) {
    return problems.stream().filter(problem -> problem.location().row() == row.number()).toList();
  }

  /** A problem names a column by Ballast's name or by the file's own heading. */
  public boolean isAt(Problem problem, int position) {
    String heading = sheet.head().header().text(position);
    String column = problem.location().column();
    return !column.isEmpty()
        && (Survey.isSameHeading(heading, column) || column.equals(columns.get(heading)));
  }

  /** The problems that belong to no row of data. */
  public List<Problem> general() {
    return problems.stream()
        .filter(problem -> problem.location().row() <= sheet.head().header().number())
        .toList();
  }

  /** Where to start for the first problem below this page; 0 if there is none. */
  public int nextProblem() {
    return problems.stream()
        .mapToInt(problem -> problem.location().row())
        .filter(row -> next > 0 && row >= next)
        .map(SheetPage::startFor)
        .min()
        .orElse(0);
  }
}
