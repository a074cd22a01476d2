package dev.ballast.report;

import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.report.PageTable.Weight;
import java.util.ArrayList;
import java.util.List;

/** What the signer must know: why a result is pro-forma, the other findings, and given figures. */
final class FindingsChapter {
  private FindingsChapter() {}

  static PageBlock.Chapter of(ShownFigures figures) {
    Result result = figures.result();
    List<Finding> barring = result.findings().stream().filter(Finding::barsFiling).toList();
    List<Finding> others =
        result.findings().stream().filter(finding -> !finding.barsFiling()).toList();
    List<PageBlock> blocks = new ArrayList<>();
    if (barring.isEmpty()) {
      blocks.add(
          new PageBlock.Prose(
              others.isEmpty()
                  ? "There are no findings."
                  : "No finding stands in the way of filing."));
    } else {
      blocks.add(new PageBlock.Subheading("Why this result is pro-forma"));
      blocks.add(new PageBlock.Flagged(barring));
    }
    if (!others.isEmpty()) {
      if (!barring.isEmpty()) {
        blocks.add(new PageBlock.Subheading("Other findings"));
      }
      blocks.add(new PageBlock.Flagged(others));
    }
    return new PageBlock.Chapter("findings", "Findings", blocks);
  }

  static PageBlock.Chapter given(ShownFigures figures) {
    PageTable table = PageTable.of("", List.of("Figure", "Reason", "Value")).textColumns(2);
    for (Figure figure : figures.result().figures().values()) {
      if (figure.isGiven()) {
        String name = FigureNames.of(figure.id());
        String reason = figure.formula().substring(figure.formula().indexOf(':') + 1).strip();
        table.row(
            Weight.PLAIN,
            List.of(
                PageCell.of(name.isEmpty() ? figure.id() : name),
                PageCell.of(reason),
                PageCell.of(figure, figures.inFull(figure))),
            name.isEmpty() ? "" : figure.id());
      }
    }
    boolean lopsided =
        figures.keys("with-va\\.(.+)").stream()
            .anyMatch(
                name ->
                    isGiven(figures, ShownFigures.WITH + name)
                        != isGiven(figures, ShownFigures.WITHOUT + name));
    String note =
        "A figure that is given on one basis and calculated on the other also moves what this"
            + " report calls the effect of the VA.";
    return PageBlock.Chapter.of(
        "given",
        "Given figures",
        "The undertaking supplied these figures. What lies behind them is not calculated, so it is"
            + " missing from this report or shown as a dash.",
        table.rows().isEmpty()
            ? List.of()
            : List.of(new PageBlock.Tabulated(table, lopsided ? note : "")));
  }

  private static boolean isGiven(ShownFigures figures, String id) {
    return figures.find(id).filter(Figure::isGiven).isPresent();
  }
}
