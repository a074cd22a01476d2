package dev.ballast.capital;

import dev.ballast.capital.scr.AssetRisks;
import dev.ballast.capital.scr.BasicScr;
import dev.ballast.capital.scr.BusinessSide;
import dev.ballast.capital.scr.DefaultRisk;
import dev.ballast.capital.scr.GrossOrNet;
import dev.ballast.capital.scr.Modules;
import dev.ballast.capital.scr.RiskModule;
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

  private Map<RiskModule, Figure> modules(GrossOrNet side) {
    Map<RiskModule, Figure> modules = new Modules(basis, assets).underwriting(side);
    if (activity != BusinessSide.WHOLE) {
      modules.remove(activity == BusinessSide.LIFE ? RiskModule.NON_LIFE : RiskModule.LIFE);
      modules.computeIfPresent(RiskModule.HEALTH, (module, whole) -> health(side, whole));
    }
    DefaultRisk defaults = new DefaultRisk(basis, assets);
    Optional<Figure> receivables = defaults.onReceivables().map(this::ownReceivables);
    defaults
        .onBusiness(activity, receivables)
        .ifPresent(charge -> modules.put(RiskModule.DEFAULT, charge));
    return modules;
  }

  /** This side's share of the health charge, which is given as one amount for both sides. */
  private Figure health(GrossOrNet side, Figure whole) {
    return context
        .figures()
        .get(
            PositionIds.REFERENCE_HEALTH.of(id.scope(), activity.key(), side.key()),
            () ->
                share(
                    "the health charge x this side's share of the health best estimates, each"
                        + " without its sign",
                    whole,
                    healthEstimates(BusinessSide.LIFE),
                    healthEstimates(BusinessSide.NON_LIFE)));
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
