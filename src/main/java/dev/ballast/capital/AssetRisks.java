package dev.ballast.capital;

import dev.ballast.facts.Bucket;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.RiskClass;
import dev.ballast.facts.SpreadStress;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.model.Item;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.regime.Decided;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.Inputs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The charges that depend on the assets alone, and so are the same on every basis. */
public final class AssetRisks {
  private final Inputs inputs;
  private final Rows<Bond> bonds;
  private final AssetBuckets buckets;

  public AssetRisks(Inputs inputs, Rows<Bond> bonds) {
    this.inputs = inputs;
    this.bonds = bonds;
    this.buckets = new AssetBuckets(inputs);
  }

  Figure equity() {
    return inputs
        .rules()
        .figure(
            "charge.equity",
            Quantity.EQUITY_CHARGE,
            question ->
                question
                    .value(
                        Quantity.STATED_SYMMETRIC_ADJUSTMENT,
                        inputs.item(Item.SYMMETRIC_ADJUSTMENT))
                    .value(Quantity.TYPE_1_EQUITY, equity(RiskClass.EQUITY_TYPE_1, false))
                    .value(Quantity.TYPE_1_LONG_TERM_EQUITY, equity(RiskClass.EQUITY_TYPE_1, true))
                    .value(Quantity.TYPE_2_EQUITY, equity(RiskClass.EQUITY_TYPE_2, false))
                    .value(
                        Quantity.TYPE_2_LONG_TERM_EQUITY, equity(RiskClass.EQUITY_TYPE_2, true)));
  }

  Figure property() {
    return inputs
        .rules()
        .figure(
            "charge.property",
            Quantity.PROPERTY_CHARGE,
            question ->
                question.value(
                    Quantity.PROPERTY,
                    inputs.marketValue(
                        "assets.property", "property", buckets.in(RiskClass.PROPERTY))));
  }

  Figure spread() {
    return inputs
        .figures()
        .get(
            "charge.spread",
            () -> {
              List<Figure> losses = new ArrayList<>();
              bonds
                  .by(bond -> buckets.of(bond.asset()))
                  .forEach((bucket, rows) -> losses.add(spreadLoss(bucket, rows)));
              losses.sort(Comparator.comparing(Figure::id));
              return Derivation.sum(
                      "sum of the losses on each class and step of bonds and loans", losses)
                  .citing("Delegated Regulation 2015/35 Arts 175 and 176")
                  .citing(bonds.citation());
            });
  }

  Figure concentration() {
    return inputs
        .figures()
        .get("charge.concentration", () -> new Concentration(inputs, buckets).charge());
  }

  Figure counterpartyDefault() {
    return inputs
        .rules()
        .figure(
            "charge.default", Quantity.DEFAULT_CHARGE, new DefaultRisk(inputs, buckets)::describe);
  }

  private Figure equity(RiskClass type, boolean longTerm) {
    String name = Names.of(type) + (longTerm ? "-long-term" : "");
    return inputs.marketValue(
        "assets." + name,
        name + " that is not unit-linked",
        buckets.in(type).where(asset -> asset.longTerm() == longTerm));
  }

  private Figure spreadLoss(Bucket bucket, Rows<Bond> rows) {
    Decided<SpreadStress> stress = buckets.decide(bucket, SpreadStress.class);
    return inputs
        .figures()
        .get(
            "charge.spread." + AssetBuckets.name(bucket),
            () ->
                inputs
                    .total(
                        "sum of market value x the table's stress at each bond's modified duration",
                        rows,
                        bond -> bond.asset().currency(),
                        bond ->
                            bond.asset().marketValue() * stress.fact().at(bond.modifiedDuration()))
                    .on(stress.grounds()));
  }
}
