package dev.ballast.analysis;

import static java.util.Objects.requireNonNull;

import dev.ballast.close.Calculator;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.ids.Catalogue;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.Codes;
import dev.ballast.model.Group;
import dev.ballast.model.Numbers;
import dev.ballast.model.PublishedSpread;
import dev.ballast.model.ReferencePortfolio;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.model.Sector;
import dev.ballast.model.Series;
import dev.ballast.regime.Regime;
import dev.ballast.valuation.Bond;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Recalculates the VA under a stress. The VA is calculated before and after, and the difference is
 * added to the VA that the close used, so a published figure is never replaced by an estimate of
 * it.
 */
final class StressedVa {
  private static final FigureKind[] SPREADS = {VaIds.RCS, VaIds.OWN_RCS};

  private final Case subject;
  private final Regime regime;
  private final Calculator calculator;
  private final Result base;
  private final StressInputs bench;

  StressedVa(Case subject, Regime regime, Calculator calculator, Result base) {
    this.subject = Anchoring.of(subject, base);
    this.regime = regime;
    this.calculator = calculator;
    this.base = base;
    this.bench =
        new StressInputs(
            this.subject, regime, calculator, values(base.figures(), VaIds.APPLICATION_RATIO));
  }

  /** The figures that the stressed close must override, by id. */
  Map<String, Double> held(Stress stress) {
    // Fix the base spreads. If they are quoted as yields, a move in rates would otherwise change
    // them.
    Map<String, Double> held = baseSpreads();
    if (stress.of(Lever.APPLICATION_RATIO_CHANGE) != 0 && stress.moves().size() > 1 && hasCssr()) {
      throw new Refusal(
          "It sets the application ratio, so the CSSR in it could not follow the other moves. Make"
              + " it two stresses.");
    }
    if (stress.movesAny(Lever.VA_PARTS)) {
      derive(stress, held);
    }
    if (stress.of(Lever.CSSR_CHANGE) != 0) {
      values(base.figures(), VaIds.CSSR)
          .forEach(
              (id, ratio) -> held.put(id, Math.min(ratio * (1 + stress.of(Lever.CSSR_CHANGE)), 1)));
    }
    if (stress.movesAny(List.of(Lever.VA, Lever.VA_CHANGE, Lever.OWN_PORTFOLIO))) {
      if (stress.movesAny(Lever.VA_PARTS) || stress.of(Lever.CSSR_CHANGE) != 0) {
        throw new Refusal(
            "It both sets the VA and moves what the VA is derived from. Make it two stresses.");
      }
      for (String id : Stressed.vaIds(base)) {
        double va = base.value(id);
        if (stress.of(Lever.OWN_PORTFOLIO) != 0) {
          va += stress.of(Lever.OWN_PORTFOLIO) * (own(id) - va);
        }
        held.put(id, va * (1 + stress.of(Lever.VA_CHANGE)) + stress.of(Lever.VA));
      }
    }
    return held;
  }

  /** If the case states its own spread for a BRA, replaces it with the stressed value. */
  void restateOwnSpreads(Case.Builder stressed, Map<String, Double> held) {
    subject
        .bra()
        .forEach(
            (currency, bra) -> {
              Double own = held.get("own-rcs." + currency);
              if (own != null && bra.ownRcs() != null) {
                stressed.bra(currency, new Bra(bra.approved(), own, bra.history()));
              }
            });
  }

  /**
   * Refuses a stressed close that used a spread which was not stressed. That happens if the stress
   * ends a BRA, and so needs a spread that the base close did not.
   */
  void requireHeld(Result close, Map<String, Double> held) {
    for (String id : values(close.figures(), SPREADS).keySet()) {
      if (!held.containsKey(id)) {
        throw new Refusal(
            "The stress calls for "
                + id
                + ", which the base close lacks. "
                + (subject.isAnchored()
                    ? "Name a whole EIOPA set as " + Case.PORTFOLIO_SET + " in case.yaml."
                    : "Add a spreads table."));
      }
    }
  }

  private Map<String, Double> baseSpreads() {
    Map<String, Double> spreads = values(base.figures(), SPREADS);
    subject
        .bra()
        .forEach(
            (currency, bra) -> {
              Figure stated = base.figures().get("case." + Bra.key(currency) + ".own-rcs");
              if (stated != null) {
                spreads.put("own-rcs." + currency, stated.value());
              }
            });
    // A stress may end a BRA, and the macro VA then needs the spread of each country of sale.
    for (Group group : subject.groups().where(Group::va).items()) {
      PublishedSpread country = subject.market().spreads().get(group.country());
      if (subject.isAnchored()
          && group.currency().equals(Codes.EURO)
          && subject.bra().containsKey(Codes.EURO)
          && country != null
          && subject.market().hasModelBonds(group.country())) {
        spreads.putIfAbsent(VaIds.RCS.of(Codes.EURO, group.country()).toString(), country.rcs());
      }
    }
    return spreads;
  }

  /** Says how the model bonds' spreads were anchored, if anything so far has rested on that. */
  synchronized Optional<Finding> anchoring() {
    return Anchoring.finding(subject, bench.valuation().context().figures().figures());
  }

  boolean hasCssr() {
    return !values(base.figures(), VaIds.CSSR).isEmpty();
  }

  /** The risk correction of the undertaking's own bonds in a currency, by the regime's rules. */
  synchronized double ownCorrection(String currency) {
    return part(bench, Quantity.PORTFOLIO_CORRECTION, currency, bench.ownSpread(currency));
  }

  /** The spread that these bonds would have as model bonds, before its risk correction. */
  synchronized double indexSpread(String currency, Rows<Bond> bonds) {
    Map<String, Figure> solved = bench.valuation().context().figures().figures();
    StressInputs aside =
        new StressInputs(subject, regime, calculator, values(solved, VaIds.SPREAD_SCALE));
    return part(aside, Quantity.PORTFOLIO_SPREAD, currency, aside.ownSpread(currency, bonds));
  }

  private static double part(StressInputs inputs, Quantity part, String currency, Figure spread) {
    Figures figures = inputs.valuation().context().figures();
    return figures
        .known(part.stepOf(figures.idOf(spread)))
        .orElseThrow(
            () ->
                new Refusal(
                    "The case gives the own spread of "
                        + currency
                        + " without its risk correction."))
        .value();
  }

  /** What the VA with this id would be on the undertaking's own bonds. Refuses if it has none. */
  private synchronized double own(String id) {
    boolean hasVa =
        base.figure(id).isGiven()
            || base.figures().containsKey(id + ".published")
            || base.figures().containsKey(id + ".calculated");
    if (!hasVa) {
      // EIOPA publishes no VA for the currency, whatever the undertaking holds in it.
      return base.value(id);
    }
    String currency = Catalogue.read(VaIds.VA, id).orElseThrow().key("currency");
    double ratio = bench.applicationRatio(currency).value();
    // With a ratio of zero, as a CSSR gives without bonds, no spread reaches the VA.
    return ratio == 0
        ? 0
        : Numbers.roundTo(
            ratio * bench.ownSpread(currency).value(),
            (Double) regime.parameter("va.rounding-step").at(base.date()).value());
  }

  private synchronized Map<String, Figure> before() {
    return bench.vaFigures(baseSpreads().keySet());
  }

  private void derive(Stress stress, Map<String, Double> held) {
    List<String> vas = Stressed.vaIds(base);
    for (String id : vas) {
      if (base.figure(id).isGiven()) {
        throw new Refusal("The VA cannot be derived again, as the case gives " + id + ".");
      }
    }
    double ratioFactor = 1 + stress.of(Lever.APPLICATION_RATIO_CHANGE);
    // The ratio alone needs no model bonds, unless it lies inside a published VA.
    if (stress.movesAny(
            Lever.VA_PARTS.stream().filter(part -> part != Lever.APPLICATION_RATIO_CHANGE).toList())
        || vas.stream().anyMatch(id -> base.figures().containsKey(id + ".published"))) {
      fromModelBonds(stress, ratioFactor, held);
    }
    if (ratioFactor != 1) {
      values(base.figures(), VaIds.APPLICATION_RATIO)
          .forEach((id, ratio) -> held.put(id, ratio * ratioFactor));
    }
  }

  private void fromModelBonds(Stress stress, double ratioFactor, Map<String, Double> held) {
    Map<String, Figure> before = before();
    Map<String, Double> moved = values(before, VaIds.SPREAD_SCALE);
    values(before, VaIds.APPLICATION_RATIO)
        .forEach((id, ratio) -> moved.put(id, ratio * ratioFactor));
    if (stress.movesAny(Lever.SPREADS)) {
      values(before, VaIds.BOND_SPREAD)
          .forEach((id, spread) -> moved.put(id, spread + widening(id, stress)));
    }
    Case edited = withPortfolios(stress);
    Map<String, Figure> after =
        new StressInputs(edited, regime, calculator, moved).vaFigures(baseSpreads().keySet());
    if (stress.of(Lever.RISK_CORRECTION_CHANGE) != 0) {
      values(after, VaIds.PORTFOLIO_CLASS_CORRECTION)
          .forEach(
              (id, correction) ->
                  moved.put(id, correction * (1 + stress.of(Lever.RISK_CORRECTION_CHANGE))));
      after = new StressInputs(edited, regime, calculator, moved).vaFigures(baseSpreads().keySet());
    }
    Map<String, Figure> stressed = after;
    ToDoubleFunction<String> change =
        id -> {
          Figure from = before.get(id);
          Figure to = stressed.get(id);
          if (from == null || to == null || from.isGiven()) {
            throw new Refusal(
                "The VA cannot be derived again, as "
                    + id
                    + " is given or cannot be calculated from the case.");
          }
          return to.value() - from.value();
        };
    for (String id : Stressed.vaIds(base)) {
      if (base.figures().containsKey(id + ".published")) {
        String edits = id + ".effect-of-edits";
        double moves = change.applyAsDouble(id + ".calculated");
        // The ratio also scales the part of the published VA that the case's spreads do not
        // explain.
        double unexplained =
            base.value(id + ".published")
                + base.value(edits)
                - requireNonNull(before.get(id + ".calculated")).value();
        held.put(edits, base.value(edits) + moves + (ratioFactor - 1) * unexplained);
      }
    }
    held.replaceAll((id, value) -> isOf(id, SPREADS) ? value + change.applyAsDouble(id) : value);
  }

  private double widening(String id, Stress stress) {
    String bond = Catalogue.read(VaIds.BOND_SPREAD, id).orElseThrow().key("bond");
    return Codes.isCountry(bond)
        ? stress.governmentSpread(bond, subject.undertaking().country())
        : stress.corporateSpread(
            bond.startsWith("Finan") ? Sector.FINANCIAL : Sector.NON_FINANCIAL);
  }

  private Case withPortfolios(Stress stress) {
    Map<String, ReferencePortfolio> portfolios = new TreeMap<>(subject.market().portfolios());
    portfolios.replaceAll((code, portfolio) -> moved(portfolio, stress));
    return subject.toBuilder()
        .market(subject.market().withSpreads(portfolios, subject.market().spreads()))
        .build();
  }

  private static ReferencePortfolio moved(ReferencePortfolio portfolio, Stress stress) {
    double government = portfolio.governmentWeight();
    double corporate = portfolio.corporateWeight();
    double shift =
        government > 0 && corporate > 0
            ? Math.max(Math.min(stress.of(Lever.GOVERNMENT_WEIGHT), corporate), -government)
            : 0;
    double factor = 1 + stress.of(Lever.PORTFOLIO_DURATION_CHANGE);
    Series single = portfolio.euroDuration();
    return new ReferencePortfolio(
        government + shift,
        corporate - shift,
        portfolio.holdings().stream()
            .map(
                holding ->
                    new ReferencePortfolio.Holding(
                        holding.part(),
                        holding.bond(),
                        holding.share(),
                        holding.duration() * factor,
                        holding.shareCitation(),
                        holding.durationCitation()))
            .toList(),
        single == null
            ? null
            : Series.yearly(new double[] {single.at(1) * factor}, single.citation()),
        portfolio.citation());
  }

  private static boolean isOf(String id, FigureKind... kinds) {
    return Stream.of(kinds).anyMatch(kind -> Catalogue.isOf(kind, id));
  }

  private static Map<String, Double> values(Map<String, Figure> figures, FigureKind... kinds) {
    Map<String, Double> values = new TreeMap<>();
    figures.values().stream()
        .filter(figure -> isOf(figure.id(), kinds))
        .forEach(figure -> values.put(figure.id(), figure.value()));
    return values;
  }
}
