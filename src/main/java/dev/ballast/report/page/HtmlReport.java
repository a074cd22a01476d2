package dev.ballast.report.page;

import dev.ballast.figure.Result;
import java.util.ArrayList;
import java.util.List;

/**
 * {@code report.html}: a close for its board and its actuary, in one file that needs nothing else.
 */
public record HtmlReport(PageFrame frame, Glance glance, List<PageBlock> chapters) {
  public static final String FILE = "report.html";

  public static byte[] write(Result result) {
    ShownFigures figures = new ShownFigures(result);
    Glance glance = Glance.of(figures);
    PageFrame frame =
        PageFrame.of("Solvency position", result)
            .stylesheet("report.css")
            .section("position", "Position");
    List<PageBlock> chapters = new ArrayList<>();
    for (PageBlock.Chapter chapter :
        List.of(
            TrendChapter.of(figures),
            ScrChapter.of(figures),
            UnderwritingChapter.of(figures),
            OwnFundsChapter.of(figures),
            VaChapter.of(figures),
            FindingsChapter.of(figures),
            FindingsChapter.given(figures),
            CorrectionChapter.of(figures),
            CurvesChapter.of(figures),
            RiskMarginChapter.of(figures),
            SourcesChapter.of(result))) {
      if (!chapter.blocks().isEmpty()) {
        chapters.add(chapter);
        frame = frame.section(chapter.id(), chapter.name());
      }
    }
    return Html.render("report.jte", new HtmlReport(frame.tracing(figures), glance, chapters));
  }
}
