package dev.ballast.capital;

import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.model.Item;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.Inputs;
import java.util.List;
import java.util.stream.Stream;

/** The Solvency II balance sheet on one basis, down to the excess of assets over liabilities. */
final class BalanceSheet {
  private final Basis basis;
  private final Inputs inputs;
  private final RiskMargin riskMargin;

  BalanceSheet(Basis basis, RiskMargin riskMargin) {
    this.basis = basis;
    this.inputs = basis.inputs();
    this.riskMargin = riskMargin;
  }

  Figure technicalProvisions() {
    return basis.figure(
        "technical-provisions",
        () ->
            Derivation.sum(
                    "best estimate + risk margin",
                    List.of(basis.bestEstimate(), basis.same("risk-margin", riskMargin::figure)))
                .citing("Directive 2009/138/EC Art 77(1)"));
  }

  Figure deferredTax() {
    return basis.decide(
        "deferred-tax",
        Quantity.DEFERRED_TAX,
        question ->
            question
                .value(Quantity.EXCESS_BEFORE_TAX, excessBeforeTax())
                .value(Quantity.TAX_RATE, inputs.item(Item.TAX_RATE))
                .value(Quantity.TAX_BASE_EQUITY, inputs.item(Item.TAX_BASE_EQUITY))
                .value(Quantity.LARGEST_TAX_ASSET, inputs.item(Item.TAX_MAX_ASSET)));
  }

  Figure excessOfAssets() {
    return basis.figure(
        "excess-of-assets",
        () ->
            Derivation.difference(
                "excess before tax - deferred tax",
                List.of(excessBeforeTax()),
                List.of(deferredTax())));
  }

  Figure subordinatedDebt() {
    return inputs
        .figures()
        .get(
            "subordinated-debt",
            () ->
                Derivation.sum(
                    "the debt in restricted tier 1, tier 2 and tier 3",
                    Stream.of(Item.RESTRICTED_TIER_1, Item.TIER_2, Item.TIER_3)
                        .map(inputs::item)
                        .toList()));
  }

  private Figure excessBeforeTax() {
    return basis.figure(
        "excess-before-tax",
        () ->
            Derivation.difference(
                    "investments + other assets - other liabilities - subordinated debt - technical"
                        + " provisions",
                    List.of(
                        inputs.marketValue("assets", "all investments", inputs.subject().assets()),
                        inputs.item(Item.OTHER_ASSETS)),
                    List.of(
                        inputs.item(Item.OTHER_LIABILITIES),
                        subordinatedDebt(),
                        technicalProvisions()))
                .citing("Directive 2009/138/EC Art 75"));
  }
}
