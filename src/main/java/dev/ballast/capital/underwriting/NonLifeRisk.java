package dev.ballast.capital.underwriting;

import dev.ballast.capital.charge.Aggregator;
import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.capital.charge.Parts;
import dev.ballast.facts.SubModule;
import dev.ballast.figure.Figure;
import dev.ballast.ids.ScrIds;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.CatastropheRisk;
import java.util.List;

/** Non-life underwriting risk. */
public final class NonLifeRisk {
  private final Book book;

  public NonLifeRisk(Book book) {
    this.book = book;
  }

  public Figure charge() {
    return book.figure(
        book.id(ScrIds.NON_LIFE, GrossOrNet.GROSS.key()),
        () ->
            Aggregator.aggregate(
                book.context(),
                SubModule.Kind.NON_LIFE,
                Parts.of(
                    List.of("premium-reserve", "lapse", "catastrophe"),
                    name -> name,
                    name ->
                        switch (name) {
                          case "premium-reserve" ->
                              new PremiumReserveRisk(book, Segments.NON_LIFE).charge();
                          case "lapse" -> LapseRisk.charge(book, Segments.NON_LIFE);
                          default -> catastrophe();
                        })));
  }

  public Figure catastrophe() {
    Book covered = book.forRisks(List.of(CatastropheRisk.values()));
    PremiumCatastrophes premiums = new PremiumCatastrophes(covered);
    return covered.figure(
        covered.id(UnderwritingIds.CATASTROPHE),
        () ->
            Aggregator.aggregate(
                book.context(),
                SubModule.Kind.NON_LIFE_CATASTROPHE,
                Parts.of(
                    List.of("natural", "non-proportional", "man-made", "other"),
                    name -> name,
                    name ->
                        switch (name) {
                          case "natural" -> new NaturalCatastrophes(covered).charge();
                          case "non-proportional" -> premiums.nonProportional();
                          case "man-made" -> new ManMadeCatastrophes(covered).charge();
                          default -> premiums.other();
                        })));
  }
}
