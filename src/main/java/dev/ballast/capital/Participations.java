package dev.ballast.capital;

import static java.util.Objects.requireNonNull;

import dev.ballast.capital.scr.DeductedShares;
import dev.ballast.facts.DeductedCapital;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.Stake;
import dev.ballast.facts.StakeDeduction;
import dev.ballast.facts.StakeLimit;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Memo;
import dev.ballast.ids.PositionIds;
import dev.ballast.model.Asset;
import dev.ballast.model.IssuerType;
import dev.ballast.model.Names;
import dev.ballast.model.Particulars.CapitalTier;
import dev.ballast.model.Particulars.Participation;
import dev.ballast.model.Permission;
import dev.ballast.model.Rows;
import dev.ballast.model.Sector;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.regime.engine.Question;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.SubordinatedDebts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The deduction from own funds, on one basis, for participations in financial and credit
 * institutions.
 */
final class Participations {
  private final Basis basis;
  private final CloseContext context;
  private final Supplier<Figure> tier1;
  private final SubordinatedDebts debts;
  private final Supplier<Map<String, Rows<Asset>>> stakes = Memo.once(this::findStakes);
  private final Supplier<DeductedShares> shares = Memo.once(this::decideShares);

  /** {@code tier1} is unrestricted tier 1 before the deduction. */
  Participations(Basis basis, Supplier<Figure> tier1) {
    this.basis = basis;
    this.context = basis.context();
    this.tier1 = tier1;
    this.debts = new SubordinatedDebts(basis.valuation());
  }

  /** Whether the undertaking has a participation in a bank, so that there may be a deduction. */
  boolean apply() {
    return stakes.get().values().stream().anyMatch(Participations::isBank);
  }

  DeductedShares shares() {
    return apply() ? shares.get() : DeductedShares.NONE;
  }

  /** Lets the rules query participations whose kind the case does not state. */
  void review() {
    if (!stakes.get().isEmpty()) {
      requireNonNull(shares.get());
    }
  }

  Figure total() {
    return basis.figure(
        PositionIds.PARTICIPATIONS,
        () ->
            Derivation.sum(
                "the deductions from each tier",
                List.of(
                    offTier1(),
                    offDebt(SubordinatedDebt.Tier.RESTRICTED_TIER_1),
                    offDebt(SubordinatedDebt.Tier.TIER_2))));
  }

  Figure offTier1() {
    return basis.decide(
        Topic.PARTICIPATIONS,
        PositionIds.PARTICIPATIONS_OFF_TIER_1,
        Quantity.DEDUCTED_FROM_TIER_1,
        this::describeTiers);
  }

  /** Restricted tier 1 or tier 2, after any deduction. */
  Figure debt(SubordinatedDebt.Tier tier) {
    return !apply()
        ? debts.tier(tier)
        : basis.figure(
            basis.id(PositionIds.DEBT_AFTER_PARTICIPATIONS, Names.of(tier)),
            () ->
                Derivation.difference(
                    "the tier's debt - the deduction for participations",
                    List.of(debts.tier(tier)),
                    List.of(offDebt(tier))));
  }

  private Figure offDebt(SubordinatedDebt.Tier tier) {
    return basis.decide(
        Topic.PARTICIPATIONS,
        basis.id(PositionIds.PARTICIPATIONS_OFF_DEBT, Names.of(tier)),
        tier == SubordinatedDebt.Tier.TIER_2
            ? Quantity.DEDUCTED_FROM_TIER_2
            : Quantity.DEDUCTED_FROM_RESTRICTED_TIER_1,
        this::describeTiers);
  }

  private void describeTiers(Question question) {
    Figure restricted = debts.tier(SubordinatedDebt.Tier.RESTRICTED_TIER_1);
    Figure tier2 = debts.tier(SubordinatedDebt.Tier.TIER_2);
    question.fact(
        new DeductedCapital(
            deducted(CapitalTier.NONE),
            deducted(CapitalTier.ADDITIONAL_TIER_1),
            deducted(CapitalTier.TIER_2),
            restricted.value(),
            tier2.value()),
        shares().grounds().and(Grounds.of(restricted, tier2)));
  }

  private double deducted(CapitalTier tier) {
    return stakes.get().values().stream()
        .mapToDouble(
            rows ->
                rows.where(asset -> asset.particulars().capitalTier() == tier)
                    .sum(
                        asset ->
                            context.value(asset)
                                * shares().byAsset().getOrDefault(asset.id(), 0.0)))
        .sum();
  }

  private DeductedShares decideShares() {
    Figure limit = tier1.get();
    Map<String, Decided<StakeDeduction>> decided =
        context
            .rules()
            .ask(
                Topic.PARTICIPATIONS,
                "the participations",
                question -> {
                  question.context(
                      new StakeLimit(
                          limit.value(),
                          context.byNow(Permission.PARTICIPATIONS_PERMITTED).isPresent()),
                      Grounds.of(limit));
                  stakes
                      .get()
                      .forEach(
                          (name, rows) ->
                              question.context(
                                  new Stake(
                                      name,
                                      rows.sum(context::value),
                                      isBank(rows),
                                      rows.items().stream()
                                          .anyMatch(
                                              asset ->
                                                  asset.particulars().participation()
                                                      == Participation.CONSOLIDATED)),
                                  Grounds.citing(rows.citation())));
                })
            .byKey(StakeDeduction.class, StakeDeduction::name);
    Map<String, Double> byAsset = new HashMap<>();
    decided.forEach(
        (name, deduction) ->
            requireNonNull(stakes.get().get(name))
                .items()
                .forEach(asset -> byAsset.put(asset.id(), deduction.fact().share())));
    return new DeductedShares(byAsset, Decided.groundsOf(decided.values()));
  }

  /**
   * The shares and capital instruments held in each related undertaking that is or may be a bank.
   * Given basic own funds are already net of any deduction.
   */
  private Map<String, Rows<Asset>> findStakes() {
    if (!context.rules().has(Topic.PARTICIPATIONS)
        || basis.isGiven(PositionIds.BASIC_OWN_FUNDS)
        || context.subject().assets().items().stream().noneMatch(Participations::mayBeStake)) {
      return Map.of();
    }
    Set<String> issuers =
        context.ownAssets().items().stream()
            .filter(Participations::mayBeStake)
            .map(Asset::issuer)
            .collect(Collectors.toSet());
    return context
        .ownAssets()
        .where(
            asset ->
                issuers.contains(asset.issuer())
                    && (asset.assetClass().isEquity()
                        || asset.particulars().capitalTier() != CapitalTier.NONE))
        .by(Asset::issuer);
  }

  private static boolean mayBeStake(Asset asset) {
    IssuerType type = asset.particulars().issuerType();
    return (asset.strategic() || asset.particulars().participation() != Participation.NO)
        && (type == IssuerType.BANK
            || (type == IssuerType.UNSTATED && asset.sector() == Sector.FINANCIAL));
  }

  private static boolean isBank(Rows<Asset> stake) {
    return stake.items().stream()
        .anyMatch(asset -> asset.particulars().issuerType() == IssuerType.BANK);
  }
}
