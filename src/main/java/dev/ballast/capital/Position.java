package dev.ballast.capital;

import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.model.Item;
import dev.ballast.model.Problems;
import dev.ballast.regime.Question;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.Inputs;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The solvency position on one basis: own funds by tier, what is eligible, and the two ratios. */
public final class Position {
  private static final String LIMITS = "Directive 2009/138/EC Art 98";

  private final Basis basis;
  private final Inputs inputs;
  private final BalanceSheet balanceSheet;
  private final Requirements requirements;

  public Position(Basis basis, AssetRisks assets) {
    this.basis = basis;
    this.inputs = basis.inputs();
    this.balanceSheet = new BalanceSheet(basis, new RiskMargin(basis.valuation()));
    this.requirements = new Requirements(basis, assets, balanceSheet);
  }

  /**
   * Asks for each figure of S.22.01 itself, as a given one may cut the path to it from the ratios.
   */
  public void workOut() {
    List<Supplier<Figure>> reported =
        List.of(
            this::basicOwnFunds,
            this::scrRatio,
            this::mcrRatio,
            balanceSheet::technicalProvisions,
            balanceSheet::excessOfAssets,
            this::ringFenced,
            this::eligibleForScr,
            this::eligibleTier1,
            this::eligibleTier2,
            this::eligibleTier3,
            requirements::scr,
            this::eligibleForMcr,
            requirements::mcr);
    Problems.mapAll(reported, Supplier::get);
  }

  public Figure scrRatio() {
    return ratio("scr", this::eligibleForScr, requirements::scr);
  }

  public Figure mcrRatio() {
    return ratio("mcr", this::eligibleForMcr, requirements::mcr);
  }

  private Figure basicOwnFunds() {
    // The tiers do not rest on this total, so a given one would move nothing.
    return inputs
        .figures()
        .fixed(
            basis.id("own-funds.basic"),
            () ->
                Derivation.difference(
                        "excess of assets + subordinated debt - foreseeable dividends - ring-fenced"
                            + " items",
                        List.of(balanceSheet.excessOfAssets(), balanceSheet.subordinatedDebt()),
                        List.of(inputs.item(Item.FORESEEABLE_DIVIDENDS), ringFenced()))
                    .citing("Directive 2009/138/EC Art 88"));
  }

  private Figure ringFenced() {
    return inputs
        .figures()
        .input(
            basis.id("own-funds.ring-fenced"),
            0,
            Unit.AMOUNT,
            "none: no group is in a ring-fenced fund",
            inputs.subject().groups().citation());
  }

  private Figure ratio(String name, Supplier<Figure> funds, Supplier<Figure> requirement) {
    return inputs
        .figures()
        .get(
            basis.id("ratio." + name),
            Unit.RATE,
            () ->
                Derivation.of(
                        funds.get().value() / requirement.get().value(),
                        Unit.RATE,
                        "eligible own funds / " + name.toUpperCase(Locale.ROOT))
                    .from(funds.get(), requirement.get()));
  }

  private Figure eligibleForScr() {
    return basis.figure(
        "own-funds.eligible-scr",
        () ->
            Derivation.sum(
                    "the eligible parts of tiers 1, 2 and 3",
                    List.of(eligibleTier1(), eligibleTier2(), eligibleTier3()))
                .citing(LIMITS));
  }

  private Figure eligibleForMcr() {
    return basis.figure(
        "own-funds.eligible-mcr",
        () -> {
          Figure tier2 =
              basis.decide(
                  "own-funds.eligible-mcr.tier-2",
                  Quantity.MCR_TIER_2,
                  question -> withTier2(question).value(Quantity.MCR, requirements.mcr()));
          return Derivation.sum(
                  "the eligible parts of tiers 1 and 2", List.of(eligibleTier1(), tier2))
              .citing(LIMITS);
        });
  }

  private Figure eligibleTier1() {
    return basis.figure(
        "own-funds.eligible-scr.tier-1",
        () ->
            Derivation.sum(
                "unrestricted tier 1 + the eligible part of restricted tier 1",
                List.of(unrestrictedTier1(), eligibleRestrictedTier1())));
  }

  private Figure unrestrictedTier1() {
    return basis.decide(
        "own-funds.unrestricted-tier-1",
        Quantity.UNRESTRICTED_TIER_1,
        question ->
            question
                .value(Quantity.EXCESS_OF_ASSETS, balanceSheet.excessOfAssets())
                .value(Quantity.FORESEEABLE_DIVIDENDS, inputs.item(Item.FORESEEABLE_DIVIDENDS))
                .value(Quantity.DEFERRED_TAX, balanceSheet.deferredTax()));
  }

  private Figure eligibleRestrictedTier1() {
    return basis.decide(
        "own-funds.eligible-scr.restricted-tier-1",
        Quantity.ELIGIBLE_RESTRICTED_TIER_1,
        question ->
            question
                .value(Quantity.RESTRICTED_TIER_1, inputs.item(Item.RESTRICTED_TIER_1))
                .value(Quantity.UNRESTRICTED_TIER_1, unrestrictedTier1()));
  }

  private Figure eligibleTier2() {
    return basis.decide(
        "own-funds.eligible-scr.tier-2",
        Quantity.ELIGIBLE_TIER_2,
        question -> withTier2(question).value(Quantity.SCR, requirements.scr()));
  }

  private Figure eligibleTier3() {
    Figure available =
        basis.decide(
            "own-funds.tier-3",
            Quantity.TIER_3,
            question ->
                question
                    .value(Quantity.TIER_3_DEBT, inputs.item(Item.TIER_3))
                    .value(Quantity.DEFERRED_TAX, balanceSheet.deferredTax()));
    return basis.decide(
        "own-funds.eligible-scr.tier-3",
        Quantity.ELIGIBLE_TIER_3,
        question ->
            question
                .value(Quantity.TIER_3, available)
                .value(Quantity.ELIGIBLE_TIER_2, eligibleTier2())
                .value(Quantity.SCR, requirements.scr()));
  }

  private Question withTier2(Question question) {
    return question
        .value(Quantity.TIER_2, inputs.item(Item.TIER_2))
        .value(Quantity.RESTRICTED_TIER_1, inputs.item(Item.RESTRICTED_TIER_1))
        .value(Quantity.ELIGIBLE_RESTRICTED_TIER_1, eligibleRestrictedTier1());
  }
}
