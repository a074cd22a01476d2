package dev.ballast.capital.scr;

import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.facts.Bucket;
import dev.ballast.facts.DefaultClass;
import dev.ballast.facts.DefaultProbability;
import dev.ballast.facts.Issuer;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.RiskClass;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Memo;
import dev.ballast.ids.AssetIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.model.Asset;
import dev.ballast.model.Cession;
import dev.ballast.model.Numbers;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Recoverables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Counterparty default risk on one basis. Type 1 is banks, reinsurers, cedants and derivative
 * counterparties; type 2 is receivables, mortgages and defaulted loans.
 */
public final class DefaultRisk {

  private final Basis basis;
  private final CloseContext context;
  private final AssetRisks assets;
  private final Memo<Obligor, Decided<DefaultProbability>> probabilities = new Memo<>();

  /** The loss given default on one exposure to a counterparty. */
  private record Loss(String name, Obligor obligor, double amount, double clearedProbability) {
    Loss(String name, Obligor obligor, double amount) {
      this(name, obligor, amount, 0);
    }
  }

  /** A counterparty's group, with its loss given default and its weighted default probability. */
  public record SingleName(String name, double loss, double probability) {}

  /** All that decides a default probability. */
  private record Obligor(Bucket quality, Issuer issuer) {}

  public DefaultRisk(Basis basis, AssetRisks assets) {
    this.basis = basis;
    this.context = basis.context();
    this.assets = assets;
  }

  Figure charge() {
    return both(
        basis.id(ScrIds.DEFAULT),
        () -> type1(basis.id(ScrIds.DEFAULT_TYPE_1), BusinessSide.WHOLE, true),
        () ->
            type2(
                ScrIds.DEFAULT_TYPE_2,
                this::otherType2,
                new LoanLosses(context, assets)::defaulted));
  }

  /** The type 2 charge on insurance receivables alone, if there are any. */
  public Optional<Figure> onReceivables() {
    if (context.holdings().isAbsent()
        || !(assets.holds(RiskClass.RECEIVABLE) || assets.holds(RiskClass.OVERDUE_RECEIVABLE))) {
      return Optional.empty();
    }
    return Optional.of(
        type2(
            ScrIds.DEFAULT_OF_RECEIVABLES,
            () -> assets.value(RiskClass.RECEIVABLE),
            Optional::empty));
  }

  /**
   * The default charge of a reference undertaking: on the reinsurers of its business, and on these
   * receivables.
   */
  public Optional<Figure> onBusiness(BusinessSide activity, Optional<Figure> receivables) {
    if (new ReinsurerLosses(basis).cessions(activity).isEmpty()) {
      return receivables;
    }
    Figure reinsurers =
        type1(
            basis.id(ScrIds.DEFAULT_OF_REINSURERS, GrossOrNet.GROSS.key(), activity.key()),
            activity,
            false);
    return Optional.of(
        receivables
            .map(
                charge ->
                    both(
                        basis.id(
                            ScrIds.DEFAULT_OF_BUSINESS, GrossOrNet.GROSS.key(), activity.key()),
                        () -> reinsurers,
                        () -> charge))
            .orElse(reinsurers));
  }

  private Figure both(FigureId id, Supplier<Figure> type1, Supplier<Figure> type2) {
    return basis.decide(
        Topic.DEFAULT_RISK,
        id,
        Quantity.COUNTERPARTY_CHARGE,
        question ->
            question
                .value(Quantity.TYPE_1_DEFAULT, type1.get())
                .value(Quantity.TYPE_2_DEFAULT, type2.get()));
  }

  private Figure type1(FigureId id, BusinessSide activity, boolean withAssets) {
    return basis.decide(
        Topic.DEFAULT_RISK,
        id,
        Quantity.DEFAULT_CHARGE,
        question -> {
          List<Figure> totals = new ArrayList<>();
          classes(names(losses(activity, withAssets, totals))).forEach(question::fact);
          question.value(
              Quantity.LOSS_GIVEN_DEFAULT,
              context
                  .figures()
                  .get(
                      id.part(ScrIds.LOSSES),
                      () ->
                          Derivation.sum(
                                  "the losses given default, each name with its weighted default"
                                      + " probability",
                                  totals)
                              .on(Decided.groundsOf(probabilities.known().values()))));
        });
  }

  /** The undertaking's type 1 counterparties. */
  public List<SingleName> singleNames() {
    return names(losses(BusinessSide.WHOLE, true, new ArrayList<>()));
  }

  /** Also collects the figures that the losses add up to. */
  private List<Loss> losses(BusinessSide activity, boolean withAssets, List<Figure> totals) {
    List<Loss> losses = new ArrayList<>();

    if (withAssets) {
      addAssets(losses, totals);
    }
    ReinsurerLosses reinsurers = new ReinsurerLosses(basis);
    reinsurers
        .cessions(activity)
        .forEach(
            (reinsurer, cessions) -> {
              Figure loss = reinsurers.of(reinsurer, activity, cessions);
              totals.add(loss);
              Cession first = cessions.get(0);
              String group = first.standing().corporateGroup();
              losses.add(
                  new Loss(
                      group.isEmpty() ? reinsurer : group,
                      new Obligor(
                          context.counterparty(first.quality()).fact(), Recoverables.issuer(first)),
                      loss.value()));
            });
    return losses;
  }

  private void addAssets(List<Loss> losses, List<Figure> totals) {
    Rows<Asset> cash = assets.buckets().in(RiskClass.CASH_AT_BANK);
    cash.items().forEach(asset -> losses.add(loss(asset)));
    totals.add(
        context
            .figures()
            .get(
                AssetIds.CASH.of(),
                () -> context.total("cash at bank", cash, Asset::currency, Asset::marketValue)));
    for (RiskClass other : List.of(RiskClass.EXEMPT_CASH, RiskClass.COUNTERPARTY)) {
      if (assets.holds(other)) {
        assets.buckets().in(other).items().forEach(asset -> losses.add(loss(asset)));
        totals.add(assets.value(other));
      }
    }
    DerivativeDefaults derivatives = assets.derivativeDefaults(basis);
    derivatives
        .exposures()
        .forEach(
            each ->
                losses.add(
                    new Loss(
                        each.name(),
                        new Obligor(context.counterparty(each.quality()).fact(), Issuer.UNSTATED),
                        each.amount(),
                        each.probability())));
    totals.addAll(derivatives.totals());
  }

  private Loss loss(Asset asset) {
    Bucket bucket = assets.buckets().of(asset);
    return new Loss(
        asset.issuerGroup(),
        new Obligor(bucket, AssetBuckets.issuer(asset, bucket)),
        context.value(asset));
  }

  private List<SingleName> names(List<Loss> losses) {
    List<SingleName> names = new ArrayList<>();
    for (List<Loss> name :
        losses.stream()
            .filter(loss -> loss.amount() > 0)
            .collect(Collectors.groupingBy(Loss::name, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      double amount = name.stream().mapToDouble(Loss::amount).sum();
      // Round, so that floating-point noise cannot split names with the same step into separate
      // classes.
      double probability =
          Numbers.round(
              name.stream()
                      .mapToDouble(
                          loss ->
                              loss.amount()
                                  * (loss.clearedProbability() > 0
                                      ? loss.clearedProbability()
                                      : probability(loss.obligor())))
                      .sum()
                  / amount,
              12);
      names.add(new SingleName(name.get(0).name(), amount, probability));
    }
    return names;
  }

  private static List<DefaultClass> classes(List<SingleName> names) {
    Map<Double, List<Double>> byProbability = new TreeMap<>();
    for (SingleName name : names) {
      byProbability.computeIfAbsent(name.probability(), p -> new ArrayList<>()).add(name.loss());
    }
    return byProbability.entrySet().stream()
        .map(
            entry ->
                new DefaultClass(
                    entry.getKey(),
                    entry.getValue().stream().mapToDouble(loss -> loss).sum(),
                    entry.getValue().stream().mapToDouble(loss -> loss * loss).sum()))
        .toList();
  }

  private double probability(Obligor obligor) {
    return probabilities
        .get(
            obligor,
            () ->
                assets
                    .buckets()
                    .ask(Topic.DEFAULT_RISK, obligor.quality(), List.of(obligor.issuer()))
                    .one(DefaultProbability.class))
        .fact()
        .probability();
  }

  private Figure type2(
      FigureKind kind, Supplier<Figure> other, Supplier<Optional<Figure>> defaulted) {
    return basis.decide(
        Topic.DEFAULT_RISK,
        kind,
        Quantity.TYPE_2_DEFAULT,
        question -> {
          question
              .value(Quantity.OVERDUE_RECEIVABLES, assets.value(RiskClass.OVERDUE_RECEIVABLE))
              .value(Quantity.OTHER_TYPE_2, other.get());
          defaulted.get().ifPresent(loss -> question.value(Quantity.DEFAULTED_LOANS, loss));
        });
  }

  private Figure otherType2() {
    return context
        .figures()
        .get(
            AssetIds.TYPE_2_LOSSES.of(),
            () -> {
              List<Figure> losses = new ArrayList<>(List.of(assets.value(RiskClass.RECEIVABLE)));
              if (assets.holds(RiskClass.OTHER_RECEIVABLE)) {
                losses.add(assets.value(RiskClass.OTHER_RECEIVABLE));
              }
              new LoanLosses(context, assets).mortgages().ifPresent(losses::add);
              return Derivation.sum(
                  "other receivables + the loss given default on mortgages", losses);
            });
  }
}
