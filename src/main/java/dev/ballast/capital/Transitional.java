package dev.ballast.capital;

import dev.ballast.facts.Quantity;
import dev.ballast.facts.TransitionalDeduction;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Grounds;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.PositionIds;
import dev.ballast.model.Group;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Answer;
import dev.ballast.valuation.Basis;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The transitional deduction from technical provisions on one basis, and what it takes off the
 * volumes of the capital requirements.
 */
final class Transitional {
  private final Basis basis;
  private final RiskMargin riskMargin;

  Transitional(Basis basis, RiskMargin riskMargin) {
    this.basis = basis;
    this.riskMargin = riskMargin;
  }

  boolean applies() {
    return basis.measures().transitional()
        && (basis.isGiven(PositionIds.TRANSITIONAL)
            || basis.liabilities().stated().stream().anyMatch(group -> group.transitional() != 0));
  }

  Figure deduction() {
    return basis.same(
        basis.id(PositionIds.TRANSITIONAL),
        () ->
            basis
                .liabilities()
                .total(
                    LiabilityIds.STATED_TRANSITIONAL.of(),
                    "the transitional deduction, as stated",
                    group -> true,
                    Group::transitional));
  }

  Figure riskMargin() {
    return basis.same(basis.id(PositionIds.RISK_MARGIN_ON_BASIS), riskMargin::figure);
  }

  /**
   * What comes off the volume that these groups make up. It is empty if they state no deduction, or
   * if the rules take nothing off.
   */
  Optional<Figure> offVolume(FigureId id, Predicate<Group> test) {
    double part = stated(test);
    if (!applies() || part == 0) {
      return Optional.empty();
    }
    TransitionalDeduction fact =
        new TransitionalDeduction(
            deduction().value(), riskMargin().value(), part / stated(group -> true));
    Answer answer =
        basis
            .context()
            .rules()
            .ask(
                Topic.MEASURES,
                id,
                question -> question.fact(fact, Grounds.of(deduction(), riskMargin())));
    return answer.has(Quantity.VOLUME_DEDUCTION)
        ? Optional.of(basis.figure(id, () -> answer.derivation(Quantity.VOLUME_DEDUCTION)))
        : Optional.empty();
  }

  private double stated(Predicate<Group> test) {
    return basis.liabilities().stated().stream()
        .filter(test)
        .mapToDouble(group -> basis.context().converted(group.transitional(), group.currency()))
        .sum();
  }
}
