package dev.ballast.capital.underwriting;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.capital.charge.Aggregator;
import dev.ballast.capital.charge.Parts;
import dev.ballast.facts.GrossPremium;
import dev.ballast.facts.LiabilityLoss;
import dev.ballast.facts.PremiumCatastrophe;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.SubModule;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Grounds;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CatastrophePremium;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import java.util.List;
import java.util.stream.Stream;

/** The catastrophes whose loss is a multiple of next year's gross premium. */
final class PremiumCatastrophes {
  private final Book book;

  PremiumCatastrophes(Book book) {
    this.book = book;
  }

  /** Whether the case has a premium for this risk, or gives the figure that stands for it. */
  boolean has(CatastropheRisk risk, FigureKind kind, String... keys) {
    return !rows(risk).isEmpty() || book.givesWithin(kind, keys);
  }

  Figure nonProportional() {
    CatastropheRisk risk = CatastropheRisk.NON_PROPORTIONAL_PROPERTY;
    return has(risk, UnderwritingIds.NON_PROPORTIONAL)
        ? charge(risk, "", UnderwritingIds.NON_PROPORTIONAL)
        : book.figure(
            book.whole().id(UnderwritingIds.NON_PROPORTIONAL),
            () ->
                book.nothingIn(
                    CaseTable.CATASTROPHE_PREMIUMS,
                    book.whole().id(UnderwritingIds.NON_PROPORTIONAL)));
  }

  /**
   * A treaty on one group applies before the groups are aggregated, and one on them all after that.
   */
  Figure other() {
    Book covered =
        book.forRisks(
            Stream.concat(CatastropheRisk.otherGroups().stream(), Stream.of(CatastropheRisk.OTHER))
                .toList());
    FigureId id = covered.id(UnderwritingIds.OTHER);
    return covered.figure(
        id,
        () -> {
          List<CatastropheRisk> groups =
              CatastropheRisk.otherGroups().stream()
                  .filter(group -> has(group, UnderwritingIds.OTHER_GROUP, number(group)))
                  .toList();
          if (groups.isEmpty()) {
            return book.nothingIn(CaseTable.CATASTROPHE_PREMIUMS, id);
          }
          Derivation together =
              Aggregator.aggregate(
                  book.context(),
                  SubModule.Kind.OTHER_CATASTROPHE,
                  Parts.of(
                      groups,
                      Names::of,
                      group -> charge(group, "", UnderwritingIds.OTHER_GROUP, number(group))));
          Programme joint = new Programme(covered, CatastropheRisk.OTHER, "");
          return joint.isEmpty()
              ? together
              : joint.retained(id, List.of(together.value()), 1, together.grounds());
        });
  }

  /** The charge of a risk whose loss is one event. */
  Figure charge(CatastropheRisk risk, String country, FigureKind kind, String... keys) {
    return new Programme(book.forCountry(risk, country), risk, country)
        .charge(kind, List.of(keys), id -> loss(id, risk));
  }

  /** A liability group's loss falls into claims of equal size. */
  Figure liability(CatastropheRisk group) {
    String[] keys = {"liability", number(group)};
    Book covered = book.forCountry(group, "");
    FigureId id = covered.id(UnderwritingIds.MAN_MADE_PART, keys);
    return covered.figure(
        id,
        () -> {
          Figure loss =
              loss(
                  book.whole()
                      .id(UnderwritingIds.MAN_MADE_PART, keys)
                      .part(UnderwritingIds.BEFORE_REINSURANCE),
                  group);
          Rows<CatastrophePremium> rows = rows(group);
          double limit =
              rows.items().stream()
                  .mapToDouble(
                      row -> requireNonNullElse(row.largestLimit(), Double.POSITIVE_INFINITY))
                  .max()
                  .orElse(0);
          Figure claims =
              book.basis()
                  .decide(
                      Topic.PREMIUM_CATASTROPHE,
                      book.whole().id(UnderwritingIds.LIABILITY_CLAIMS, keys),
                      Quantity.CLAIM_COUNT,
                      question ->
                          question.fact(
                              new LiabilityLoss(loss.value(), Double.isFinite(limit) ? limit : 0),
                              Grounds.of(loss).and(Grounds.citing(rows.citation()))));
          return new Programme(covered, group, "")
              .retained(
                  id,
                  List.of(loss.value() / claims.value()),
                  claims.value(),
                  Grounds.of(loss, claims));
        });
  }

  /** The number of a liability group, or of a group of other catastrophes. */
  static String number(CatastropheRisk group) {
    return Names.of(group).replaceFirst(".*-", "");
  }

  private Figure loss(FigureId id, CatastropheRisk risk) {
    return book.basis()
        .decide(
            Topic.PREMIUM_CATASTROPHE,
            id,
            Quantity.CATASTROPHE_LOSS,
            question -> {
              Rows<CatastrophePremium> rows = rows(risk);
              if (rows.isEmpty()) {
                throw book.lacking(CaseTable.CATASTROPHE_PREMIUMS, Names.of(risk));
              }
              question.fact(new PremiumCatastrophe(risk), Grounds.citing(rows.citation()));
              rows.by(row -> row.region() == null ? "" : Names.of(row.region()))
                  .forEach(
                      (region, some) ->
                          question.fact(
                              new GrossPremium(region, some.sum(CatastrophePremium::premium))));
            });
  }

  private Rows<CatastrophePremium> rows(CatastropheRisk risk) {
    return book.rows(CaseTable.CATASTROPHE_PREMIUMS).where(row -> row.risk() == risk);
  }
}
