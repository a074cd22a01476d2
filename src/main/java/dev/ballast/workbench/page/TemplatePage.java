package dev.ballast.workbench.page;

import dev.ballast.figure.Result;
import dev.ballast.qrt.TemplateGrid;
import dev.ballast.qrt.TemplateStanding;
import dev.ballast.qrt.Templates;
import dev.ballast.report.page.HtmlReport;
import dev.ballast.workbench.store.Absent;
import dev.ballast.workbench.web.Links;
import dev.ballast.workbench.web.Visit;
import java.util.List;

/** One template as a grid, with its validations and what it lacks. */
public record TemplatePage(
    Visit visit,
    Panel close,
    Result result,
    TemplateStanding standing,
    List<TemplateGrid> grids,
    int first) {
  public static final int LISTED = 100;

  public static void show(Visit visit) {
    Panel close = Panel.close(visit);
    Result result = FilingPage.resultOf(close).orElse(null);
    if (result == null) {
      visit.redirect(visit.link("filing"));
      return;
    }
    Templates templates = Templates.of(result);
    TemplateStanding standing =
        TemplateStanding.of(templates).stream()
            .filter(each -> each.code().equals(visit.part("code")))
            .findFirst()
            .orElseThrow(Absent::new);
    int first = visit.number("after", 0);
    visit.show(
        "template",
        new TemplatePage(
            visit,
            close,
            result,
            standing,
            TemplateGrid.of(templates, standing.code(), first, LISTED),
            first));
  }

  public List<String> lacking() {
    return result.submission().lacking().stream()
        .filter(text -> text.contains(standing.code()))
        .toList();
  }

  /** The address of a cell's trace; empty unless the cell is one figure. */
  public String trace(TemplateGrid.Cell cell) {
    return result.figures().containsKey(cell.origin())
        ? close.file(HtmlReport.FILE) + "#figure=" + Links.encoded(cell.origin())
        : "";
  }

  public List<String> omissions() {
    return standing.omissions(Templates.entryPointOf(result));
  }

  public int listed() {
    return grids.stream().mapToInt(TemplateGrid::listed).max().orElse(0);
  }

  public String link(int after) {
    return visit.link("filing/templates/" + standing.code(), "after", after);
  }
}
