package dev.ballast.va;

import dev.ballast.facts.DebtHolding;
import dev.ballast.facts.DebtPlace;
import dev.ballast.figure.Memo;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.CloseContext;

/** How each kind of debt counts for the VA. The rules are asked once for each kind. */
public final class DebtPlaces {
  private final CloseContext context;
  private final Memo<DebtHolding, DebtPlace> places = new Memo<>();

  public DebtPlaces(CloseContext context) {
    this.context = context;
  }

  public DebtPlace of(Bond bond) {
    Asset asset = bond.asset();
    DebtHolding kind =
        new DebtHolding(
            asset.assetClass(), asset.cic().length() == 4 ? asset.cic().substring(2) : "");
    return places.get(
        kind,
        () ->
            context
                .rules()
                .ask(
                    Topic.REFERENCE_PORTFOLIO,
                    "the asset " + asset.id(),
                    question -> question.fact(kind))
                .ifAny(DebtPlace.class)
                .map(Decided::fact)
                .orElseGet(() -> underEarlierRules(kind)));
  }

  /** The rules of release 0.1.0 do not answer. All debt counted then, by its class. */
  private static DebtPlace underEarlierRules(DebtHolding kind) {
    return DebtPlace.of(
        kind.assetClass() == AssetClass.GOVERNMENT
            ? DebtPlace.Part.GOVERNMENT
            : DebtPlace.Part.CORPORATE,
        true);
  }
}
