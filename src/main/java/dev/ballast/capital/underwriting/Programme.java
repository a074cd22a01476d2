package dev.ballast.capital.underwriting;

import dev.ballast.facts.CatastropheEvents;
import dev.ballast.facts.ExcessLayer;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Unit;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.CatastropheTreaty;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The reinsurance of one catastrophe in one country. */
final class Programme {
  private final Book book;
  private final Rows<CatastropheTreaty> treaties;

  /** The country is empty for a risk that has one loss for all. */
  Programme(Book book, CatastropheRisk risk, String country) {
    this.book = book;
    this.treaties =
        book.rows(CaseTable.CATASTROPHE_REINSURANCE)
            .where(
                treaty ->
                    treaty.risk() == risk
                        && treaty.country().equals(country)
                        && book.counts(treaty.reinsurer()));
  }

  boolean isEmpty() {
    return treaties.isEmpty();
  }

  /**
   * The charge of a catastrophe that is one event. Its loss goes under the id that ends in {@code
   * .before-reinsurance}.
   */
  Figure charge(FigureKind kind, List<String> keys, Function<FigureId, Figure> loss) {
    String[] all = keys.toArray(String[]::new);
    FigureId id = book.id(kind, all);
    return book.figure(
        id,
        () -> {
          Figure gross =
              loss.apply(book.whole().id(kind, all).part(UnderwritingIds.BEFORE_REINSURANCE));
          return retained(id, List.of(gross.value()), 1, Grounds.of(gross));
        });
  }

  /** What the treaties leave of these losses, each of which occurs so many times. */
  Derivation retained(FigureId id, List<Double> losses, double times, Grounds grounds) {
    Derivation charge = ask(id, losses, times, grounds, true);
    if (book.isWhole()
        && treaties.items().stream()
            .flatMap(treaty -> Stream.ofNullable(treaty.layer()))
            .anyMatch(layer -> layer.reinstatementPremium() > 0)) {
      book.figure(
          id.part(UnderwritingIds.REINSTATEMENT),
          () ->
              Derivation.of(
                      charge.value() - ask(id, losses, times, grounds, false).value(),
                      Unit.AMOUNT,
                      "the charge - what it would be if reinstatements were free")
                  .on(charge.grounds()));
    }
    return charge;
  }

  private Derivation ask(
      FigureId id, List<Double> losses, double times, Grounds grounds, boolean paidReinstatements) {
    return book.context()
        .rules()
        .ask(
            Topic.CATASTROPHE_REINSURANCE,
            id,
            question -> {
              question.fact(
                  new CatastropheEvents(losses, times, treaties.sum(CatastropheTreaty::quotaShare)),
                  treaties.isEmpty() ? grounds : grounds.and(Grounds.citing(treaties.citation())));
              treaties.items().stream()
                  .flatMap(treaty -> Stream.ofNullable(treaty.layer()))
                  .forEach(
                      layer ->
                          question.fact(
                              new ExcessLayer(
                                  layer.retention(),
                                  Double.isFinite(layer.limit()) ? layer.limit() : 0,
                                  layer.reinstatements(),
                                  paidReinstatements ? layer.reinstatementPremium() : 0,
                                  layer.share())));
            })
        .derivation(Quantity.CATASTROPHE_CHARGE);
  }
}
