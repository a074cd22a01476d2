package dev.ballast.va;

import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Memo;
import dev.ballast.figure.Scope;
import dev.ballast.figure.Unit;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Case;
import dev.ballast.model.Numbers;
import dev.ballast.model.PublishedSpread;
import dev.ballast.model.Refusal;
import dev.ballast.regime.engine.Decisions;
import dev.ballast.regime.engine.RuleBase;
import dev.ballast.valuation.CloseContext;
import java.util.Map;
import java.util.function.Supplier;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Anchors the model bonds of a stress on the published risk-corrected spreads. For each portfolio
 * it solves for the multiple of the long-term average spreads at which the law's own calculation
 * gives the published figure. The bonds then lie in the bands of the risk correction that go with
 * today's spreads, which decides how much of a widening reaches the VA.
 */
final class SpreadAnchors {
  private static final int WIDEST = 11;
  private static final FigureKind TRIAL_SCALE = FigureKind.shared("scale").in(Unit.NUMBER);

  private final CloseContext context;
  private final Supplier<RuleBase> officialRules;

  SpreadAnchors(CloseContext context, Supplier<RuleBase> officialRules) {
    this.context = context;
    this.officialRules = officialRules;
  }

  /**
   * The scale for a portfolio; the country is empty for the currency's. The undertaking's own bonds
   * ask for its home country, which has a scale only in its own currency.
   */
  Figure of(String currency, String country) {
    Map<String, PublishedSpread> spreads = context.market().spreads();
    boolean national =
        spreads.containsKey(country) && context.country(country).fact().currency().equals(currency);
    String place = national ? country : "";
    PublishedSpread published = spreads.get(national ? country : currency);
    return context
        .figures()
        .get(
            VaIds.SPREAD_SCALE.of(currency, place),
            () ->
                published == null
                    ? Derivation.of(1, Unit.NUMBER, "1: there is no published spread to anchor on")
                    : Derivation.of(
                            solved(currency, place, published.rcs()),
                            Unit.NUMBER,
                            "estimated: the scale that gives the published risk-corrected spread of"
                                + " "
                                + Numbers.basisPoints(published.rcs()))
                        .citing(published.citation()));
  }

  private double solved(String currency, String country, double published) {
    Memo<Double, Double> trials = new Memo<>();
    UnivariateFunction excess =
        scale -> trials.get(scale, () -> calculated(currency, country, scale) - published);
    // Search in steps: a large multiple of a distressed issuer's average would give an impossible
    // yield.
    int step = excess.value(1) < 0 ? 1 : -1;
    for (int near = 1; Math.abs(near) < WIDEST; near += step) {
      int far = near + step;
      if (step * excess.value(far) >= 0) {
        return new BrentSolver(1e-9, 1e-9, 1e-11)
            .solve(200, excess, Math.min(near, far), Math.max(near, far));
      }
    }
    throw new Refusal(
        ("No plausible spreads of the model bonds give the published risk-corrected spread of %s,"
                + " %s. Check that figure, and any spreads table.")
            .formatted(country.isEmpty() ? currency : country, Numbers.basisPoints(published)));
  }

  /** Each trial has a figure graph of its own, so that none appears in the result. */
  private double calculated(String currency, String country, double scale) {
    Case subject = context.subject();
    Case.Builder bare =
        Case.builder(subject.undertaking(), subject.date(), context.market())
            .spreads(subject.spreads())
            .anchored();
    subject.portfolioSet().ifPresent(bare::portfolioSet);
    Figures figures = new Figures();
    ReferenceSpreads spreads =
        new ReferenceSpreads(
            CloseContext.ofMarket(
                bare.build(), new Decisions(officialRules.get(), subject.date(), figures)),
            Scope.SHARED,
            (anyCurrency, anyCountry) -> figures.input(TRIAL_SCALE.of(), scale, "a trial", ""));
    return (country.isEmpty() ? spreads.ofCurrency(currency) : spreads.ofCountry(currency, country))
        .value();
  }
}
