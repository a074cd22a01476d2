package dev.ballast.capital;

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
import dev.ballast.model.Quality;
import dev.ballast.model.Rows;
import dev.ballast.regime.Decided;
import dev.ballast.valuation.Inputs;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The undertaking's own assets by the class that the rules give them. The rules see each distinct
 * kind of exposure once, however many rows hold it.
 */
final class AssetBuckets {
  private final Inputs inputs;
  private final Memo<Key, Bucket> buckets = new Memo<>();
  private final Map<Bucket, Set<Grounds>> grounds = new HashMap<>();
  private final Supplier<Map<RiskClass, Rows<Asset>>> byClass = Memo.once(this::split);

  /** The country is that of a government, and empty for any other issuer. */
  private record Key(
      Exposure exposure, String country, String guarantor, Quality quality, String cic) {}

  AssetBuckets(Inputs inputs) {
    this.inputs = inputs;
  }

  Bucket of(Asset asset) {
    Exposure exposure =
        new Exposure(
            asset.assetClass(),
            asset.currency(),
            asset.infrastructure() == Infrastructure.PROJECT,
            asset.infrastructure() == Infrastructure.CORPORATE,
            asset.senior());
    Key key =
        new Key(
            exposure,
            asset.assetClass() == AssetClass.GOVERNMENT ? asset.country() : "",
            asset.guarantor(),
            asset.quality(),
            asset.cic());
    return buckets.get(key, () -> classify(asset, key));
  }

  Rows<Asset> in(RiskClass riskClass) {
    Rows<Asset> own = inputs.ownAssets();
    Rows<Asset> rows = byClass.get().get(riskClass);
    return rows != null ? rows : own.where(asset -> false);
  }

  /** How these assets came to be in their classes. */
  Grounds grounds(Rows<Asset> assets) {
    return Grounds.all(
        assets.items().stream()
            .map(this::of)
            .distinct()
            .flatMap(bucket -> grounds.getOrDefault(bucket, Set.of()).stream())
            .toList());
  }

  /** What the rules conclude about a bucket, resting also on how its assets came to be in it. */
  <T> Decided<T> decide(Bucket bucket, Class<T> type) {
    return inputs
        .rules()
        .ask(
            name(bucket) + " assets",
            question -> question.fact(bucket, Grounds.all(grounds.getOrDefault(bucket, Set.of()))))
        .one(type);
  }

  static String name(Bucket bucket) {
    return Names.of(bucket.riskClass())
        + "."
        + (bucket.rated() ? "step-" + bucket.step() : "unrated");
  }

  private Map<RiskClass, Rows<Asset>> split() {
    return inputs.ownAssets().by(asset -> of(asset).riskClass());
  }

  private Bucket classify(Asset asset, Key key) {
    Decided<Treatment> treatment =
        inputs
            .rules()
            .ask(
                "the asset " + asset.id(),
                question -> {
                  question.fact(key.exposure());
                  if (!key.country().isEmpty()) {
                    question.fact(inputs.country(key.country()));
                  }
                  if (Codes.isSupranational(key.guarantor())) {
                    question.fact(new Guarantee(true, false, ""));
                  } else if (!key.guarantor().isEmpty()) {
                    Decided<Country> state = inputs.country(key.guarantor());
                    question.fact(
                        new Guarantee(false, state.fact().eea(), state.fact().currency()),
                        state.grounds());
                  }
                })
            .one(Treatment.class);
    Optional<Decided<CreditStep>> step = inputs.step(key.quality());
    Bucket bucket =
        new Bucket(
            treatment.fact().riskClass(),
            step.isPresent(),
            step.map(decided -> decided.fact().step()).orElse(-1));
    Set<Grounds> reasons = grounds.computeIfAbsent(bucket, b -> new LinkedHashSet<>());
    reasons.add(inputs.holdings().classing(asset));
    reasons.add(treatment.grounds());
    step.ifPresent(decided -> reasons.add(decided.grounds()));
    return bucket;
  }
}
