package dev.ballast.va;

import dev.ballast.facts.GroupLiquidity;
import dev.ballast.facts.Illiquidity;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.VaCurrency;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Grounds;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Question;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CurveFigure;
import dev.ballast.valuation.Inputs;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The share of a currency's risk-corrected spread that the undertaking may use, and its CSSR. */
final class ApplicationRatios {
  private final Inputs inputs;
  private final String prefix;
  private final Basis withoutVa;
  private final ReferenceSpreads spreads;

  ApplicationRatios(Inputs inputs, String prefix, Basis withoutVa, ReferenceSpreads spreads) {
    this.inputs = inputs;
    this.prefix = prefix;
    this.withoutVa = withoutVa;
    this.spreads = spreads;
  }

  Figure of(String currency) {
    return inputs
        .rules()
        .figure(
            prefix + "application-ratio." + currency,
            Quantity.APPLICATION_RATIO,
            question ->
                question
                    .fact(new VaCurrency(currency))
                    .offer(Quantity.CSSR, () -> cssr(currency))
                    .offer(Quantity.AR5, () -> ar5(currency)));
  }

  private Figure cssr(String currency) {
    String id = prefix + "cssr." + currency;
    return inputs
        .rules()
        .figure(
            id,
            Quantity.CSSR,
            question -> {
              Figure notional =
                  inputs
                      .rules()
                      .figure(
                          id + ".notional-va",
                          Quantity.NOTIONAL_VA,
                          inner ->
                              inner
                                  .fact(new VaCurrency(currency))
                                  .value(Quantity.CURRENCY_RCS, spreads.ofCurrency(currency)));

              question
                  .value(Quantity.NOTIONAL_VA, notional)
                  .value(Quantity.FIXED_INCOME, withoutVa.valuation().bonds().marketValue(currency))
                  .value(Quantity.FIXED_INCOME_AT_NOTIONAL_VA, assetsAt(id, currency, notional))
                  .value(Quantity.LIABILITIES, withoutVa.nonUnitValueIn(currency))
                  .value(
                      Quantity.LIABILITIES_AT_NOTIONAL_VA, liabilitiesAt(id, currency, notional));
            });
  }

  private Figure assetsAt(String id, String currency, Figure notional) {
    Valuation valuation = withoutVa.valuation();
    return inputs
        .figures()
        .get(
            id + ".assets-at-notional-va",
            () ->
                valuation
                    .bonds()
                    .value(
                        currency,
                        valuation.curves().basic(currency),
                        notional.value(),
                        "their value with the notional VA added to each one's spread")
                    .from(notional));
  }

  private Figure liabilitiesAt(String id, String currency, Figure notional) {
    CurveFigure curve =
        withoutVa
            .valuation()
            .curves()
            .rebuilt(prefix + currency + ".notional-va", currency, notional);
    Liabilities liabilities = withoutVa.liabilities();
    Function<Group, Figure> value =
        group ->
            inputs
                .figures()
                .get(
                    id + ".liabilities-at-notional-va." + group.name(),
                    () ->
                        liabilities.value(
                            group,
                            Scenario.BASE,
                            curve,
                            (flows, on) -> flows.guaranteed(on) + flows.discretionary(on),
                            "present value of the guaranteed and discretionary cash flows"));
    return inputs
        .figures()
        .get(
            id + ".liabilities-at-notional-va",
            () ->
                Derivation.sum(
                    "sum over the groups in " + currency,
                    liabilities.groupsIn(currency).stream().map(value).toList()));
  }

  private Figure ar5(String currency) {
    if (inputs.subject().item(Item.AR5).isPresent()) {
      return inputs.item(Item.AR5);
    }
    return inputs
        .rules()
        .figure(
            prefix + "ar5." + currency,
            Quantity.AR5,
            question -> {
              question.fact(new Illiquidity(currency));
              withoutVa
                  .liabilities()
                  .groupsIn(currency)
                  .forEach(group -> describe(question, group));
            });
  }

  private void describe(Question question, Group group) {
    List<Figure> used = new ArrayList<>(List.of(withoutVa.bestEstimate(group)));
    ToDoubleFunction<Scenario> rise =
        scenario -> {
          if (!withoutVa.liabilities().has(group, scenario)) {
            return 0;
          }
          List<Figure> parts =
              List.of(
                  withoutVa.guaranteedRise(group, scenario),
                  withoutVa.discretionaryRise(group, scenario));
          used.addAll(parts);
          return parts.stream().mapToDouble(Figure::value).sum();
        };
    GroupLiquidity fact =
        new GroupLiquidity(
            group.name(),
            used.get(0).value(),
            rise.applyAsDouble(Scenario.MORTALITY),
            rise.applyAsDouble(Scenario.LAPSE_UP),
            rise.applyAsDouble(Scenario.LAPSE_MASS));
    question.context(fact, Grounds.of(used));
  }
}
