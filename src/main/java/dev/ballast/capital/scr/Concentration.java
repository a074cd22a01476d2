package dev.ballast.capital.scr;

import dev.ballast.facts.Bucket;
import dev.ballast.facts.ConcentrationClass;
import dev.ballast.facts.ConcentrationLimit;
import dev.ballast.facts.NameKind;
import dev.ballast.facts.SingleName;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Memo;
import dev.ballast.figure.Unit;
import dev.ballast.model.Asset;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Rows;
import dev.ballast.regime.engine.Decided;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Market risk concentration. Only a name that bears a charge gets a figure. */
final class Concentration {
  /** An average of equal steps must not be rounded up for its binary noise. */
  private static final int STEP_DECIMALS = 9;

  private final CloseContext context;
  private final AssetBuckets buckets;
  private final Memo<Bucket, Decided<ConcentrationClass>> classes = new Memo<>();
  private final Memo<SingleName, Decided<ConcentrationLimit>> limits = new Memo<>();

  private record Name(NameKind kind, String name) {}

  private record Holding(Asset asset, double value, Decided<ConcentrationClass> decided) {
    /** Two buildings, or two governments, are two names whatever group they are put in. */
    Name name() {
      NameKind kind = decided.fact().kind();
      return new Name(
          kind,
          kind == NameKind.CORPORATE || kind == NameKind.COVERED_BONDS
              ? asset.issuerGroup()
              : asset.issuer());
    }
  }

  Concentration(CloseContext context, AssetBuckets buckets) {
    this.context = context;
    this.buckets = buckets;
  }

  Derivation charge() {
    Rows<Holding> counted =
        context
            .ownAssets()
            .map(this::holding)
            .where(held -> held.decided().fact().kind() != NameKind.EXCLUDED);
    Figure base =
        context.marketValue(
            "assets.concentration-base",
            "the assets that count for concentration",
            () -> counted.map(Holding::asset));
    List<Figure> charges = new ArrayList<>();
    counted
        .where(held -> held.asset().marketValue() > 0)
        .by(Holding::name)
        .forEach((name, rows) -> charge(name, rows, base).ifPresent(charges::add));
    charges.sort(Comparator.comparing(Figure::id));
    double squares = charges.stream().mapToDouble(charge -> charge.value() * charge.value()).sum();
    return Derivation.of(
            Math.sqrt(squares),
            Unit.AMOUNT,
            "square root of the sum of the squares of the charges of the names above their"
                + " thresholds")
        .from(base)
        .from(charges)
        .citing("Delegated Regulation 2015/35 Art 183 (the formula is recalled)")
        .on(Decided.groundsOf(limits.known().values()));
  }

  private Optional<Figure> charge(Name name, Rows<Holding> rows, Figure base) {
    double exposure = rows.sum(Holding::value);
    double step =
        Numbers.round(
            rows.sum(held -> held.value() * held.decided().fact().step()) / exposure,
            STEP_DECIMALS);
    SingleName single = new SingleName(name.kind(), step);
    Decided<ConcentrationLimit> decided =
        limits.get(
            single,
            () ->
                context
                    .rules()
                    .ask("the name " + name.name(), question -> question.fact(single))
                    .one(ConcentrationLimit.class));
    ConcentrationLimit limit = decided.fact();
    double charge = limit.factor() * Math.max(exposure - limit.threshold() * base.value(), 0);
    if (charge == 0) {
      return Optional.empty();
    }
    String id = Names.of(name.kind()) + "." + name.name();
    String formula =
        "%s x (exposure - %s x the assets that count), at an average step of %s"
            .formatted(
                Numbers.percent(limit.factor()),
                Numbers.percent(limit.threshold()),
                Numbers.brief(step, 4));
    return Optional.of(
        context
            .figures()
            .get(
                "charge.concentration." + id,
                () ->
                    Derivation.of(charge, Unit.AMOUNT, formula)
                        .from(
                            context
                                .figures()
                                .fixed(
                                    "assets.name." + id,
                                    () ->
                                        context.total(
                                            "market value of this name's exposures",
                                            rows.map(Holding::asset),
                                            Asset::currency,
                                            Asset::marketValue)),
                            base)
                        .on(decided.grounds())
                        .on(Decided.groundsOf(rows.by(Holding::decided).keySet()))));
  }

  private Holding holding(Asset asset) {
    Bucket bucket = buckets.of(asset);
    return new Holding(
        asset,
        context.value(asset),
        classes.get(bucket, () -> buckets.decide(bucket, ConcentrationClass.class)));
  }
}
