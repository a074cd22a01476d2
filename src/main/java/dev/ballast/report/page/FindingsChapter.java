package dev.ballast.report.page;

import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.Bases;
import dev.ballast.report.Shortlist;
import dev.ballast.report.SubmissionStatus;
import dev.ballast.report.page.PageTable.Weight;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What the signer must know: why a result is pro-forma, the other findings, and given figures. */
final class FindingsChapter {
  /** The signer should see every override, so this table is cut much later than others. */
  private static final int MOST_GIVEN = 1000;

  private FindingsChapter() {}

  static PageBlock.Chapter of(ShownFigures figures) {
    return of(figures, figures.result().submission().lacking());
  }

  /** Without the list of what the templates still need, which is work for the preparer. */
  static PageBlock.Chapter inBrief(ShownFigures figures) {
    return of(
        figures,
        figures.result().submission().lacking().isEmpty()
            ? List.of()
            : List.of("The close's own report, close/report.html, lists what the templates lack."));
  }

  private static PageBlock.Chapter of(ShownFigures figures, List<String> lacking) {
    Result result = figures.result();
    List<Finding> barring = result.findings().stream().filter(Finding::barsFiling).toList();
    List<Finding> others =
        result.findings().stream()
            .filter(finding -> !finding.barsFiling() && !isAboutGiven(finding))
            .toList();
    List<Finding> given = result.findings().stream().filter(FindingsChapter::isAboutGiven).toList();
    List<PageBlock> blocks = new ArrayList<>();
    if (barring.isEmpty()) {
      blocks.add(
          new PageBlock.Prose(
              result.findings().isEmpty()
                  ? "There are no findings."
                  : "No finding bars the figures from being filed."));
    } else {
      blocks.add(new PageBlock.Subheading("Why this result is pro-forma"));
      blocks.add(new PageBlock.Flagged(barring));
    }
    blocks.add(new PageBlock.Subheading("The submission"));
    blocks.add(new PageBlock.Prose("The submission is " + SubmissionStatus.of(result)));
    lacking.forEach(reason -> blocks.add(new PageBlock.Prose(reason)));
    if (!others.isEmpty()) {
      blocks.add(
          new PageBlock.Subheading(barring.isEmpty() ? "Warnings and notes" : "Other findings"));
      blocks.add(new PageBlock.Flagged(others));
    }
    if (!given.isEmpty()) {
      blocks.add(
          new PageBlock.Folded(
              "Notes on the given figures, which are also listed below",
              List.of(new PageBlock.Flagged(given))));
    }
    return new PageBlock.Chapter("findings", "Findings", blocks);
  }

  /**
   * Whether a finding only repeats the chapter of given figures. Such findings could crowd out the
   * rest.
   */
  private static boolean isAboutGiven(Finding finding) {
    return finding.code().equals("figure-given") && !finding.barsFiling();
  }

  static PageBlock.Chapter given(ShownFigures figures) {
    PageTable table = PageTable.of("", List.of("Figure", "Reason", "Value")).textColumns(2);
    List<Figure> given =
        figures.result().figures().values().stream()
            .filter(Figure::isGiven)
            .sorted(Comparator.comparing(figure -> Bases.bare(figure.id())))
            .toList();
    for (Figure figure : given.subList(0, Math.min(given.size(), MOST_GIVEN))) {
      String name = FigureNames.of(figure.id());

      table.row(
          Weight.PLAIN,
          List.of(
              PageCell.of(name.isEmpty() ? figure.id() : name),
              PageCell.of(figure.reason()),
              PageCell.of(figure, figures.inFull(figure))),
          name.isEmpty() ? "" : figure.id());
    }
    if (given.size() > MOST_GIVEN) {
      table.group(
          Shortlist.count(given.size() - MOST_GIVEN)
              + " more figures are given. result.json has them all, with the origin 'given'.");
    }
    boolean lopsided =
        given.stream().anyMatch(figure -> isGivenOnOneBasis(figures.result(), figure.id()));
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

  private static boolean isGivenOnOneBasis(Result result, String given) {
    if (given.startsWith(ShownFigures.WITH)) {
      Figure without =
          result.figures().get(ShownFigures.WITHOUT + given.substring(ShownFigures.WITH.length()));
      return without == null || !without.isGiven();
    }
    Figure with =
        given.startsWith(ShownFigures.WITHOUT)
            ? result
                .figures()
                .get(ShownFigures.WITH + given.substring(ShownFigures.WITHOUT.length()))
            : null;
    return with != null && !with.isGiven();
  }
}
