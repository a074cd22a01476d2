package dev.ballast.report.page;

import dev.ballast.ids.PositionIds;
import dev.ballast.report.page.PageTable.Weight;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The SCR of each reference undertaking by year. It is empty unless the risk margin projects each
 * risk.
 */
final class RiskMarginChapter {
  private static final String INTRODUCTION =
      "The risk margin is the cost of holding an SCR until the business has run off. Each risk runs"
          + " off with a driver of its own, and the risks are aggregated again in each year. It has"
          + " no VA, no new business and no market risk.";
  private static final List<Integer> SHOWN_YEARS =
      List.of(0, 1, 2, 3, 4, 5, 10, 15, 20, 30, 40, 50);
  private static final List<List<String>> PARTS =
      List.of(
          List.of(".life", "Life"),
          List.of(".health", "Health"),
          List.of(".non-life", "Non-life"),
          List.of(".default", "Default"),
          List.of(".basic", "Basic SCR"),
          List.of(".operational", "Operational"),
          List.of(".lac-tp", "Absorbed"),
          List.of("", "SCR"));

  private RiskMarginChapter() {}

  static PageBlock.Chapter of(ShownFigures figures) {
    List<PageBlock> blocks = new ArrayList<>();
    for (String side : List.of("life", "non-life")) {
      String margin = PositionIds.RISK_MARGIN.of(side).toString();
      IntFunction<String> scr =
          year -> PositionIds.PROJECTED_SCR.of(side, Integer.toString(year)).toString();
      List<Integer> years =
          SHOWN_YEARS.stream().filter(year -> figures.find(scr.apply(year)).isPresent()).toList();
      List<List<String>> parts =
          PARTS.stream()
              .filter(
                  part ->
                      years.stream()
                          .anyMatch(
                              year -> figures.find(scr.apply(year) + part.get(0)).isPresent()))
              .toList();
      if (!years.isEmpty()) {
        PageTable table =
            PageTable.of(
                "The " + side + " reference undertaking, " + figures.money(),
                Stream.concat(Stream.of("Year"), parts.stream().map(part -> part.get(1))).toList());
        years.forEach(
            year ->
                table.row(
                    Weight.PLAIN,
                    Stream.concat(
                            Stream.of(PageCell.of(year.toString())),
                            parts.stream()
                                .map(
                                    part ->
                                        figures.cell(figures.find(scr.apply(year) + part.get(0)))))
                        .toList(),
                    ""));
        blocks.add(
            new PageBlock.Tabulated(
                table,
                "Its risk margin is " + figures.inFull(figures.result().figure(margin)) + "."));
      }
    }
    return PageBlock.Chapter.of("risk-margin", "Risk margin", INTRODUCTION, blocks);
  }
}
