package dev.ballast.capital.underwriting;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.ballast.facts.LargestRiskKind;
import dev.ballast.facts.LargestRiskTerms;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Unit;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.Codes;
import dev.ballast.model.LargestRisk;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.valuation.CloseContext;
import java.util.Comparator;
import java.util.List;

/** A man-made catastrophe that hits the largest of the exposures of its kind. */
final class LargestRisks {
  private final Book book;
  private final CloseContext context;
  private final CatastropheRisk risk;
  private final Rows<LargestRisk> rows;

  LargestRisks(Book book, CatastropheRisk risk) {
    this.book = book;
    this.context = book.context();
    this.risk = risk;
    this.rows = book.rows(CaseTable.LARGEST_RISKS).where(row -> row.risk() == risk);
  }

  Figure charge(FigureKind kind, String... keys) {
    FigureId id = book.id(kind, keys);
    return book.figure(
        id,
        () -> {
          if (rows.isEmpty()) {
            throw book.lacking(CaseTable.LARGEST_RISKS, Names.of(risk));
          }
          Decided<LargestRiskTerms> decided = terms();
          LargestRiskTerms terms = decided.fact();
          List<LargestRisk> hit = largest(terms);
          Figure gross =
              book.figure(
                  id.part(UnderwritingIds.BEFORE_REINSURANCE.fixed()),
                  () ->
                      Derivation.of(
                              hit.stream().mapToDouble(each -> loss(each, terms)).sum(),
                              Unit.AMOUNT,
                              hit.isEmpty()
                                  ? "none: no exposure is worth enough to count"
                                  : "the loss on "
                                      + hit.stream()
                                          .map(LargestRisk::name)
                                          .collect(joining(" and "))
                                      + ", as the largest "
                                      + (terms.judgedNet() ? "after" : "before")
                                      + " reinsurance")
                          .on(decided.grounds())
                          .citing(rows.citation()));
          double kept = hit.stream().mapToDouble(each -> net(each, terms)).sum();
          Figure loss =
              kept == gross.value()
                  ? gross
                  : book.figure(
                      id.part(UnderwritingIds.AFTER_RECOVERABLES),
                      () ->
                          Derivation.of(
                                  kept,
                                  Unit.AMOUNT,
                                  "the loss - the recoverable of each risk that is hit")
                              .from(gross)
                              .citing(rows.where(hit::contains).citation()));
          return new Programme(book, risk, "")
              .retained(
                  id,
                  hit.stream().map(each -> net(each, terms)).toList(),
                  1,
                  Grounds.of(loss).and(Grounds.citing(rows.where(hit::contains).citation())));
        });
  }

  /**
   * A treaty on the whole risk cannot change the order, so each exposure is judged by its own
   * recoverable alone.
   */
  private List<LargestRisk> largest(LargestRiskTerms terms) {
    Problems problems = new Problems();
    for (int i = 0; i < rows.size(); i++) {
      LargestRisk row = rows.get(i);
      if (Numbers.round(row.recoverable() - loss(row, terms), 2) > 0) {
        problems.add(
            rows.at(i, "recoverable"),
            "this is more than the scenario's loss, which is "
                + Numbers.percent(terms.lossShare())
                + " of the sum insured.");
      }
    }
    problems.refuseIfAny();
    double least = terms.leastValue() * context.exchangeRate(Codes.EURO).value();
    return rows.items().stream()
        .filter(row -> requireNonNullElse(row.insuredValue(), least) >= least)
        .sorted(
            Comparator.<LargestRisk>comparingDouble(
                    row -> terms.judgedNet() ? net(row, terms) : loss(row, terms))
                .thenComparingDouble(row -> loss(row, terms))
                .thenComparingDouble(row -> net(row, terms))
                .reversed()
                .thenComparing(LargestRisk::name))
        .limit(terms.count())
        .toList();
  }

  List<CatastropheExposures.Hit> hit() {
    Decided<LargestRiskTerms> decided = terms();
    LargestRiskTerms terms = decided.fact();
    Grounds grounds = decided.grounds().and(Grounds.citing(rows.citation()));
    return largest(terms).stream()
        .map(
            row ->
                new CatastropheExposures.Hit(
                    row.name(), row.sumInsured(), terms.lossShare(), net(row, terms), grounds))
        .toList();
  }

  private Decided<LargestRiskTerms> terms() {
    return context
        .rules()
        .ask(
            Topic.MAN_MADE_CATASTROPHE,
            "the largest " + Names.of(risk) + " risk",
            question -> question.fact(new LargestRiskKind(risk)))
        .one(LargestRiskTerms.class);
  }

  private static double loss(LargestRisk row, LargestRiskTerms terms) {
    return terms.lossShare() * row.sumInsured();
  }

  private double net(LargestRisk row, LargestRiskTerms terms) {
    return Math.max(loss(row, terms) - (book.counts(row.reinsurer()) ? row.recoverable() : 0), 0);
  }
}
