package dev.ballast.capital.scr;

import dev.ballast.facts.Bucket;
import dev.ballast.facts.CollateralRelief;
import dev.ballast.facts.EquityHolding;
import dev.ballast.facts.Issuer;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.RiskClass;
import dev.ballast.facts.Secured;
import dev.ballast.facts.SpreadStress;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Memo;
import dev.ballast.figure.Scope;
import dev.ballast.ids.AssetIds;
import dev.ballast.model.Asset;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Answer;
import dev.ballast.regime.engine.Decided;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.Bonds;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.ShockSizes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The losses that depend on the assets alone, and so are the same on every basis. */
public final class AssetRisks {
  private final CloseContext context;
  private final Bonds bonds;
  private final AssetBuckets buckets;
  private final Supplier<DeductedShares> deducted;
  private final Memo<Bucket, Memo<Terms, SpreadShock>> spreadShocks = new Memo<>();
  private final Memo<Scope, DerivativeDefaults> derivativeDefaults = new Memo<>();

  /** What can give the bonds of one bucket different shocks. */
  private record Terms(Issuer issuer, boolean secured) {}

  private record SpreadShock(
      Decided<SpreadStress> stress, Optional<Decided<CollateralRelief>> relief) {
    /** The share of its value that a bond loses. */
    double of(Bond bond) {
      double shock = bond.spreadLoss(stress.fact()::at);
      return relief.isEmpty()
          ? shock
          : relief.get().fact().at(shock, bond.asset().collateral() / bond.asset().marketValue());
    }

    Grounds grounds() {
      return stress.grounds().and(relief.map(Decided::grounds).orElse(Grounds.NONE));
    }
  }

  public AssetRisks(CloseContext context, Bonds bonds) {
    this(context, bonds, () -> DeductedShares.NONE);
  }

  /**
   * {@code deducted} is called only for market risk, because the deduction rests on the risk
   * margin.
   */
  public AssetRisks(CloseContext context, Bonds bonds, Supplier<DeductedShares> deducted) {
    this.deducted = Memo.once(deducted);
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
    return new Concentration(context, buckets, deducted.get()).charge();
  }

  /**
   * Unlike the rest, these depend on the basis. They are kept because the templates need them
   * again, and each netting set takes several questions to the rules.
   */
  DerivativeDefaults derivativeDefaults(Basis basis) {
    return derivativeDefaults.get(basis.scope(), () -> new DerivativeDefaults(basis, this));
  }

  /** What one bond adds to {@link #spread}: nothing if the loss of its class is given. */
  public double partOfSpread(Bond bond) {
    Bucket bucket = buckets.of(bond.asset());
    return !context.figures().isCalculated(spreadId(bucket))
        ? 0
        : context.converted(
            spreadLoss(bond, bucket, spreadShocks.get(bucket, Memo::new)), bond.asset().currency());
  }

  /** Each holding's marginal share of the calculated concentration charge, by its id. */
  public Map<String, Double> partsOfConcentration() {
    return new Concentration(context, buckets, deducted.get()).parts();
  }

  /** The market value of a class of the undertaking's own assets. */
  public Figure value(RiskClass riskClass) {
    FigureId id = AssetIds.HOLDINGS.of(Names.of(riskClass));
    String what = Names.of(riskClass) + " that is not unit-linked";
    return riskClass.bearsDefaultRisk()
        ? context.marketValue(id, what, () -> buckets.in(riskClass))
        : retained(id, what, () -> buckets.in(riskClass));
  }

  private Figure retained(FigureId id, String what, Supplier<Rows<Asset>> assets) {
    return context
        .figures()
        .get(
            id,
            () ->
                context
                    .total(
                        "market value of " + what,
                        deducted.get().retained(assets.get()),
                        Asset::currency,
                        Asset::marketValue)
                    .on(deducted.get().grounds()));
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
                        retained(
                            AssetIds.HOLDINGS.of(keys),
                            name + " that is not unit-linked",
                            () -> rows))
                    .value(Quantity.SYMMETRIC_ADJUSTMENT, ShockSizes.symmetricAdjustment(context)));
  }

  private Figure spreadLoss(Bucket bucket, Rows<Bond> rows) {
    return context
        .figures()
        .get(
            spreadId(bucket),
            () -> {
              Memo<Terms, SpreadShock> shocks = spreadShocks.get(bucket, Memo::new);
              Derivation loss =
                  context.total(
                      "sum of market value x the table's stress at each bond's modified duration",
                      rows,
                      bond -> bond.asset().currency(),
                      bond -> spreadLoss(bond, bucket, shocks));
              return loss.on(deducted.get().grounds())
                  .on(
                      Grounds.all(
                          shocks.known().values().stream().map(SpreadShock::grounds).toList()));
            });
  }

  private static FigureId spreadId(Bucket bucket) {
    return AssetIds.BUCKET_SPREAD_LOSS.of(Names.of(bucket.riskClass()), AssetBuckets.step(bucket));
  }

  /** In the bond's own currency. */
  private double spreadLoss(Bond bond, Bucket bucket, Memo<Terms, SpreadShock> shocks) {
    Asset asset = bond.asset();
    Terms terms =
        new Terms(
            AssetBuckets.issuer(asset, bucket),
            asset.collateral() > 0 && !bucket.riskClass().bearsDefaultRisk());
    return deducted.get().retained(asset) * shocks.get(terms, () -> shock(bucket, terms)).of(bond);
  }

  private SpreadShock shock(Bucket bucket, Terms terms) {
    Answer answer =
        buckets.ask(
            Topic.SPREAD_RISK,
            bucket,
            terms.secured() ? List.of(terms.issuer(), new Secured()) : List.of(terms.issuer()));
    return new SpreadShock(answer.one(SpreadStress.class), answer.ifAny(CollateralRelief.class));
  }
}
