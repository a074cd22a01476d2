package dev.ballast.capital.scr;

import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.facts.DerivativeExposure;
import dev.ballast.facts.DerivativeLoss;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Memo;
import dev.ballast.figure.Unit;
import dev.ballast.ids.AssetIds;
import dev.ballast.ids.DerivativeIds;
import dev.ballast.model.Derivative;
import dev.ballast.model.Names;
import dev.ballast.model.Quality;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Derivatives;
import java.util.ArrayList;
import java.util.List;

/** The losses given default on the undertaking's own derivatives, on one basis (DR Art 192). */
final class DerivativeDefaults {
  private final Basis basis;
  private final CloseContext context;
  private final MarketRisk market;
  private final Memo<Derivative.Clearing, Decided<DerivativeLoss>> formulas = new Memo<>();
  private final List<Exposure> exposures = new ArrayList<>();
  private final List<Figure> totals = new ArrayList<>();

  /**
   * The loss on one contract or netting set.
   *
   * @param name the counterparty's group
   * @param probability the probability of default of a cleared contract; 0 if its counterparty's
   *     applies
   */
  record Exposure(String name, Quality quality, double probability, double amount) {}

  DerivativeDefaults(Basis basis, AssetRisks assets) {
    this.basis = basis;
    this.context = basis.context();
    this.market = new MarketRisk(basis, assets);
    Rows<Derivative> own = Derivatives.own(context.subject());
    addStated(own.where(row -> row.statedLoss() != null));
    addCalculated(own.where(row -> row.statedLoss() == null));
  }

  List<Exposure> exposures() {
    return exposures;
  }

  /** The figures that the exposures add up to. */
  List<Figure> totals() {
    return totals;
  }

  private void addStated(Rows<Derivative> rows) {
    if (rows.isEmpty()) {
      return;
    }
    for (Derivative row : rows.items()) {
      double probability = 0;
      if (row.clearing() != Derivative.Clearing.NONE) {
        basis.valuation().derivatives().requireRules(rows, "clearing");
        probability = formula(row).fact().probability();
      }
      exposures.add(
          new Exposure(
              row.counterpartyGroup(), row.quality(), probability, row.lossGivenDefault()));
    }
    totals.add(
        context
            .figures()
            .input(
                AssetIds.DERIVATIVES_DEFAULT_LOSS.of(),
                rows.sum(Derivative::lossGivenDefault),
                "as stated",
                rows.citation()));
  }

  private void addCalculated(Rows<Derivative> rows) {
    if (rows.isEmpty()) {
      return;
    }
    basis.valuation().derivatives().requireRules(rows, "loss_given_default");
    List<Figure> names = new ArrayList<>();
    rows.by(Derivative::counterpartyGroup)
        .forEach((name, contracts) -> names.add(counterparty(name, contracts)));
    totals.add(
        basis.figure(
            DerivativeIds.DEFAULT_LOSS,
            () -> Derivation.sum("sum over the counterparties", names)));
  }

  /** The floor at zero applies to each contract, unless a netting agreement covers several. */
  private Figure counterparty(String name, Rows<Derivative> rows) {
    double mitigation = 0;
    double total = 0;
    for (Rows<Derivative> set :
        rows.by(row -> row.nettingSet().isEmpty() ? List.of(row.id()) : row.nettingKey())
            .values()) {
      DerivativeLoss formula = formula(set.get(0)).fact();
      double effect = market.mitigation(set.items());
      double loss =
          formula.at(set.sum(Derivative::marketValue), effect, set.sum(Derivative::collateral));
      exposures.add(new Exposure(name, set.get(0).quality(), formula.probability(), loss));
      mitigation += effect;
      total += loss;
    }
    Derivation effects =
        Derivation.of(
                mitigation,
                Unit.AMOUNT,
                "sum over the contracts of max(market risk without it - market risk with it, 0)")
            .from(market.charge(GrossOrNet.GROSS))
            .citing("Delegated Regulation 2015/35 Art 196")
            .citing(rows.citation());
    Derivation loss =
        Derivation.of(
                total,
                Unit.AMOUNT,
                "sum over the contracts of max(loss rate x (value + share x risk-mitigating effect)"
                    + " - share x collateral, 0)")
            .from(basis.figure(basis.id(DerivativeIds.MITIGATION, name), () -> effects))
            .on(Decided.groundsOf(rows.items().stream().map(this::formula).distinct().toList()))
            .citing(rows.citation());
    return basis.figure(basis.id(DerivativeIds.COUNTERPARTY_LOSS, name), () -> loss);
  }

  private Decided<DerivativeLoss> formula(Derivative row) {
    return formulas.get(
        row.clearing(),
        () ->
            context
                .rules()
                .ask(
                    Topic.DERIVATIVES,
                    "the derivative " + row.id(),
                    question -> question.fact(new DerivativeExposure(Names.of(row.clearing()))))
                .one(DerivativeLoss.class));
  }
}
