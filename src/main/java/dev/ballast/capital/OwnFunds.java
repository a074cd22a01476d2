package dev.ballast.capital;

import dev.ballast.capital.scr.DeductedShares;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Unit;
import dev.ballast.ids.PositionIds;
import dev.ballast.model.Item;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Question;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.SubordinatedDebts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Own funds on one basis: the amount in each tier, and how much of it is eligible. */
final class OwnFunds {
  private static final String LIMITS = "Directive 2009/138/EC Art 98";

  /** Two amounts that were rounded to thousands for a filing still agree within this. */
  private static final double ROUNDING = 4000;

  private final Basis basis;
  private final CloseContext context;
  private final BalanceSheet balanceSheet;
  private final SubordinatedDebts debts;
  private final Participations participations;
  private final Supplier<Figure> scr;
  private final Supplier<Figure> mcr;

  OwnFunds(Basis basis, BalanceSheet balanceSheet, Supplier<Figure> scr, Supplier<Figure> mcr) {
    this.basis = basis;
    this.context = basis.context();
    this.balanceSheet = balanceSheet;
    this.debts = new SubordinatedDebts(basis.valuation());
    this.participations = new Participations(basis, this::tier1BeforeParticipations);
    this.scr = scr;
    this.mcr = mcr;
  }

  Map<FigureId, Supplier<Figure>> reported() {
    Map<FigureId, Supplier<Figure>> reported = new LinkedHashMap<>();
    reported.put(basis.id(PositionIds.BASIC_OWN_FUNDS), this::basic);
    reported.put(basis.id(PositionIds.RING_FENCED), balanceSheet::ringFenced);
    reported.put(basis.id(PositionIds.RECONCILIATION_RESERVE), this::reconciliationReserve);
    reported.put(basis.id(PositionIds.ANCILLARY), this::ancillary);
    reported.put(basis.id(PositionIds.ELIGIBLE_FOR_SCR), this::eligibleForScr);
    reported.put(basis.id(PositionIds.ELIGIBLE_TIER_1), this::eligibleTier1);
    reported.put(basis.id(PositionIds.ELIGIBLE_TIER_2), this::eligibleTier2);
    reported.put(basis.id(PositionIds.ELIGIBLE_TIER_3), this::eligibleTier3);
    reported.put(basis.id(PositionIds.ELIGIBLE_FOR_MCR), this::eligibleForMcr);
    return reported;
  }

  Figure eligibleForScr() {
    return basis.figure(
        PositionIds.ELIGIBLE_FOR_SCR,
        () ->
            Derivation.sum(
                    "the eligible parts of tiers 1, 2 and 3",
                    List.of(eligibleTier1(), eligibleTier2(), eligibleTier3()))
                .citing(LIMITS));
  }

  Figure eligibleForMcr() {
    return basis.figure(
        PositionIds.ELIGIBLE_FOR_MCR,
        () -> {
          Figure tier2 =
              basis.decide(
                  Topic.OWN_FUNDS,
                  PositionIds.TIER_2_FOR_MCR,
                  Quantity.MCR_TIER_2,
                  question -> withTier2(question).value(Quantity.MCR, mcr.get()));
          return Derivation.sum(
                  "the eligible parts of tiers 1 and 2", List.of(eligibleTier1(), tier2))
              .citing(LIMITS);
        });
  }

  DeductedShares deductedShares() {
    return participations.shares();
  }

  void reviewParticipations() {
    participations.review();
  }

  Figure unrestrictedTier1() {
    return !participations.apply()
        ? tier1BeforeParticipations()
        : basis.figure(
            PositionIds.UNRESTRICTED_TIER_1,
            () ->
                Derivation.difference(
                    "unrestricted tier 1 - the deduction for participations",
                    List.of(tier1BeforeParticipations()),
                    List.of(participations.offTier1())));
  }

  private Figure tier1BeforeParticipations() {
    refuseContradiction();
    return basis.decide(
        Topic.OWN_FUNDS,
        participations.apply()
            ? PositionIds.TIER_1_BEFORE_PARTICIPATIONS
            : PositionIds.UNRESTRICTED_TIER_1,
        Quantity.UNRESTRICTED_TIER_1,
        question ->
            question
                .value(Quantity.EXCESS_OF_ASSETS, balanceSheet.excessOfAssets())
                .value(Quantity.FORESEEABLE_DIVIDENDS, context.item(Item.FORESEEABLE_DIVIDENDS))
                .value(Quantity.OWN_SHARES, context.item(Item.OWN_SHARES))
                .value(Quantity.RING_FENCED, balanceSheet.ringFenced())
                .value(Quantity.DEFERRED_TAX, balanceSheet.deferredTax()));
  }

  private Figure basic() {
    return basis.figure(PositionIds.BASIC_OWN_FUNDS, this::basicFromExcess);
  }

  private Derivation basicFromExcess() {
    List<Figure> deducted =
        new ArrayList<>(
            List.of(
                context.item(Item.FORESEEABLE_DIVIDENDS),
                context.item(Item.OWN_SHARES),
                balanceSheet.ringFenced()));
    if (participations.apply()) {
      deducted.add(participations.total());
    }
    return Derivation.difference(
            "excess of assets + subordinated debt - foreseeable dividends - own shares -"
                + " ring-fenced items"
                + (participations.apply() ? " - participations" : ""),
            List.of(balanceSheet.excessOfAssets(), balanceSheet.debtInOwnFunds()),
            deducted)
        .citing("Directive 2009/138/EC Art 88");
  }

  /**
   * Refuses given basic own funds that contradict a given excess of assets. The tiers are
   * calculated from the excess, so the other figure would silently have no effect.
   */
  private void refuseContradiction() {
    if (basis.isGiven(PositionIds.BASIC_OWN_FUNDS)
        && basis.isGiven(PositionIds.EXCESS_OF_ASSETS)
        && Math.abs(basic().value() - basicFromExcess().value()) > ROUNDING) {
      throw new Refusal(
          Location.of(context.subject().given().source().file()),
          "%s is given as %s, but the given excess of assets and the case's own-funds section make it %s. Correct one, or give only one."
              .formatted(
                  basic().id(),
                  Unit.AMOUNT.format(basic().value()),
                  Unit.AMOUNT.format(basicFromExcess().value())));
    }
  }

  private Figure reconciliationReserve() {
    return basis.figure(
        PositionIds.RECONCILIATION_RESERVE,
        () ->
            Derivation.difference(
                    "unrestricted tier 1 - share capital - share premium - surplus funds",
                    List.of(tier1BeforeParticipations()),
                    Stream.of(Item.SHARE_CAPITAL, Item.SHARE_PREMIUM, Item.SURPLUS_FUNDS)
                        .map(context::item)
                        .toList())
                .citing("Delegated Regulation 2015/35 Art 70"));
  }

  private Figure ancillary() {
    return basis.figure(
        PositionIds.ANCILLARY,
        () ->
            Derivation.sum(
                    "the ancillary own funds in tiers 2 and 3",
                    List.of(
                        context.item(Item.ANCILLARY_TIER_2), context.item(Item.ANCILLARY_TIER_3)))
                .citing("Directive 2009/138/EC Art 89"));
  }

  private Figure eligibleTier1() {
    return basis.figure(
        PositionIds.ELIGIBLE_TIER_1,
        () ->
            Derivation.sum(
                "unrestricted tier 1 + the eligible part of restricted tier 1",
                List.of(unrestrictedTier1(), eligibleRestrictedTier1())));
  }

  private Figure eligibleRestrictedTier1() {
    return basis.decide(
        Topic.OWN_FUNDS,
        PositionIds.ELIGIBLE_RESTRICTED_TIER_1,
        Quantity.ELIGIBLE_RESTRICTED_TIER_1,
        question ->
            question
                .value(
                    Quantity.RESTRICTED_TIER_1,
                    participations.debt(SubordinatedDebt.Tier.RESTRICTED_TIER_1))
                .value(Quantity.UNRESTRICTED_TIER_1, unrestrictedTier1()));
  }

  private Figure eligibleTier2() {
    return basis.decide(
        Topic.OWN_FUNDS,
        PositionIds.ELIGIBLE_TIER_2,
        Quantity.ELIGIBLE_TIER_2,
        question ->
            withTier2(question)
                .value(Quantity.ANCILLARY_TIER_2, context.item(Item.ANCILLARY_TIER_2))
                .value(Quantity.SCR, scr.get()));
  }

  private Figure eligibleTier3() {
    return basis.decide(
        Topic.OWN_FUNDS,
        PositionIds.ELIGIBLE_TIER_3,
        Quantity.ELIGIBLE_TIER_3,
        question ->
            question
                .value(
                    Quantity.TIER_3,
                    basis.decide(
                        Topic.OWN_FUNDS,
                        PositionIds.TIER_3,
                        Quantity.TIER_3,
                        inner ->
                            inner
                                .value(
                                    Quantity.TIER_3_DEBT, debts.tier(SubordinatedDebt.Tier.TIER_3))
                                .value(Quantity.DEFERRED_TAX, balanceSheet.deferredTax())))
                .value(Quantity.ANCILLARY_TIER_3, context.item(Item.ANCILLARY_TIER_3))
                .value(Quantity.ELIGIBLE_TIER_2, eligibleTier2())
                .value(Quantity.SCR, scr.get()));
  }

  private Question withTier2(Question question) {
    return question
        .value(Quantity.TIER_2, participations.debt(SubordinatedDebt.Tier.TIER_2))
        .value(
            Quantity.RESTRICTED_TIER_1,
            participations.debt(SubordinatedDebt.Tier.RESTRICTED_TIER_1))
        .value(Quantity.ELIGIBLE_RESTRICTED_TIER_1, eligibleRestrictedTier1());
  }
}
