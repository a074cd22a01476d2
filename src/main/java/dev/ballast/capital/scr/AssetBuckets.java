package dev.ballast.capital.scr;

import dev.ballast.facts.AssignedStep;
import dev.ballast.facts.Bucket;
import dev.ballast.facts.Country;
import dev.ballast.facts.CreditStep;
import dev.ballast.facts.Distress;
import dev.ballast.facts.Exposure;
import dev.ballast.facts.Guarantee;
import dev.ballast.facts.Issuer;
import dev.ballast.facts.PublicBody;
import dev.ballast.facts.RiskClass;
import dev.ballast.facts.Tranche;
import dev.ballast.facts.Treatment;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Memo;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Codes;
import dev.ballast.model.Infrastructure;
import dev.ballast.model.IssuerType;
import dev.ballast.model.Names;
import dev.ballast.model.Particulars;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Answer;
import dev.ballast.regime.engine.Decided;
import dev.ballast.regime.engine.Question;
import dev.ballast.valuation.CloseContext;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Groups the undertaking's own assets by the risk class that the rules assign. The rules are asked
 * once for each distinct kind of exposure, not for each row.
 */
public final class AssetBuckets {
  private final CloseContext context;
  private final Memo<Key, Bucket> buckets = new Memo<>();
  private final Map<Bucket, Set<Grounds>> grounds = new HashMap<>();
  private final Supplier<Map<RiskClass, Rows<Asset>>> byClass = Memo.once(this::split);
  private final Supplier<Rows<Asset>> none;

  /** The attributes by which the rules classify an asset. */
  private record Key(Asset asset) {
    /** The issuer's country, for the kinds of asset whose treatment depends on it. */
    String country() {
      return switch (asset.assetClass()) {
        case GOVERNMENT, REGIONAL_GOVERNMENT, COVERED -> asset.country();
        default -> isAtCentralBank(asset) ? asset.country() : "";
      };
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
          && Objects.equals(asset.quality().step(), key.asset.quality().step())
          && asset.particulars().issuerType() == key.asset.particulars().issuerType()
          && asset.particulars().securitisation() == key.asset.particulars().securitisation()
          && asset.particulars().ratings() == key.asset.particulars().ratings()
          && isDistressedLoan(asset) == isDistressedLoan(key.asset);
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
    this.none = Memo.once(() -> context.ownAssets().where(asset -> false));
  }

  public Bucket of(Asset asset) {
    Key key = new Key(asset);
    return buckets.get(key, () -> classify(asset, key.country()));
  }

  /** Who owes an asset. That matters only if it has no rating. */
  static Issuer issuer(Asset asset, Bucket bucket) {
    Particulars stated = asset.particulars();
    return bucket.rated() || stated.issuerType() == IssuerType.UNSTATED
        ? Issuer.UNSTATED
        : new Issuer(stated.issuerType(), stated.solvencyRatio());
  }

  Rows<Asset> in(RiskClass riskClass) {
    context.holdings().require();
    Rows<Asset> rows = byClass.get().get(riskClass);
    return rows != null ? rows : none.get();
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

  /**
   * Asks the rules about a bucket, with any further facts. The answer also cites the rules that
   * assigned assets to it.
   */
  Answer ask(Topic topic, Bucket bucket, List<Object> more) {
    return context
        .rules()
        .ask(
            topic,
            Names.of(bucket.riskClass()) + "." + step(bucket) + " assets",
            question -> {
              question.fact(bucket, Grounds.all(grounds.getOrDefault(bucket, Set.of())));
              more.forEach(question::fact);
            });
  }

  static String step(Bucket bucket) {
    return bucket.rated() ? "step-" + bucket.step() : "unrated";
  }

  private Map<RiskClass, Rows<Asset>> split() {
    Map<RiskClass, Rows<Asset>> classes = context.ownAssets().by(asset -> of(asset).riskClass());
    Optional.ofNullable(classes.get(RiskClass.EXEMPT)).ifPresent(this::noteGuaranteed);
    return classes;
  }

  /** One cell removes the whole charge, and in a fund's report the manager has filled it. */
  private void noteGuaranteed(Rows<Asset> exempt) {
    Rows<Asset> rows =
        exempt.where(
            asset ->
                !asset.guarantor().isEmpty() && asset.assetClass() != AssetClass.SUPRANATIONAL);
    if (rows.isEmpty()) {
      return;
    }
    List<String> places =
        IntStream.range(0, rows.size())
            .mapToObj(i -> rows.at(i, "").toString())
            .distinct()
            .toList();
    context
        .figures()
        .report(
            Finding.note(
                    "guarantee-recognised",
                    "These bear no spread or concentration charge, because they name a guarantor or"
                        + " have Y in column 57 of a TPT file: "
                        + Names.few(places)
                        + ". Check that each guarantee is full, unconditional and irrevocable.")
                .citing("Delegated Regulation 2015/35 Arts 180(2) and 187(3)"));
  }

  private Bucket classify(Asset asset, String country) {
    Answer answer =
        context
            .rules()
            .ask(
                Topic.ASSET_CLASSES,
                "the asset " + asset.id(),
                question -> describe(asset, country, question));
    Decided<Treatment> treatment = answer.one(Treatment.class);
    Optional<Decided<AssignedStep>> assigned = answer.ifAny(AssignedStep.class);
    Optional<Decided<CreditStep>> step = context.step(asset.quality());
    RiskClass riskClass = treatment.fact().riskClass();
    Bucket bucket =
        assigned
            .map(decided -> new Bucket(riskClass, decided.fact().rated(), decided.fact().step()))
            .orElseGet(
                () ->
                    new Bucket(
                        riskClass,
                        step.isPresent(),
                        step.map(decided -> decided.fact().step()).orElse(-1)));
    Set<Grounds> reasons = grounds.computeIfAbsent(bucket, b -> new LinkedHashSet<>());
    reasons.add(context.holdings().classing(asset));
    reasons.add(treatment.grounds());
    assigned.map(Decided::grounds).or(() -> step.map(Decided::grounds)).ifPresent(reasons::add);
    return bucket;
  }

  private void describe(Asset asset, String country, Question question) {
    AssetClass kind = asset.assetClass();
    Particulars stated = asset.particulars();
    question
        .fact(
            new Exposure(
                kind,
                asset.currency(),
                asset.infrastructure() == Infrastructure.PROJECT,
                asset.infrastructure() == Infrastructure.CORPORATE,
                asset.senior()))
        .fact(new Issuer(stated.issuerType(), stated.solvencyRatio()));
    if (Codes.isCountry(country)) {
      question.fact(context.country(country));
    }
    if (kind == AssetClass.SECURITISATION) {
      question.fact(new Tranche(stated.securitisation(), stated.ratings()));
    }
    if (isDistressedLoan(asset)) {
      question.fact(new Distress());
    }
    // The list of assets has the bills of the EU and the ECB under the codes of governments.
    String guarantor =
        kind == AssetClass.GOVERNMENT && Codes.isSupranational(country)
            ? country
            : asset.guarantor();
    if (!guarantor.isEmpty() && kind != AssetClass.CASH) {
      question.fact(guarantee(guarantor));
    } else if (!guarantor.isEmpty() || (!country.isEmpty() && isAtCentralBank(asset))) {
      Decided<Guarantee> state = guarantee(guarantor.isEmpty() ? country : guarantor);
      question.fact(
          new PublicBody(state.fact().supranational(), state.fact().eea(), state.fact().currency()),
          state.grounds());
    }
  }

  private Decided<Guarantee> guarantee(String country) {
    if (Codes.isSupranational(country)) {
      return new Decided<>(new Guarantee(true, false, ""), Grounds.NONE);
    }
    Decided<Country> state = context.country(country);
    return new Decided<>(
        new Guarantee(false, state.fact().eea(), state.fact().currency()), state.grounds());
  }

  private static boolean isAtCentralBank(Asset asset) {
    return asset.particulars().issuerType() == IssuerType.CENTRAL_BANK
        && (asset.assetClass() == AssetClass.CASH || asset.assetClass() == AssetClass.DEPOSIT);
  }

  private static boolean isDistressedLoan(Asset asset) {
    return (asset.assetClass() == AssetClass.LOAN || asset.assetClass() == AssetClass.MORTGAGE)
        && (asset.isInDefault() || asset.particulars().forborne());
  }
}
