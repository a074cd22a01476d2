package dev.ballast.capital.scr;

import dev.ballast.facts.Bucket;
import dev.ballast.facts.EquityHolding;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.RiskClass;
import dev.ballast.facts.SpreadStress;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.ids.AssetIds;
import dev.ballast.model.Asset;
import dev.ballast.model.Item;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.Bonds;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The losses that depend on the assets alone, and so are the same on every basis. */
public final class AssetRisks {
  private final CloseContext context;
  private final Bonds bonds;
  private final AssetBuckets buckets;

  public AssetRisks(CloseContext context, Bonds bonds) {
    this.context = context;
    this.bonds = bonds;
    this.buckets = new AssetBuckets(context);
  }

  public AssetBuckets buckets() {
    return buckets;
  }

  public boolean holds(RiskClass riskClass) {
    return !buckets.in(riskClass).isEmpty();
  }

  /**
   * The loss on one type of equity. Type 2 includes both kinds of infrastructure equity, because
   * the law adds their losses to it.
   */
  public Figure equity(boolean type1) {
    return context
        .figures()
        .get(
            AssetIds.EQUITY_TYPE_LOSS.of(
                Names.of(type1 ? RiskClass.EQUITY_TYPE_1 : RiskClass.EQUITY_TYPE_2)),
            () -> {
              List<Figure> losses = new ArrayList<>();
              for (RiskClass riskClass :
                  type1
                      ? List.of(RiskClass.EQUITY_TYPE_1)
                      : List.of(
                          RiskClass.EQUITY_TYPE_2,
                          RiskClass.INFRASTRUCTURE_EQUITY,
                          RiskClass.INFRASTRUCTURE_CORPORATE_EQUITY)) {
                buckets
                    .in(riskClass)
                    .by(asset -> new EquityHolding(riskClass, asset.longTerm(), asset.strategic()))
                    .forEach((holding, rows) -> losses.add(equityLoss(holding, rows)));
              }
              losses.sort(Comparator.comparing(Figure::id));
              return Derivation.sum("sum of the losses on each kind of holding", losses)
                  .citing("Delegated Regulation 2015/35 Art 168(4)")
                  .citing(context.subject().assets().source().cite("all rows"));
            });
  }

  public Figure property() {
    return context
        .rules()
        .figure(
            Topic.PROPERTY_RISK,
            AssetIds.PROPERTY_LOSS.of(),
            Quantity.PROPERTY_CHARGE,
            question -> question.value(Quantity.PROPERTY, value(RiskClass.PROPERTY)));
  }

  Figure intangible() {
    return context
        .rules()
        .figure(
            Topic.INTANGIBLE_RISK,
            AssetIds.INTANGIBLE_LOSS.of(),
            Quantity.INTANGIBLE_CHARGE,
            question -> question.value(Quantity.INTANGIBLES, value(RiskClass.INTANGIBLE)));
  }

  public Figure spread() {
    return context
        .figures()
        .get(
            AssetIds.SPREAD_LOSS.of(),
            () -> {
              List<Figure> losses = new ArrayList<>();
              bonds
                  .all()
                  .by(bond -> buckets.of(bond.asset()))
                  .forEach((bucket, rows) -> losses.add(spreadLoss(bucket, rows)));
              losses.sort(Comparator.comparing(Figure::id));
              return Derivation.sum(
                      "sum of the losses on each class and step of bonds and loans", losses)
                  .citing("Delegated Regulation 2015/35 Arts 175 and 176")
                  .citing(bonds.all().citation());
            });
  }

  Figure concentration() {
    return new Concentration(context, buckets).charge();
  }

  /** The market value of a class of the undertaking's own assets. */
  public Figure value(RiskClass riskClass) {
    return context.marketValue(
        AssetIds.HOLDINGS.of(Names.of(riskClass)),
        Names.of(riskClass) + " that is not unit-linked",
        () -> buckets.in(riskClass));
  }

  private Figure equityLoss(EquityHolding holding, Rows<Asset> rows) {
    String[] keys = {
      Names.of(holding.riskClass()),
      holding.strategic() ? "strategic" : "",
      holding.longTerm() ? "long-term" : ""
    };
    String name = Stream.of(keys).filter(key -> !key.isEmpty()).collect(Collectors.joining("-"));
    return context
        .rules()
        .figure(
            Topic.EQUITY_RISK,
            AssetIds.EQUITY_LOSS.of(keys),
            Quantity.EQUITY_LOSS,
            question ->
                question
                    .fact(holding, buckets.grounds(rows))
                    .value(
                        Quantity.EQUITY,
                        context.marketValue(
                            AssetIds.HOLDINGS.of(keys),
                            name + " that is not unit-linked",
                            () -> rows))
                    .value(
                        Quantity.SYMMETRIC_ADJUSTMENT,
                        context
                            .rules()
                            .figure(
                                Topic.SYMMETRIC_ADJUSTMENT,
                                AssetIds.SYMMETRIC_ADJUSTMENT.of(),
                                Quantity.SYMMETRIC_ADJUSTMENT,
                                inner ->
                                    inner.value(
                                        Quantity.STATED_SYMMETRIC_ADJUSTMENT,
                                        context.item(Item.SYMMETRIC_ADJUSTMENT)))));
  }

  private Figure spreadLoss(Bucket bucket, Rows<Bond> rows) {
    return context
        .figures()
        .get(
            AssetIds.BUCKET_SPREAD_LOSS.of(Names.of(bucket.riskClass()), AssetBuckets.step(bucket)),
            () -> {
              Decided<SpreadStress> stress =
                  buckets.decide(Topic.SPREAD_RISK, bucket, SpreadStress.class);
              return context
                  .total(
                      "sum of market value x the table's stress at each bond's modified duration",
                      rows,
                      bond -> bond.asset().currency(),
                      bond ->
                          bond.asset().marketValue() * stress.fact().at(bond.modifiedDuration()))
                  .on(stress.grounds());
            });
  }
}
