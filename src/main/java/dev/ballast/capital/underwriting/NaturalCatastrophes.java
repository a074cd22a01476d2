package dev.ballast.capital.underwriting;

import dev.ballast.capital.charge.Aggregator;
import dev.ballast.capital.charge.Parts;
import dev.ballast.facts.SubModule;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.Exposures;
import dev.ballast.model.Names;
import java.util.List;
import java.util.Map;

/** The five natural perils, each by country and for the business outside Europe. */
final class NaturalCatastrophes {
  private final Book book;

  NaturalCatastrophes(Book book) {
    this.book = book.forRisks(CatastropheRisk.perils());
  }

  Figure charge() {
    FigureId id = book.id(UnderwritingIds.NATURAL);
    return book.aggregate(
        id,
        SubModule.Kind.NATURAL,
        CaseTable.NATURAL_PERILS,
        () -> {
          List<CatastropheRisk> perils =
              CatastropheRisk.perils().stream()
                  .filter(
                      peril ->
                          Exposures.lists(book.context().subject(), peril)
                              || book.givesWithin(UnderwritingIds.PERIL, Names.of(peril)))
                  .toList();
          Map<String, Figure> charges =
              Parts.of(
                  perils,
                  Names::of,
                  peril -> new PerilRisk(book.forRisks(List.of(peril)), peril).charge());
          BeforeReinsurance.add(
              book,
              id,
              charges,
              gross -> Aggregator.aggregate(book.context(), SubModule.Kind.NATURAL, gross));
          return charges;
        });
  }
}
