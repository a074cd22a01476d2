package dev.ballast.capital.underwriting;

import dev.ballast.capital.charge.Aggregator;
import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.capital.charge.Parts;
import dev.ballast.facts.SubModule;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.ids.ScrIds;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.Names;
import java.util.List;

/**
 * Health underwriting risk: of business that is similar to life (SLT), of business that is not
 * (NSLT), and of catastrophes.
 */
public final class HealthRisk {
  /** The three sub-modules, by their names in the correlation matrix. */
  public enum Part {
    NSLT,
    SLT,
    CATASTROPHE
  }

  private final Book book;

  public HealthRisk(Book book) {
    this.book = book;
  }

  public Figure charge(GrossOrNet side) {
    return book.figure(
        book.id(ScrIds.HEALTH, side.key()), () -> aggregate(List.of(Part.values()), side));
  }

  /** The charge of some of the sub-modules together. */
  public Derivation aggregate(List<Part> parts, GrossOrNet side) {
    return Aggregator.aggregate(
        book.context(),
        SubModule.Kind.HEALTH,
        Parts.of(parts, Names::of, part -> charge(part, side)));
  }

  public Figure charge(Part part, GrossOrNet side) {
    return switch (part) {
      case NSLT -> notSimilarToLife();
      case SLT -> new SimilarToLifeRisk(book).charge(side);
      case CATASTROPHE ->
          side == GrossOrNet.GROSS
              ? new HealthCatastrophes(book).charge()
              : GrossOrNet.asGross(
                  book.basis(),
                  book.id(UnderwritingIds.HEALTH_CATASTROPHE, side.key()),
                  () -> charge(part, GrossOrNet.GROSS));
    };
  }

  private Figure notSimilarToLife() {
    return book.figure(
        book.id(UnderwritingIds.NSLT),
        () ->
            Aggregator.aggregate(
                book.context(),
                SubModule.Kind.NSLT,
                Parts.of(
                    List.of("premium-reserve", "lapse"),
                    name -> name,
                    name ->
                        name.equals("lapse")
                            ? LapseRisk.charge(book, Segments.HEALTH)
                            : new PremiumReserveRisk(book, Segments.HEALTH).charge())));
  }
}
