package dev.ballast.va;

import static java.util.Objects.requireNonNull;

import dev.ballast.facts.CssrRequest;
import dev.ballast.facts.CssrScope;
import dev.ballast.facts.JointSensitivities;
import dev.ballast.facts.JointSpread;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.VaCurrency;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Scope;
import dev.ballast.figure.Unit;
import dev.ballast.ids.CurveIds;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Bases;
import dev.ballast.model.Codes;
import dev.ballast.model.Election;
import dev.ballast.model.Group;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.ReusedCssr;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.regime.engine.Question;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.Bonds;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.CurveFigure;
import dev.ballast.valuation.Discounting;
import dev.ballast.valuation.Part;
import dev.ballast.valuation.Valuation;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Each currency's credit spread sensitivity ratio (CSSR): calculated alone, over two pegged
 * currencies, or reused from an earlier quarter.
 */
final class SensitivityRatios {
  private final CloseContext context;
  private final Scope scope;
  private final Basis withoutVa;
  private final ReferenceSpreads spreads;

  SensitivityRatios(CloseContext context, Scope scope, Basis withoutVa, ReferenceSpreads spreads) {
    this.context = context;
    this.scope = scope;
    this.withoutVa = withoutVa;
    this.spreads = spreads;
  }

  Figure of(String currency) {
    return context
        .figures()
        .get(
            id(currency),
            () -> {
              String home = home();
              ReusedCssr earlier = context.subject().reusedCssr().get(currency);
              if (earlier != null && (earlier.value() == null || earlier.date() == null)) {
                throw new Refusal(
                    context.subject().settings().at(ReusedCssr.key(currency)),
                    "give the earlier ratio's value and date, or run with --ledger to take both"
                        + " from an approved quarter.");
              }
              CssrRequest request =
                  new CssrRequest(
                      currency,
                      home,
                      context.subject().elects(Election.JOINT_CSSR),
                      context.subject().date(),
                      earlier == null ? null : earlier.date(),
                      earlier == null ? "" : earlier.reason());
              Decided<CssrScope> method =
                  context
                      .rules()
                      .ask(
                          Topic.APPLICATION_RATIO, id(currency), question -> question.fact(request))
                      .one(CssrScope.class);
              if (method.fact().reused()) {
                Figure kept =
                    context.setting(
                        ReusedCssr.key(currency),
                        requireNonNull(requireNonNull(earlier).value()),
                        Unit.NUMBER,
                        "as calculated at " + earlier.date());
                return Derivation.of(kept.value(), Unit.NUMBER, "kept from an earlier quarter")
                    .from(kept)
                    .on(method.grounds());
              }
              return method.fact().pooled()
                  ? ratio(id(currency), List.of(Codes.EURO, home)).on(method.grounds())
                  : ratio(id(currency), List.of(currency));
            });
  }

  private Derivation ratio(FigureId id, List<String> currencies) {
    Bonds bonds = withoutVa.valuation().bonds();
    if (currencies.stream()
            .map(each -> notionalVa(each).value())
            .filter(va -> va != 0)
            .map(va -> va > 0)
            .distinct()
            .count()
        > 1) {
      context
          .figures()
          .report(
              Finding.warning(
                      "cssr-joint-opposed",
                      "The notional VAs of "
                          + String.join(" and ", currencies)
                          + " have opposite signs, so their revaluations cancel and the joint CSSR"
                          + " measures nothing. Remove volatility-adjustment.joint-cssr, or give"
                          + " the ratios.")
                  .proForma()
                  .citing("Delegated Regulation 2015/35 Art 51b"));
    }
    return context
        .rules()
        .ask(
            Topic.APPLICATION_RATIO,
            id,
            question ->
                withSensitivities(question, currencies)
                    .value(
                        Quantity.NOTIONAL_VA,
                        currencies.stream()
                            .map(this::notionalVa)
                            .max(Comparator.comparingDouble(Figure::value))
                            .orElseThrow())
                    .value(Quantity.FIXED_INCOME, pooled("assets", currencies, bonds::marketValue))
                    .value(
                        Quantity.FIXED_INCOME_AT_NOTIONAL_VA,
                        pooled("assets-at-notional-va", currencies, this::assetsAt))
                    .value(
                        Quantity.LIABILITIES,
                        pooled("liabilities", currencies, withoutVa::nonUnitValueIn))
                    .value(
                        Quantity.LIABILITIES_AT_NOTIONAL_VA,
                        pooled("liabilities-at-notional-va", currencies, this::liabilitiesAt)))
        .derivation(Quantity.CSSR);
  }

  private Question withSensitivities(Question question, List<String> currencies) {
    return currencies.size() == 1
        ? question
        : question.fact(
            new JointSensitivities(sensitivity(currencies.get(0)), sensitivity(currencies.get(1))));
  }

  /** The fall in a currency's liabilities, with the sign that it has at a positive notional VA. */
  private double sensitivity(String currency) {
    return (withoutVa.nonUnitValueIn(currency).value() - liabilitiesAt(currency).value())
        * Math.signum(notionalVa(currency).value());
  }

  private Figure pooled(String name, List<String> currencies, Function<String, Figure> part) {
    return currencies.size() == 1
        ? part.apply(currencies.get(0))
        : context
            .figures()
            .get(
                VaIds.JOINT_CSSR_TOTAL.of(scope, name),
                () ->
                    Derivation.sum(
                        "sum over " + String.join(" and ", currencies),
                        Problems.mapAll(currencies, part)));
  }

  private Figure notionalVa(String currency) {
    return context
        .rules()
        .figure(
            Topic.APPLICATION_RATIO,
            VaIds.NOTIONAL_VA.of(scope, currency),
            Quantity.NOTIONAL_VA,
            question -> {
              question
                  .fact(new VaCurrency(currency))
                  .value(Quantity.CURRENCY_RCS, spreads.ofCurrency(currency));
              partner(currency)
                  .map(spreads::ofCurrency)
                  .ifPresent(
                      rcs -> question.context(new JointSpread(rcs.value()), Grounds.of(rcs)));
            });
  }

  /** The other currency of a joint ratio, if this one is part of it. */
  private Optional<String> partner(String currency) {
    if (!context.subject().elects(Election.JOINT_CSSR)) {
      return Optional.empty();
    }
    return currency.equals(Codes.EURO)
        ? Optional.of(home())
        : currency.equals(home()) ? Optional.of(Codes.EURO) : Optional.empty();
  }

  private String home() {
    return context.country(context.subject().undertaking().country()).fact().currency();
  }

  private Figure assetsAt(String currency) {
    Valuation valuation = withoutVa.valuation();
    Figure notional = notionalVa(currency);
    return context
        .figures()
        .get(
            VaIds.ASSETS_AT_NOTIONAL_VA.of(scope, currency),
            () -> {
              CurveFigure basic = valuation.curves().basic(currency);
              Derivation all =
                  valuation
                      .bonds()
                      .value(
                          currency,
                          basic,
                          notional.value(),
                          "their value with the notional VA added to each one's spread")
                      .from(notional);
              DebtPlaces places = new DebtPlaces(context);
              Rows<Bond> unmoved =
                  valuation.bonds().in(currency).where(bond -> !places.of(bond).inCssr());
              if (unmoved.isEmpty()) {
                return all;
              }
              double fall =
                  unmoved.sum(
                      bond ->
                          bond.asset().marketValue() - bond.value(basic.curve(), notional.value()));
              return new Derivation(
                  all.value() + context.converted(fall, currency),
                  Unit.AMOUNT,
                  all.formula() + ", except that bank deposits keep their value",
                  all.grounds());
            });
  }

  private Figure liabilitiesAt(String currency) {
    return context
        .figures()
        .get(
            VaIds.LIABILITIES_AT_NOTIONAL_VA.of(scope, currency),
            () -> {
              Discounting on =
                  new Discounting(
                      Bases.NOTIONAL_VA,
                      withoutVa
                          .valuation()
                          .curves()
                          .rebuilt(
                              CurveIds.WITH_NOTIONAL_VA.of(
                                  withoutVa.valuation().scope(),
                                  scope.equals(Scope.OFFICIAL) ? "official" : "",
                                  currency),
                              currency,
                              notionalVa(currency)));
              return Derivation.sum(
                      "sum over the groups in " + currency,
                      Problems.mapAll(
                          withoutVa.liabilities().groupsIn(currency),
                          group ->
                              context
                                  .figures()
                                  .get(
                                      VaIds.GROUP_AT_NOTIONAL_VA.of(scope, currency, group.name()),
                                      () -> value(group, on))))
                  .from(on.curve().figure());
            });
  }

  private Derivation value(Group group, Discounting on) {
    Derivation guaranteed =
        withoutVa.liabilities().value(group, Scenario.BASE, on, Part.GUARANTEED);
    Derivation discretionary =
        withoutVa.liabilities().value(group, Scenario.BASE, on, Part.DISCRETIONARY);
    return new Derivation(
        guaranteed.value() + discretionary.value(),
        Unit.AMOUNT,
        "guaranteed + discretionary value on the curve with the notional VA",
        guaranteed.grounds().and(discretionary.grounds()));
  }

  private FigureId id(String currency) {
    return VaIds.CSSR.of(scope, currency);
  }
}
