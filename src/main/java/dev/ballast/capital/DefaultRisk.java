package dev.ballast.capital;

import dev.ballast.facts.Bucket;
import dev.ballast.facts.DefaultClass;
import dev.ballast.facts.DefaultProbability;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.RiskClass;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Memo;
import dev.ballast.model.Asset;
import dev.ballast.model.Numbers;
import dev.ballast.model.Rows;
import dev.ballast.regime.Decided;
import dev.ballast.regime.Question;
import dev.ballast.valuation.Inputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counterparty default risk: each bank's cash is one exposure, lost in full on default. */
final class DefaultRisk {
  private final Inputs inputs;
  private final AssetBuckets buckets;
  private final Memo<Bucket, Decided<DefaultProbability>> probabilities = new Memo<>();

  DefaultRisk(Inputs inputs, AssetBuckets buckets) {
    this.inputs = inputs;
    this.buckets = buckets;
  }

  void describe(Question question) {
    Rows<Asset> cash = buckets.in(RiskClass.CASH_AT_BANK);
    Map<Double, List<Double>> losses = new TreeMap<>();
    for (Rows<Asset> bank :
        cash.where(asset -> asset.marketValue() > 0).by(Asset::issuer).values()) {
      double loss = bank.sum(inputs::value);
      // Rounded, so that banks of one step fall into one class whatever the binary noise.
      double probability =
          Numbers.round(bank.sum(asset -> inputs.value(asset) * probability(asset)) / loss, 12);
      losses.computeIfAbsent(probability, p -> new ArrayList<>()).add(loss);
    }
    Figure total =
        inputs
            .figures()
            .fixed(
                "assets.cash",
                () ->
                    inputs
                        .total(
                            "cash at bank, each bank with its value-weighted default probability",
                            cash,
                            Asset::currency,
                            Asset::marketValue)
                        .on(Decided.groundsOf(probabilities.known().values())));
    question.value(Quantity.LOSS_GIVEN_DEFAULT, total);
    losses.forEach(
        (probability, amounts) ->
            question.fact(
                new DefaultClass(
                    probability,
                    amounts.stream().mapToDouble(loss -> loss).sum(),
                    amounts.stream().mapToDouble(loss -> loss * loss).sum())));
  }

  private double probability(Asset asset) {
    Bucket bucket = buckets.of(asset);
    return probabilities
        .get(bucket, () -> buckets.decide(bucket, DefaultProbability.class))
        .fact()
        .probability();
  }
}
