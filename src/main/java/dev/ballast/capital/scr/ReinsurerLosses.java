package dev.ballast.capital.scr;

import dev.ballast.facts.Encumbered;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.ids.ScrIds;
import dev.ballast.model.Cession;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Question;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Recoverables;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Each reinsurer's loss given default on one basis. */
final class ReinsurerLosses {
  private final Basis basis;
  private final CloseContext context;
  private final Recoverables recoverables;

  ReinsurerLosses(Basis basis) {
    this.basis = basis;
    this.context = basis.context();
    this.recoverables = new Recoverables(basis);
  }

  Map<String, Rows<Cession>> cessions(BusinessSide activity) {
    return recoverables
        .cessions()
        .where(cession -> activity.covers(recoverables.group(cession).line()))
        .by(Cession::reinsurer);
  }

  /**
   * One reinsurer's loss given default. If it covers both sides of a composite, it also gets a
   * figure for each side.
   */
  Figure of(String reinsurer, BusinessSide activity, Rows<Cession> cessions) {
    boolean all =
        recoverables.cessions().where(cession -> cession.reinsurer().equals(reinsurer)).size()
            == cessions.size();
    String business = (all ? BusinessSide.WHOLE : activity).key();
    String[] keys = {reinsurer, business};
    return basis.decide(
        Topic.DEFAULT_RISK,
        basis.id(ScrIds.REINSURER_LOSS, keys),
        Quantity.REINSURANCE_LOSS,
        question ->
            withStanding(question, cessions)
                .value(
                    Quantity.RECOVERABLE,
                    basis.figure(
                        basis.id(ScrIds.REINSURER_RECOVERABLES, keys),
                        () ->
                            Derivation.sum(
                                "sum over its treaties",
                                Problems.mapAll(cessions.items(), recoverables::of))))
                .value(
                    Quantity.RISK_MITIGATION,
                    basis.figure(
                        basis.id(ScrIds.RISK_MITIGATION, keys),
                        () -> mitigation(reinsurer, business, cessions)))
                .value(
                    Quantity.COLLATERAL,
                    context
                        .figures()
                        .get(
                            ScrIds.COLLATERAL.of(keys),
                            () -> total("collateral, as stated", cessions, Cession::collateral))));
  }

  private static Question withStanding(Question question, Rows<Cession> cessions) {
    return cessions.get(0).standing().encumbered() ? question.fact(new Encumbered()) : question;
  }

  /**
   * The risk-mitigating effect of a reinsurer's treaties. The life charge is calculated here both
   * with and without them, so that an override of the life charge is not mistaken for their effect.
   */
  private Derivation mitigation(String reinsurer, String business, Rows<Cession> cessions) {
    Derivation stated =
        total(
            "as stated",
            cessions,
            cession -> Objects.requireNonNullElse(cession.riskMitigation(), 0.0));
    List<Cession> calculated = cessions.where(cession -> cession.riskMitigation() == null).items();
    if (calculated.isEmpty()) {
      return stated;
    }
    Figure with =
        new LifeRisk(
                basis,
                side -> basis.id(ScrIds.LIFE_WITH_ALL_REINSURERS, side.key()),
                group -> true,
                cession -> true)
            .charge(GrossOrNet.GROSS);
    Figure without =
        new LifeRisk(
                basis,
                side -> basis.id(ScrIds.LIFE_WITHOUT_REINSURER, reinsurer, business, side.key()),
                group -> true,
                cession -> !calculated.contains(cession))
            .charge(GrossOrNet.GROSS);
    return Derivation.of(
            stated.value() + Math.max(without.value() - with.value(), 0),
            Unit.AMOUNT,
            "the life charge without its treaties - that with them, at least 0, + any effect that"
                + " is stated")
        .from(without, with)
        .on(stated.grounds())
        .citing("Delegated Regulation 2015/35 Art 196");
  }

  private Derivation total(String what, Rows<Cession> cessions, ToDoubleFunction<Cession> amount) {
    return context.total(what, cessions, cession -> recoverables.group(cession).currency(), amount);
  }
}
