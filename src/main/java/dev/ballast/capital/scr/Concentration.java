package dev.ballast.capital.scr;

import dev.ballast.facts.Bucket;
import dev.ballast.facts.ConcentrationClass;
import dev.ballast.facts.ConcentrationLimit;
import dev.ballast.facts.NameCharges;
import dev.ballast.facts.NameExposure;
import dev.ballast.facts.NameKind;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.SingleName;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Memo;
import dev.ballast.ids.AssetIds;
import dev.ballast.model.Asset;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.regime.engine.Question;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Market risk concentration. Only single names that bear a charge get a figure. */
final class Concentration {
  /**
   * Rounding to this many decimals stops floating-point noise from pushing an average of equal
   * steps up to the next step.
   */
  private static final int STEP_DECIMALS = 9;

  private final CloseContext context;
  private final AssetBuckets buckets;
  private final Memo<Bucket, Decided<ConcentrationClass>> classes = new Memo<>();
  private final Memo<SingleName, Decided<ConcentrationLimit>> limits = new Memo<>();

  private record Name(NameKind kind, String name) {}

  private record Holding(Asset asset, double value, Decided<ConcentrationClass> decided) {
    /**
     * The single name. Issuer groups apply only to corporate exposures and covered bonds: each
     * building or government is its own name.
     */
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

  Figure charge() {
    return context
        .rules()
        .figure(
            Topic.CONCENTRATION_CHARGE,
            AssetIds.CONCENTRATION.of(),
            Quantity.CONCENTRATION_CHARGE,
            this::describe);
  }

  private void describe(Question question) {
    Rows<Holding> counted =
        context
            .ownAssets()
            .map(this::holding)
            .where(held -> held.decided().fact().kind() != NameKind.EXCLUDED);
    Figure base =
        context.marketValue(
            AssetIds.CONCENTRATION_BASE.of(),
            "the assets that count for concentration",
            () -> counted.map(Holding::asset));
    List<Figure> charges = new ArrayList<>();
    counted
        .where(held -> held.asset().marketValue() > 0)
        .by(Holding::name)
        .forEach((name, rows) -> charge(name, rows, base).ifPresent(charges::add));
    charges.sort(Comparator.comparing(Figure::id));
    question.fact(
        new NameCharges(charges.stream().map(Figure::value).toList()),
        Grounds.all(
            List.of(
                Grounds.of(base),
                Grounds.of(charges),
                Decided.groundsOf(limits.known().values()))));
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
                    .ask(
                        Topic.CONCENTRATION_RISK,
                        "the name " + name.name(),
                        question -> question.fact(single))
                    .one(ConcentrationLimit.class));
    ConcentrationLimit limit = decided.fact();
    // A portfolio has thousands of names, so ask the rules only about those that can bear a charge.
    if (limit.factor() == 0 || exposure <= limit.threshold() * base.value()) {
      return Optional.empty();
    }
    String[] keys = {Names.of(name.kind()), name.name()};
    return Optional.of(
        context
            .rules()
            .figure(
                Topic.CONCENTRATION_CHARGE,
                AssetIds.NAME_CONCENTRATION.of(keys),
                Quantity.NAME_CHARGE,
                question -> {
                  Figure held =
                      context.marketValue(
                          AssetIds.NAME_EXPOSURE.of(keys),
                          "this name's exposures",
                          () -> rows.map(Holding::asset));
                  question.fact(
                      new NameExposure(
                          exposure, base.value(), limit.threshold(), limit.factor(), step),
                      Grounds.all(
                          List.of(
                              Grounds.of(held, base),
                              decided.grounds(),
                              Decided.groundsOf(rows.by(Holding::decided).keySet()))));
                }));
  }

  private Holding holding(Asset asset) {
    Bucket bucket = buckets.of(asset);
    return new Holding(
        asset,
        context.value(asset),
        classes.get(
            bucket,
            () -> buckets.decide(Topic.CONCENTRATION_RISK, bucket, ConcentrationClass.class)));
  }
}
