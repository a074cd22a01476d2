package dev.ballast.report.page;

import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.valuation.Valuation;
import java.util.List;

/**
 * A close as the evidence pack shows it: the report's chapters, and those that only a supervisor
 * asks for. A chapter with nothing to show has no blocks.
 */
public record EvidenceChapters(
    Glance glance, List<PageBlock.Chapter> figures, List<PageBlock.Chapter> reservations) {
  public static EvidenceChapters of(Result result, Valuation valuation) {
    Case subject = valuation.context().subject();
    ShownFigures figures = new ShownFigures(result);
    Glance glance = Glance.of(figures);
    return new EvidenceChapters(
        glance,
        List.of(
            PageBlock.Chapter.of(
                "position",
                "Position with and without the VA",
                "The position without the VA is a second full calculation: the SCR, the MCR,"
                    + " deferred tax and the limits on each tier all follow.",
                glance.blocks()),
            ScopeChapters.obligations(figures, subject),
            VaChapter.of(figures),
            CorrectionChapter.of(figures),
            ScopeChapters.cssr(figures, valuation),
            ScopeChapters.bra(figures, subject),
            CurvesChapter.of(figures),
            ScrChapter.of(figures),
            OwnFundsChapter.of(figures)),
        List.of(FindingsChapter.inBrief(figures), FindingsChapter.given(figures)));
  }
}
