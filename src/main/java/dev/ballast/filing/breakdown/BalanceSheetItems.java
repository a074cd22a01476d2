package dev.ballast.filing.breakdown;

import static java.util.Objects.requireNonNull;

import dev.ballast.capital.scr.Responses;
import dev.ballast.facts.BalanceSheetHeading;
import dev.ballast.facts.BalanceSheetPlace;
import dev.ballast.facts.ReportedAsset;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Memo;
import dev.ballast.figure.Unit;
import dev.ballast.ids.AssetIds;
import dev.ballast.ids.DerivativeIds;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.PositionIds;
import dev.ballast.ids.TemplateIds;
import dev.ballast.model.Asset;
import dev.ballast.model.Derivative;
import dev.ballast.model.Item;
import dev.ballast.model.Names;
import dev.ballast.model.Particulars;
import dev.ballast.model.Rows;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Derivatives;
import dev.ballast.valuation.SubordinatedDebts;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The balance sheet split into its reporting headings. */
final class BalanceSheetItems {

  private final Breakdown breakdown;
  private final CloseContext context;
  private final Memo<ReportedAsset, Decided<BalanceSheetPlace>> places = new Memo<>();

  BalanceSheetItems(Breakdown breakdown) {
    this.breakdown = breakdown;
    this.context = breakdown.basis().context();
  }

  void add() {
    Optional<Figure> linked = linkedDerivatives();
    if (!context.holdings().isAbsent() && !context.figures().isGiven(AssetIds.ASSETS.of())) {
      breakdown.attempt(() -> investments(linked));
    } else {
      breakdown.nil(breakdown.id(TemplateIds.OVERDRAFTS));
    }
    breakdown.put(
        breakdown.id(TemplateIds.DEFERRED_TAX_ASSETS),
        () -> deferredTax(-1, "the net deferred tax, if it is an asset"));
    breakdown.put(
        breakdown.id(TemplateIds.DEFERRED_TAX_LIABILITIES),
        () -> deferredTax(1, "the net deferred tax, if it is a liability"));
    // If the excess of assets is given, total assets less total liabilities may not equal it.
    if (breakdown.isCalculated(PositionIds.EXCESS_BEFORE_TAX)
        && !breakdown.basis().isGiven(PositionIds.EXCESS_OF_ASSETS)
        && !breakdown.basis().isGiven(PositionIds.BASIC_OWN_FUNDS)) {
      totals();
    }
  }

  private void investments(Optional<Figure> linked) {
    Rows<Asset> all = context.holdings().onBalanceSheet();
    Rows<Asset> overdrafts = all.where(asset -> asset.marketValue() < 0);
    breakdown.put(
        breakdown.id(TemplateIds.OVERDRAFTS),
        !overdrafts.isEmpty(),
        () ->
            context.total(
                "what is owed on the overdrafts in the assets table",
                overdrafts,
                Asset::currency,
                asset -> -asset.marketValue()));
    Map<BalanceSheetHeading, Rows<Asset>> held =
        all.where(asset -> asset.marketValue() >= 0).by(asset -> place(asset).fact().heading());
    for (BalanceSheetHeading heading : BalanceSheetHeading.values()) {
      Rows<Asset> rows = held.get(heading);
      if (heading == BalanceSheetHeading.UNIT_LINKED && linked.isPresent()) {
        Derivation others =
            rows == null
                ? Derivation.sum("", List.of())
                : context.total("", rows, Asset::currency, Asset::marketValue);
        breakdown.put(
            breakdown.id(TemplateIds.HEADING, Names.of(heading)),
            () ->
                Responses.plus(
                    others,
                    List.of(Derivation.sum("", List.of(linked.get()))),
                    "market value of the unit-linked assets and derivatives"));
        continue;
      }
      breakdown.put(
          breakdown.id(TemplateIds.HEADING, Names.of(heading)),
          rows != null,
          () ->
              context
                  .total(
                      "market value of the assets under this heading",
                      requireNonNull(rows),
                      Asset::currency,
                      Asset::marketValue)
                  .on(
                      Decided.groundsOf(
                          places.known().values().stream()
                              .filter(place -> place.fact().heading() == heading)
                              .toList())));
    }
  }

  private void totals() {
    derivatives(TemplateIds.DERIVATIVE_ASSETS, 1);
    derivatives(TemplateIds.DERIVATIVE_LIABILITIES, -1);
    FigureId recoverables = breakdown.id(LiabilityIds.RECOVERABLES);
    if (!breakdown.has(recoverables)) {
      breakdown.nil(recoverables);
    }
    SubordinatedDebts debts = new SubordinatedDebts(breakdown.basis().valuation());
    breakdown.put(
        breakdown.id(TemplateIds.OTHER_SUBORDINATED_DEBT),
        !debts.outsideOwnFunds().isEmpty(),
        () ->
            Derivation.sum(
                "the subordinated debt that is not own funds",
                List.of(debts.tier(SubordinatedDebt.Tier.NONE))));
    breakdown.put(
        breakdown.id(TemplateIds.TOTAL_ASSETS),
        () ->
            total(
                "investments + other assets + recoverables + derivatives + deferred tax",
                List.of(
                    breakdown.need(AssetIds.ASSETS.of()),
                    context.item(Item.OTHER_ASSETS),
                    breakdown.own(TemplateIds.DEFERRED_TAX_ASSETS)),
                LiabilityIds.RECOVERABLES,
                TemplateIds.DERIVATIVE_ASSETS,
                DerivativeIds.LINKED,
                TemplateIds.OVERDRAFTS));
    breakdown.put(
        breakdown.id(TemplateIds.TOTAL_LIABILITIES),
        () ->
            total(
                "technical provisions + other liabilities + subordinated debt + derivatives +"
                    + " deferred tax",
                List.of(
                    breakdown.own(PositionIds.TECHNICAL_PROVISIONS),
                    context.item(Item.OTHER_LIABILITIES),
                    breakdown.own(PositionIds.SUBORDINATED_DEBT),
                    breakdown.own(TemplateIds.DEFERRED_TAX_LIABILITIES)),
                TemplateIds.OTHER_SUBORDINATED_DEBT,
                TemplateIds.DERIVATIVE_LIABILITIES,
                TemplateIds.OVERDRAFTS));
  }

  private Derivation total(String formula, List<Figure> always, FigureKind... ifHeld) {
    return Derivation.sum(
        formula + (breakdown.has(breakdown.id(TemplateIds.OVERDRAFTS)) ? " + overdrafts" : ""),
        Stream.concat(
                always.stream(),
                Stream.of(ifHeld).map(breakdown::id).filter(breakdown::has).map(breakdown::need))
            .toList());
  }

  /** These stand net among the unit-linked assets, not with the other derivatives. */
  private Optional<Figure> linkedDerivatives() {
    Rows<Derivative> rows =
        Derivatives.onBalanceSheet(context.subject()).where(Derivative::unitLinked);
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            breakdown.figure(
                breakdown.id(DerivativeIds.LINKED),
                () ->
                    Derivation.of(
                            rows.sum(Derivative::marketValue),
                            Unit.AMOUNT,
                            "net market value of the unit-linked derivatives")
                        .citing(rows.citation())));
  }

  private void derivatives(FigureKind kind, int sign) {
    Rows<Derivative> rows =
        Derivatives.onBalanceSheet(context.subject())
            .where(row -> !row.unitLinked() && sign * row.marketValue() > 0);
    breakdown.put(
        breakdown.id(kind),
        !rows.isEmpty(),
        () ->
            Derivation.of(
                    sign * rows.sum(Derivative::marketValue),
                    Unit.AMOUNT,
                    "market value of the derivatives that are "
                        + (sign > 0 ? "assets" : "liabilities"))
                .citing(rows.citation()));
  }

  private Derivation deferredTax(int sign, String formula) {
    Figure net = breakdown.own(PositionIds.DEFERRED_TAX);
    return Derivation.of(Math.max(sign * net.value(), 0), Unit.AMOUNT, formula).from(net);
  }

  /**
   * Finds an asset's heading. The rules are asked once for each distinct kind of asset, not for
   * each row.
   */
  private Decided<BalanceSheetPlace> place(Asset asset) {
    boolean coded = asset.cic().length() == 4;
    ReportedAsset kind =
        new ReportedAsset(
            asset.assetClass(),
            coded ? asset.cic().substring(0, 2) : "",
            coded ? asset.cic().substring(2) : "",
            asset.unitLinked(),
            asset.strategic()
                || asset.particulars().participation() != Particulars.Participation.NO);
    return places.get(
        kind,
        () ->
            context
                .rules()
                .ask(
                    Topic.BALANCE_SHEET_HEADINGS,
                    "the asset " + asset.id(),
                    question -> question.fact(kind))
                .one(BalanceSheetPlace.class));
  }
}
