package dev.ballast.capital;

import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.ids.AssetIds;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.PositionIds;
import dev.ballast.model.Derivative;
import dev.ballast.model.Item;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.regime.Topic;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Derivatives;
import dev.ballast.valuation.Recoverables;
import dev.ballast.valuation.SubordinatedDebts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The Solvency II balance sheet on one basis, down to the excess of assets over liabilities. */
final class BalanceSheet {
  private final Basis basis;
  private final CloseContext context;
  private final Transitional transitional;
  private final SubordinatedDebts debts;

  BalanceSheet(Basis basis, RiskMargin riskMargin) {
    this.basis = basis;
    this.context = basis.context();
    this.transitional = new Transitional(basis, riskMargin);
    this.debts = new SubordinatedDebts(basis.valuation());
  }

  Transitional transitional() {
    return transitional;
  }

  /** The technical provisions, gross of reinsurance. */
  Figure technicalProvisions() {
    return basis.figure(
        PositionIds.TECHNICAL_PROVISIONS,
        () -> {
          List<Figure> parts =
              Problems.mapAll(
                  List.<Supplier<Figure>>of(basis::bestEstimate, transitional::riskMargin),
                  Supplier::get);
          return (transitional.applies()
                  ? Derivation.difference(
                      "best estimate + risk margin - the transitional deduction",
                      parts,
                      List.of(transitional.deduction()))
                  : Derivation.sum("best estimate + risk margin", parts))
              .citing("Directive 2009/138/EC Art 77(1)");
        });
  }

  Figure deferredTax() {
    return basis.decide(
        Topic.OWN_FUNDS,
        PositionIds.DEFERRED_TAX,
        Quantity.DEFERRED_TAX,
        question -> {
          boolean fromExcess =
              basis.isGiven(PositionIds.EXCESS_OF_ASSETS)
                  || basis.isGiven(PositionIds.BASIC_OWN_FUNDS);
          boolean partial = context.holdings().isAbsent() || basis.liabilities().isAbsent();
          if (fromExcess && partial) {
            question.value(Quantity.EXCESS_AFTER_TAX, excessOfAssets());
          } else {
            question.value(Quantity.EXCESS_BEFORE_TAX, excessBeforeTax());
          }
          question
              .value(Quantity.TAX_RATE, context.item(Item.TAX_RATE))
              .value(Quantity.TAX_BASE_EQUITY, context.item(Item.TAX_BASE_EQUITY))
              .value(Quantity.LARGEST_TAX_ASSET, context.item(Item.TAX_MAX_ASSET));
        });
  }

  Figure excessOfAssets() {
    return basis.figure(
        PositionIds.EXCESS_OF_ASSETS,
        () ->
            context
                .figures()
                .ifGiven(basis.id(PositionIds.BASIC_OWN_FUNDS))
                .map(
                    funds ->
                        Derivation.difference(
                            "the given basic own funds + foreseeable dividends + own shares +"
                                + " ring-fenced items - subordinated debt",
                            List.of(
                                funds,
                                context.item(Item.FORESEEABLE_DIVIDENDS),
                                context.item(Item.OWN_SHARES),
                                ringFenced()),
                            List.of(debtInOwnFunds())))
                .orElseGet(
                    () ->
                        Derivation.difference(
                            "excess before tax - deferred tax",
                            List.of(excessBeforeTax()),
                            List.of(deferredTax()))));
  }

  /**
   * The deduction for ring-fenced funds. Ballast does not calculate these, so it is 0 unless given.
   */
  Figure ringFenced() {
    return basis.figure(
        PositionIds.RING_FENCED,
        () ->
            Derivation.of(0, Unit.AMOUNT, "none: no group is in a ring-fenced fund")
                .citing(context.subject().settings().cite("undertaking")));
  }

  Figure debtInOwnFunds() {
    return basis.figure(
        PositionIds.SUBORDINATED_DEBT,
        () ->
            Derivation.sum(
                "the debt in restricted tier 1, tier 2 and tier 3",
                Stream.of(
                        SubordinatedDebt.Tier.RESTRICTED_TIER_1,
                        SubordinatedDebt.Tier.TIER_2,
                        SubordinatedDebt.Tier.TIER_3)
                    .map(debts::tier)
                    .toList()));
  }

  private Figure excessBeforeTax() {
    return basis.figure(
        PositionIds.EXCESS_BEFORE_TAX,
        () -> {
          List<Supplier<Figure>> assets =
              new ArrayList<>(
                  List.of(
                      () ->
                          context.marketValue(
                              AssetIds.ASSETS.of(),
                              "all investments",
                              context.holdings()::onBalanceSheet),
                      () -> context.item(Item.OTHER_ASSETS)));
          List<Supplier<Figure>> owed =
              new ArrayList<>(
                  List.of(
                      () -> context.item(Item.OTHER_LIABILITIES),
                      this::debtInOwnFunds,
                      this::technicalProvisions));
          Recoverables recoverables = new Recoverables(basis);
          if (!recoverables.cessions().isEmpty() || basis.isGiven(LiabilityIds.RECOVERABLES)) {
            assets.add(recoverables::total);
          }
          Rows<Derivative> derivatives = Derivatives.onBalanceSheet(context.subject());
          if (!derivatives.isEmpty()) {
            assets.add(
                () ->
                    context
                        .figures()
                        .input(
                            AssetIds.DERIVATIVES.of(),
                            derivatives.sum(Derivative::marketValue),
                            "net market value of the derivatives",
                            derivatives.citation()));
          }
          if (!debts.outsideOwnFunds().isEmpty()) {
            owed.add(() -> debts.tier(SubordinatedDebt.Tier.NONE));
          }
          List<List<Figure>> sides =
              Problems.mapAll(List.of(assets, owed), side -> Problems.mapAll(side, Supplier::get));
          return Derivation.difference(
                  "all assets - other liabilities - subordinated debt - technical provisions",
                  sides.get(0),
                  sides.get(1))
              .citing("Directive 2009/138/EC Art 75");
        });
  }
}
