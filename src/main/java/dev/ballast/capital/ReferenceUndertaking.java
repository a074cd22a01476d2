package dev.ballast.capital;

import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.capital.scr.AssetRisks;
import dev.ballast.capital.scr.BasicScr;
import dev.ballast.capital.scr.BusinessSide;
import dev.ballast.capital.scr.DefaultRisk;
import dev.ballast.capital.scr.Modules;
import dev.ballast.capital.scr.RiskModule;
import dev.ballast.capital.underwriting.Book;
import dev.ballast.capital.underwriting.HealthRisk;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.ReferenceScrParts;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Unit;
import dev.ballast.ids.PositionIds;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Problems;
import dev.ballast.regime.Topic;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The reference undertaking of the risk margin, which takes over the whole business or one side of
 * a composite.
 */
final class ReferenceUndertaking {

  private final Basis basis;
  private final CloseContext context;
  private final AssetRisks assets;
  private final BusinessSide activity;
  private final FigureId id;

  /**
   * {@code basis} must be the one without VA. {@code id} identifies the reference undertaking's
   * SCR.
   */
  ReferenceUndertaking(Basis basis, AssetRisks assets, BusinessSide activity, FigureId id) {
    this.basis = basis;
    this.context = basis.context();
    this.assets = assets;
    this.activity = activity;
    this.id = id;
  }

  Figure scr() {
    BasicScr basic = BasicScr.ofReference(basis, id, activity, this::modules);
    return context
        .rules()
        .figure(
            Topic.RISK_MARGIN_SUM,
            id,
            Quantity.REFERENCE_SCR,
            question -> {
              Figure gross = basic.charge(GrossOrNet.GROSS);
              Figure operational = basic.operational();
              Figure provisions = basic.provisionsAdjustment();
              question.fact(
                  new ReferenceScrParts(gross.value(), operational.value(), provisions.value()),
                  Grounds.of(gross, operational, provisions));
            });
  }

  /** The health sub-modules that go with one side of a composite, or with its whole business. */
  static List<HealthRisk.Part> healthParts(BusinessSide activity) {
    return Stream.of(HealthRisk.Part.values())
        .filter(
            part ->
                activity == BusinessSide.WHOLE
                    || (part == HealthRisk.Part.SLT) == (activity == BusinessSide.LIFE))
        .toList();
  }

  BusinessSide activity() {
    return activity;
  }

  boolean bears(RiskModule module) {
    return activity == BusinessSide.WHOLE
        || module != (activity == BusinessSide.LIFE ? RiskModule.NON_LIFE : RiskModule.LIFE);
  }

  /** On reinsurers and receivables; empty if there are neither. */
  Optional<Figure> defaultCharge() {
    DefaultRisk defaults = new DefaultRisk(basis, assets);
    return defaults.onBusiness(activity, defaults.onReceivables().map(this::ownReceivables));
  }

  /**
   * This side's part of the health charge. A charge that is given as one amount is shared by best
   * estimates.
   */
  Figure health(GrossOrNet side) {
    Modules modules = new Modules(basis, assets);
    Figure whole = modules.charge(RiskModule.HEALTH, side);
    if (activity == BusinessSide.WHOLE) {
      return whole;
    }
    return context
        .figures()
        .get(
            PositionIds.REFERENCE_HEALTH.of(id.scope(), activity.key(), side.key()),
            () ->
                modules.calculates(RiskModule.HEALTH) && !whole.isGiven()
                    ? new HealthRisk(Book.of(basis))
                        .aggregate(healthParts(activity), side)
                        .citing(BusinessSide.APART)
                    : share(
                        "the health charge x this side's share of the health best estimates, each"
                            + " without its sign",
                        whole,
                        healthEstimates(BusinessSide.LIFE),
                        healthEstimates(BusinessSide.NON_LIFE)));
  }

  private Map<RiskModule, Figure> modules(GrossOrNet side) {
    Map<RiskModule, Figure> modules = new Modules(basis, assets).underwriting(side);
    modules.keySet().removeIf(module -> !bears(module));
    modules.put(RiskModule.HEALTH, health(side));
    defaultCharge().ifPresent(charge -> modules.put(RiskModule.DEFAULT, charge));
    return modules;
  }

  private List<Figure> healthEstimates(BusinessSide of) {
    List<Group> groups =
        basis
            .liabilities()
            .groups(
                group ->
                    RiskModule.covering(group.line()) == RiskModule.HEALTH
                        && of.covers(group.line()));
    return Problems.mapAll(groups, basis::unmatched);
  }

  /**
   * This side's share of the charge on receivables. It is split by earned premiums, because the
   * assets table does not say which side a receivable belongs to.
   */
  private Figure ownReceivables(Figure whole) {
    return activity == BusinessSide.WHOLE
        ? whole
        : context
            .figures()
            .get(
                PositionIds.REFERENCE_RECEIVABLES.of(id.scope(), activity.key()),
                () ->
                    share(
                        "the charge on receivables x this side's share of the earned premiums",
                        whole,
                        List.of(context.item(Item.EARNED_PREMIUM_LIFE)),
                        List.of(context.item(Item.EARNED_PREMIUM_NON_LIFE))));
  }

  /** Splits a charge between life and non-life by these weights, or in half if all are zero. */
  private Derivation share(String formula, Figure whole, List<Figure> life, List<Figure> nonLife) {
    double own = weight(activity == BusinessSide.LIFE ? life : nonLife);
    double both = weight(life) + weight(nonLife);
    return Derivation.of(
            both == 0 ? whole.value() / 2 : whole.value() * own / both, Unit.AMOUNT, formula)
        .from(whole)
        .from(life)
        .from(nonLife)
        .citing(BusinessSide.APART);
  }

  private static double weight(List<Figure> figures) {
    return figures.stream().mapToDouble(figure -> Math.abs(figure.value())).sum();
  }
}
