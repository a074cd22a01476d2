package dev.ballast.capital.underwriting;

import dev.ballast.facts.Discontinuance;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Grounds;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.LapseGroup;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;

/**
 * Lapse risk of the non-life lines, or of the health lines that are run like them. No treaty is
 * taken to affect it.
 */
public final class LapseRisk {
  private LapseRisk() {}

  public static Figure charge(Book book, Segments segments) {
    FigureId id = book.whole().id(UnderwritingIds.LAPSE, segments.key());
    Rows<LapseGroup> groups =
        book.rows(CaseTable.NON_LIFE_LAPSE).where(group -> segments.has(group.line()));
    return groups.isEmpty()
        ? book.figure(id, () -> book.nothingIn(CaseTable.NON_LIFE_LAPSE, id))
        : book.basis()
            .decide(
                Topic.NON_LIFE_LAPSE,
                id,
                Quantity.DISCONTINUANCE_CHARGE,
                question ->
                    question.fact(
                        new Discontinuance(
                            groups
                                .map(group -> group.ifDiscontinued() - group.provision())
                                .items()),
                        Grounds.citing(groups.citation())));
  }
}
