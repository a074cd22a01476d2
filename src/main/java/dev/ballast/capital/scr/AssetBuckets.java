package dev.ballast.capital.scr;

import dev.ballast.facts.Bucket;
import dev.ballast.facts.Country;
import dev.ballast.facts.CreditStep;
import dev.ballast.facts.Exposure;
import dev.ballast.facts.Guarantee;
import dev.ballast.facts.RiskClass;
import dev.ballast.facts.Treatment;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Memo;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Codes;
import dev.ballast.model.Infrastructure;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.valuation.CloseContext;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Groups the undertaking's own assets by the risk class that the rules assign. The rules are asked
 * once for each distinct kind of exposure, not for each row.
 */
public final class AssetBuckets {
  private final CloseContext context;
  private final Memo<Key, Bucket> buckets = new Memo<>();
  private final Map<Bucket, Set<Grounds>> grounds = new HashMap<>();
  private final Supplier<Map<RiskClass, Rows<Asset>>> byClass = Memo.once(this::split);

  /**
   * The attributes by which the rules classify an asset. The country matters only for government
   * debt.
   */
  private record Key(Asset asset) {
    String country() {
      return asset.assetClass() == AssetClass.GOVERNMENT ? asset.country() : "";
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key
          && asset.assetClass() == key.asset.assetClass()
          && asset.infrastructure() == key.asset.infrastructure()
          && asset.senior() == key.asset.senior()
          && asset.currency().equals(key.asset.currency())
          && country().equals(key.country())
          && asset.guarantor().equals(key.asset.guarantor())
          && asset.cic().equals(key.asset.cic())
          && asset.quality().rating().equals(key.asset.quality().rating())
          && Objects.equals(asset.quality().step(), key.asset.quality().step());
    }

    @Override
    public int hashCode() {
      int hash = 31 * asset.assetClass().hashCode() + asset.currency().hashCode();
      hash = 31 * hash + country().hashCode() + asset.cic().hashCode();
      return 31 * hash
          + asset.quality().rating().hashCode()
          + Objects.hashCode(asset.quality().step());
    }
  }

  AssetBuckets(CloseContext context) {
    this.context = context;
  }

  public Bucket of(Asset asset) {
    Key key = new Key(asset);
    return buckets.get(key, () -> classify(asset, key.country()));
  }

  Rows<Asset> in(RiskClass riskClass) {
    Rows<Asset> own = context.ownAssets();
    Rows<Asset> rows = byClass.get().get(riskClass);
    return rows != null ? rows : own.where(asset -> false);
  }

  /** The rules that put these assets in their classes. */
  Grounds grounds(Rows<Asset> assets) {
    return Grounds.all(
        assets.items().stream()
            .map(this::of)
            .distinct()
            .flatMap(bucket -> grounds.getOrDefault(bucket, Set.of()).stream())
            .toList());
  }

  /** Asks the rules about a bucket. The answer also cites the rules that assigned assets to it. */
  <T> Decided<T> decide(Topic topic, Bucket bucket, Class<T> type) {
    return context
        .rules()
        .ask(
            topic,
            Names.of(bucket.riskClass()) + "." + step(bucket) + " assets",
            question -> question.fact(bucket, Grounds.all(grounds.getOrDefault(bucket, Set.of()))))
        .one(type);
  }

  static String step(Bucket bucket) {
    return bucket.rated() ? "step-" + bucket.step() : "unrated";
  }

  private Map<RiskClass, Rows<Asset>> split() {
    return context.ownAssets().by(asset -> of(asset).riskClass());
  }

  private Bucket classify(Asset asset, String country) {
    Exposure exposure =
        new Exposure(
            asset.assetClass(),
            asset.currency(),
            asset.infrastructure() == Infrastructure.PROJECT,
            asset.infrastructure() == Infrastructure.CORPORATE,
            asset.senior());
    Decided<Treatment> treatment =
        context
            .rules()
            .ask(
                Topic.ASSET_CLASSES,
                "the asset " + asset.id(),
                question -> {
                  question.fact(exposure);
                  if (!country.isEmpty()) {
                    question.fact(context.country(country));
                  }
                  if (Codes.isSupranational(asset.guarantor())) {
                    question.fact(new Guarantee(true, false, ""));
                  } else if (!asset.guarantor().isEmpty()) {
                    Decided<Country> state = context.country(asset.guarantor());
                    question.fact(
                        new Guarantee(false, state.fact().eea(), state.fact().currency()),
                        state.grounds());
                  }
                })
            .one(Treatment.class);
    Optional<Decided<CreditStep>> step = context.step(asset.quality());
    Bucket bucket =
        new Bucket(
            treatment.fact().riskClass(),
            step.isPresent(),
            step.map(decided -> decided.fact().step()).orElse(-1));
    Set<Grounds> reasons = grounds.computeIfAbsent(bucket, b -> new LinkedHashSet<>());
    reasons.add(context.holdings().classing(asset));
    reasons.add(treatment.grounds());
    step.ifPresent(decided -> reasons.add(decided.grounds()));
    return bucket;
  }
}
