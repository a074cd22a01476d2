package dev.ballast.capital.scr;

import dev.ballast.facts.Bucket;
import dev.ballast.facts.ConcentrationClass;
import dev.ballast.facts.ConcentrationLimit;
import dev.ballast.facts.ConcentrationStep;
import dev.ballast.facts.Issuer;
import dev.ballast.facts.NameCharges;
import dev.ballast.facts.NameExposure;
import dev.ballast.facts.NameKind;
import dev.ballast.facts.NameRelief;
import dev.ballast.facts.OneNamePerCountry;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.SingleName;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Memo;
import dev.ballast.ids.AssetIds;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.BondTerms;
import dev.ballast.model.IssuerType;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Particulars;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Answer;
import dev.ballast.regime.engine.Decided;
import dev.ballast.regime.engine.Question;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Market risk concentration. Only single names that bear a charge get a figure. */
final class Concentration {
  /**
   * Rounding to this many decimals stops floating-point noise from pushing an average of equal
   * steps up to the next step.
   */
  private static final int STEP_DECIMALS = 9;

  /**
   * What an id has besides the security's code: the fund before a slash, and a position's number.
   */
  private static final Pattern AROUND_CODE = Pattern.compile("^.*/| #\\d+$");

  private final CloseContext context;
  private final AssetBuckets buckets;
  private final DeductedShares deducted;
  private final Memo<Kind, Placing> placings = new Memo<>();
  private final IdentityHashMap<Bucket, Placing> plainPlacings = new IdentityHashMap<>();
  private final Map<Object, String> issues = new HashMap<>();
  private final Map<Name, String> governments = new HashMap<>();
  private final Memo<SingleName, Decided<ConcentrationLimit>> limits = new Memo<>();

  private record Name(NameKind kind, String name) {}

  /** All that decides how a holding counts. */
  private record Kind(Bucket bucket, Issuer issuer, boolean pooled, Particulars.Relief relief) {}

  /** The kind of name that a holding belongs to, and the step at which it counts. */
  private record Placing(NameKind kind, double step, boolean byCountry, Grounds grounds) {}

  private record Holding(Asset asset, double value, Placing placing) {}

  Concentration(CloseContext context, AssetBuckets buckets, DeductedShares deducted) {
    this.context = context;
    this.buckets = buckets;
    this.deducted = deducted;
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

  /**
   * A name's charge grows with its own holdings. Every holding lowers it, by raising the threshold.
   */
  Map<String, Double> parts() {
    Map<String, Double> parts = new HashMap<>();
    double whole = charge().value();
    Rows<Holding> counted = counted();
    Figure base = base(counted);
    double relief = 0;
    for (Map.Entry<Name, Rows<Holding>> name : byName(counted).entrySet()) {
      Rows<Holding> rows = name.getValue();
      Optional<Figure> charge =
          charge(name.getKey(), rows, base)
              .filter(figure -> !figure.isGiven() && figure.value() > 0);
      if (charge.isPresent()) {
        double threshold = limit(name.getKey(), rows).fact().threshold();
        double slope =
            charge.get().value()
                / whole
                * charge.get().value()
                / (rows.sum(Holding::value) - threshold * base.value());
        rows.items().forEach(held -> parts.put(held.asset().id(), slope * held.value()));
        relief += base.isGiven() ? 0 : slope * threshold;
      }
    }
    for (Holding held : relief == 0 ? List.<Holding>of() : counted.items()) {
      parts.merge(held.asset().id(), -relief * held.value(), Double::sum);
    }
    return parts;
  }

  private Rows<Holding> counted() {
    return deducted
        .retained(context.ownAssets())
        .map(this::holding)
        .where(held -> held.placing().kind() != NameKind.EXCLUDED);
  }

  private Figure base(Rows<Holding> counted) {
    return context
        .figures()
        .get(
            AssetIds.CONCENTRATION_BASE.of(),
            () ->
                context
                    .total(
                        "market value of the assets that count for concentration",
                        counted.map(Holding::asset),
                        Asset::currency,
                        Asset::marketValue)
                    .on(deducted.grounds()));
  }

  private Map<Name, Rows<Holding>> byName(Rows<Holding> counted) {
    return counted.where(held -> held.asset().marketValue() > 0).by(this::name);
  }

  private void describe(Question question) {
    Rows<Holding> counted = counted();
    Figure base = base(counted);
    List<Figure> charges = new ArrayList<>();
    byName(counted).forEach((name, rows) -> charge(name, rows, base).ifPresent(charges::add));
    charges.sort(Comparator.comparing(Figure::id));
    question.fact(
        new NameCharges(charges.stream().map(Figure::value).toList()),
        Grounds.all(
            List.of(
                Grounds.of(base),
                Grounds.of(charges),
                Decided.groundsOf(limits.known().values()))));
  }

  private static double step(Rows<Holding> rows) {
    return Numbers.round(
        rows.sum(held -> held.value() * held.placing().step()) / rows.sum(Holding::value),
        STEP_DECIMALS);
  }

  private Decided<ConcentrationLimit> limit(Name name, Rows<Holding> rows) {
    SingleName single = new SingleName(name.kind(), step(rows));
    return limits.get(
        single,
        () ->
            context
                .rules()
                .ask(
                    Topic.CONCENTRATION_RISK,
                    "the name " + name.name(),
                    question -> question.fact(single))
                .one(ConcentrationLimit.class));
  }

  private Optional<Figure> charge(Name name, Rows<Holding> rows, Figure base) {
    double exposure = rows.sum(Holding::value);
    Decided<ConcentrationLimit> decided = limit(name, rows);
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
                          exposure, base.value(), limit.threshold(), limit.factor(), step(rows)),
                      Grounds.all(
                          List.of(
                              Grounds.of(held, base),
                              decided.grounds(),
                              Grounds.all(
                                  rows.by(Holding::placing).keySet().stream()
                                      .map(Placing::grounds)
                                      .toList()))));
                }));
  }

  /**
   * The single name. Issuer groups apply only to corporate exposures: each building or government
   * is its own name.
   */
  private Name name(Holding held) {
    NameKind kind = held.placing().kind();
    Asset asset = held.asset();
    return new Name(
        kind,
        switch (kind) {
          case CORPORATE, COVERED_BONDS -> asset.issuerGroup();
          case COVERED_BOND -> issue(asset);
          default ->
              held.placing().byCountry() && asset.assetClass() == AssetClass.GOVERNMENT
                  ? government(kind, asset)
                  : asset.issuer();
        });
  }

  /** Names a country's government as its first row does. */
  private String government(NameKind kind, Asset asset) {
    String first =
        governments.computeIfAbsent(new Name(kind, asset.country()), country -> asset.issuer());
    if (!first.equals(asset.issuer())) {
      context
          .figures()
          .report(
              Finding.note(
                      "government-names-joined",
                      "In concentration risk, the government of "
                          + asset.country()
                          + " is one name, '"
                          + first
                          + "', although its rows name several issuers.")
                  .citing("Delegated Regulation 2015/35 Art 182(2)"));
    }
    return first;
  }

  /**
   * Names an issue of covered bonds by the id of its first row. Rows are of one issue if they have
   * the same issuer and terms, or ids that differ only in the fund before a slash or a position's
   * number. So splitting a holding over rows lowers no charge.
   */
  private String issue(Asset asset) {
    String code = AROUND_CODE.matcher(asset.id()).replaceAll("");
    BondTerms terms = asset.terms();
    List<Object> keys = new ArrayList<>();
    keys.add(List.of(asset.issuerGroup(), code));
    if (terms != null) {
      keys.add(List.of(asset.issuerGroup(), asset.currency(), terms.coupon(), terms.maturity()));
    }
    String name =
        keys.stream().map(issues::get).filter(Objects::nonNull).findFirst().orElse(asset.id());
    keys.forEach(key -> issues.putIfAbsent(key, name));
    return name;
  }

  private Holding holding(Asset asset) {
    Bucket bucket = buckets.of(asset);

    Kind kind =
        new Kind(
            bucket,
            AssetBuckets.issuer(asset, bucket),
            asset.isPooled(),
            asset.particulars().relief());
    // Hashing a kind is slow, and nearly every holding is told by its bucket alone.
    boolean plain =
        kind.issuer().type() == IssuerType.UNSTATED
            && !kind.pooled()
            && kind.relief() == Particulars.Relief.NONE;
    return new Holding(
        asset,
        context.value(asset),
        plain ? plainPlacings.computeIfAbsent(bucket, known -> placing(kind)) : placing(kind));
  }

  private Placing placing(Kind kind) {
    return placings.get(kind, () -> place(kind));
  }

  private Placing place(Kind kind) {
    boolean relieved = kind.pooled() || kind.relief() != Particulars.Relief.NONE;
    Answer answer =
        buckets.ask(
            Topic.CONCENTRATION_RISK,
            kind.bucket(),
            relieved
                ? List.of(kind.issuer(), new NameRelief(kind.pooled(), kind.relief()))
                : List.of(kind.issuer()));
    Decided<ConcentrationClass> decided = answer.one(ConcentrationClass.class);
    NameKind name = decided.fact().kind();
    boolean byCountry = answer.ifAny(OneNamePerCountry.class).isPresent();
    return answer
        .ifAny(ConcentrationStep.class)
        .map(
            step ->
                new Placing(
                    name, step.fact().step(), byCountry, decided.grounds().and(step.grounds())))
        .orElseGet(() -> new Placing(name, decided.fact().step(), byCountry, decided.grounds()));
  }
}
