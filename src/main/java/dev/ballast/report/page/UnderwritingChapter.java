package dev.ballast.report.page;

import static dev.ballast.report.page.ShownFigures.WITH;
import static dev.ballast.report.page.ShownFigures.WITHOUT;

import dev.ballast.figure.Figure;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.report.page.PageTable.Weight;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Non-life and health underwriting risk in detail. It is empty if the close calculates neither. */
final class UnderwritingChapter {
  private static final String INTRODUCTION =
      "Charges are after reinsurance. The claims provision is discounted, so reserve risk is lower"
          + " with the VA than without it, unless the case states that provision as one amount.";

  private static final String BEFORE_REINSURANCE = UnderwritingIds.BEFORE_REINSURANCE.spelling();

  private final ShownFigures figures;
  private final List<PageBlock> blocks = new ArrayList<>();

  private UnderwritingChapter(ShownFigures figures) {
    this.figures = figures;
  }

  static PageBlock.Chapter of(ShownFigures figures) {
    UnderwritingChapter chapter = new UnderwritingChapter(figures);
    chapter.addLines("scr.non-life.premium-reserve");
    chapter.addCatastrophes("scr.non-life.catastrophe");
    chapter.addLines("scr.health.nslt.premium-reserve");
    chapter.addCatastrophes("scr.health.catastrophe");
    return PageBlock.Chapter.of(
        "underwriting", "Non-life and health", INTRODUCTION, chapter.blocks);
  }

  private void addLines(String charge) {
    List<String> lines =
        Stream.of(Line.values())
            .map(Names::of)
            .filter(line -> figures.find(WITH + charge + "." + line + ".volume").isPresent())
            .toList();
    if (lines.isEmpty()) {
      return;
    }
    PageTable table =
        PageTable.of(
            FigureNames.label(charge) + " by line, with the VA",
            List.of(
                figures.money(),
                "Premiums",
                "Reserves",
                "Reserves without VA",
                "Diversification factor",
                "Volume",
                "Sigma"));
    for (String line : lines) {
      String id = charge + "." + line;
      table.row(
          Weight.PLAIN,
          List.of(
              PageCell.of(line),
              cell(WITH + id + ".premium-volume"),
              cell(WITH + id + ".reserve-volume"),
              cell(WITHOUT + id + ".reserve-volume"),
              cell(WITH + id + ".div"),
              cell(WITH + id + ".volume"),
              cell(WITH + id + ".sigma")),
          "");
    }
    table.row(
        Weight.TOTAL,
        List.of(
            PageCell.of("Together"),
            PageCell.EMPTY,
            PageCell.EMPTY,
            PageCell.EMPTY,
            PageCell.EMPTY,
            cell(WITH + charge + ".volume"),
            cell(WITH + charge + ".sigma")),
        "");
    blocks.add(new PageBlock.Tabulated(table, ""));
  }

  /** Each sub-module heads the risks in it. A peril's countries are in its trace. */
  private void addCatastrophes(String charge) {
    List<String> subModules = parts(charge);
    if (subModules.isEmpty()) {
      return;
    }
    PageTable table =
        PageTable.of(
            FigureNames.label(charge),
            List.of(figures.money(), "Before reinsurance", "After reinsurance"));
    for (String subModule : subModules) {
      addCatastrophe(table, Weight.PLAIN, subModule);
      parts(subModule).forEach(risk -> addCatastrophe(table, Weight.PART, risk));
    }
    table.row(
        Weight.TOTAL,
        List.of(
            PageCell.of("Together, after diversification"), PageCell.EMPTY, cell(WITH + charge)),
        "");
    blocks.add(new PageBlock.Tabulated(table, ""));
  }

  private void addCatastrophe(PageTable table, Weight weight, String id) {
    Optional<Figure> gross = figures.find(WITH + id + BEFORE_REINSURANCE);
    boolean given = figures.find(WITH + id).filter(Figure::isGiven).isPresent();
    table.row(
        weight,
        List.of(
            PageCell.of(FigureNames.label(id) + (given ? " (given)" : "")),
            gross.isPresent() ? figures.cell(gross) : PageCell.EMPTY,
            cell(WITH + id)),
        "");
  }

  private List<String> parts(String charge) {
    return figures.parts(charge).stream()
        .filter(
            part ->
                part.startsWith(charge + ".")
                    && !part.endsWith(BEFORE_REINSURANCE)
                    && !part.endsWith(UnderwritingIds.AFTER_RECOVERABLES.spelling()))
        .filter(
            part ->
                !figures.isNil(part)
                    || figures
                        .find(WITH + part + BEFORE_REINSURANCE)
                        .filter(loss -> loss.value() > 0)
                        .isPresent())
        .toList();
  }

  private PageCell cell(String id) {
    return figures.cell(figures.find(id));
  }
}
