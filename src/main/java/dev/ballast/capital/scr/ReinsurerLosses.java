package dev.ballast.capital.scr;

import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.capital.underwriting.Book;
import dev.ballast.capital.underwriting.HealthRisk;
import dev.ballast.capital.underwriting.LifeRisk;
import dev.ballast.capital.underwriting.NonLifeRisk;
import dev.ballast.facts.Doubt;
import dev.ballast.facts.Encumbered;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Unit;
import dev.ballast.ids.ScrIds;
import dev.ballast.model.Cession;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Question;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Recoverables;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Each reinsurer's loss given default on one basis. */
final class ReinsurerLosses {
  private final Basis basis;
  private final CloseContext context;
  private final Recoverables recoverables;

  /** An underwriting charge without some treaties, and with them. */
  private record Effect(Figure without, Figure with) {}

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
    boolean all = recoverables.withSameReinsurer(cessions.get(0)).size() == cessions.size();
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
   * The risk-mitigating effect of a reinsurer's treaties. It is the sum of their effects on each
   * underwriting module.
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
    Map<RiskModule, List<Cession>> byModule =
        calculated.stream()
            .collect(
                Collectors.groupingBy(
                    cession -> RiskModule.covering(recoverables.group(cession).line()),
                    TreeMap::new,
                    Collectors.toList()));
    List<Effect> effects =
        Problems.mapAll(
            byModule.entrySet(),
            each ->
                each.getKey() == RiskModule.LIFE
                    ? onLife(reinsurer, business, each.getValue())
                    : onModule(
                        each.getKey(),
                        basis.id(ScrIds.WITHOUT_REINSURER, reinsurer, business),
                        each.getValue()));
    return Derivation.of(
            stated.value()
                + effects.stream()
                    .mapToDouble(
                        effect -> Math.max(effect.without().value() - effect.with().value(), 0))
                    .sum(),
            Unit.AMOUNT,
            "the "
                + byModule.keySet().stream()
                    .map(RiskModule::key)
                    .collect(Collectors.joining(" and the "))
                + " charge without its treaties - that with them, at least 0, + any effect that is"
                + " stated")
        .from(
            effects.stream().flatMap(effect -> Stream.of(effect.without(), effect.with())).toList())
        .on(stated.grounds())
        .citing("Delegated Regulation 2015/35 Art 196");
  }

  /**
   * The life charge is calculated here both with and without the treaties, so that an override of
   * it is not mistaken for their effect.
   */
  private Effect onLife(String reinsurer, String business, List<Cession> calculated) {
    Set<Cession> absent = Set.copyOf(calculated);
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
                cession -> !absent.contains(cession))
            .charge(GrossOrNet.GROSS);
    return new Effect(without, with);
  }

  private Effect onModule(RiskModule module, FigureId stem, List<Cession> calculated) {
    Cession first = calculated.get(0);
    Rows<Cession> row = recoverables.row(first);
    if (!Modules.calculates(basis, module)) {
      throw new Refusal(
          row.at(0, "risk_mitigation"),
          Cession.unknownMitigation(recoverables.group(first).line()));
    }
    Function<Book, Figure> charge =
        book ->
            module == RiskModule.HEALTH
                ? new HealthRisk(book).charge(GrossOrNet.GROSS)
                : new NonLifeRisk(book).charge();
    Effect effect =
        new Effect(
            charge.apply(Book.of(basis).without(stem, calculated)), charge.apply(Book.of(basis)));
    List<String> given =
        context.figures().givenUsed().keySet().stream()
            .map(FigureId::bare)
            .filter(
                id ->
                    id.startsWith("scr." + module.key() + ".")
                        && !id.endsWith(".lapse")
                        && !id.endsWith(".div")
                        && !id.endsWith(".reserve-sigma")
                        && !id.endsWith(".specified-loss")
                        && !id.endsWith(".before-reinsurance"))
            .distinct()
            .toList();
    if (!given.isEmpty()) {
      context
          .rules()
          .raise(
              new Doubt(
                  "mitigation-partial",
                  first.reinsurer(),
                  row.at(0, "risk_mitigation")
                      + " is calculated, but it cannot see behind the given "
                      + Names.few(given)
                      + ".",
                  "If this reinsurer lowers a given charge, state its whole risk_mitigation."));
    }
    return effect;
  }

  private Derivation total(String what, Rows<Cession> cessions, ToDoubleFunction<Cession> amount) {
    return context.total(what, cessions, cession -> recoverables.group(cession).currency(), amount);
  }
}
