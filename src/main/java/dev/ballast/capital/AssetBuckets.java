package dev.ballast.capital;

import dev.ballast.facts.Bucket;
import dev.ballast.facts.CreditStep;
import dev.ballast.facts.Exposure;
import dev.ballast.facts.RiskClass;
import dev.ballast.facts.Treatment;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Memo;
import dev.ballast.model.Asset;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.regime.Decided;
import dev.ballast.valuation.Inputs;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The undertaking's own assets by the class that the rules give them. The rules see each distinct
 * kind of exposure once, however many rows hold it.
 */
final class AssetBuckets {
  private final Inputs inputs;
  private final Memo<Key, Decided<Treatment>> treatments = new Memo<>();
  private final Map<Bucket, Set<Grounds>> grounds = new HashMap<>();

  private record Key(Exposure exposure, String country) {}

  AssetBuckets(Inputs inputs) {
    this.inputs = inputs;
  }

  Bucket of(Asset asset) {
    Key key = new Key(new Exposure(asset.assetClass(), asset.currency()), asset.country());
    Decided<Treatment> treatment =
        treatments.get(
            key,
            () ->
                inputs
                    .rules()
                    .ask(
                        "the asset " + asset.id(),
                        question ->
                            question.fact(key.exposure()).fact(inputs.country(key.country())))
                    .one(Treatment.class));
    Optional<Decided<CreditStep>> step = inputs.step(asset);
    Bucket bucket =
        new Bucket(
            treatment.fact().riskClass(),
            step.isPresent(),
            step.map(decided -> decided.fact().step()).orElse(-1));
    Set<Grounds> reasons = grounds.computeIfAbsent(bucket, b -> new LinkedHashSet<>());
    reasons.add(treatment.grounds());
    step.ifPresent(decided -> reasons.add(decided.grounds()));
    return bucket;
  }

  Rows<Asset> in(RiskClass riskClass) {
    return inputs.ownAssets().where(asset -> of(asset).riskClass() == riskClass);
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
}
