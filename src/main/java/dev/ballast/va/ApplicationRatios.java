package dev.ballast.va;

import dev.ballast.facts.Quantity;
import dev.ballast.facts.VaCurrency;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Refusal;
import dev.ballast.model.Scenario;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CurveFigure;
import dev.ballast.valuation.Inputs;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.Valuation;
import java.util.function.Function;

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
                    .offer(Quantity.AR5, this::ar5));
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

  private Figure ar5() {
    if (inputs.subject().item(Item.AR5).isEmpty()) {
      throw new Refusal(
          inputs.subject().settings().at(Item.AR5.key()),
          "the regime "
              + inputs.rules().regime().id()
              + " needs the illiquidity ratio AR5. State it here, such as 75%.");
    }
    return inputs.item(Item.AR5);
  }
}
