package dev.ballast.analysis;

import dev.ballast.close.Calculator;
import dev.ballast.curve.Curve;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.ids.Catalogue;
import dev.ballast.ids.CurveIds;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Bases;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Given;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Publication;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import dev.ballast.valuation.Curves;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.Valuation;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Closes one case under any stress. Safe to share between threads. */
final class Stressed {

  private final Case subject;
  private final Regime regime;
  private final Calculator calculator;
  private final Result base;
  private final StressInputs bench;
  private final StressedVa va;

  Stressed(Case subject, Regime regime, Calculator calculator) {
    this.subject = subject;
    this.regime = regime;
    this.calculator = calculator;
    this.base = calculator.position(subject, regime);
    this.bench = new StressInputs(subject, regime, calculator, Map.of());
    this.va = new StressedVa(subject, regime, calculator, base);
  }

  static List<String> vaIds(Result close) {
    return close.figures().keySet().stream().filter(id -> Catalogue.isOf(VaIds.VA, id)).toList();
  }

  static String vaName(String id) {
    return Catalogue.read(VaIds.VA, id)
        .map(va -> "VA of " + va.key("currency") + " in " + va.key("country"))
        .orElse(id);
  }

  /**
   * A copy of the case with these figures fixed, overriding any that it gives under the same ids.
   */
  static Case holding(Case subject, Map<String, Double> held) {
    return subject.toBuilder()
        .given(
            Stream.concat(
                    subject.given().items().stream()
                        .filter(given -> !held.containsKey(given.figure())),
                    held.entrySet().stream()
                        .map(entry -> Given.held(entry.getKey(), entry.getValue())))
                .toList())
        .build();
  }

  Case subject() {
    return subject;
  }

  Result base() {
    return base;
  }

  /**
   * The base case's curves, bonds and cash flows. Use it from one thread only, and not while a
   * stress is running.
   */
  Valuation valuation() {
    return bench.valuation();
  }

  StressedVa va() {
    return va;
  }

  /** Whether the regime has anything that the stress moves. */
  boolean applies(Stress stress) {
    boolean smoothing =
        base.figures().keySet().stream().anyMatch(id -> Catalogue.isOf(CurveIds.ALPHA, id));
    return stress.moves().keySet().stream()
        .anyMatch(
            lever ->
                switch (lever) {
                  case CSSR_CHANGE -> va.hasCssr();
                  case ALPHA -> smoothing;
                  case CONVERGENCE_YEARS -> !smoothing;
                  default -> true;
                });
  }

  /** Closes the case under a stress. Refuses a stress that cannot be applied to this case. */
  Result close(Stress stress) {
    if (stress.moves().equals(Map.of(Lever.VA_CHANGE, -1.0))) {
      return withoutVa();
    }
    boolean repriced =
        stress.movesAny(Lever.SPREADS)
            || stress.movesAny(List.of(Lever.EQUITY_CHANGE, Lever.PROPERTY_CHANGE));
    if (repriced && !modelled().isEmpty()) {
      throw new Refusal(
          "The model's results for "
              + Names.few(modelled())
              + " cannot follow a change in the assets. Run the model on a stressed case.");
    }
    Map<String, Double> held = va.held(stress);
    Case.Builder stressed = subject.toBuilder();
    va.restateOwnSpreads(stressed, held);
    Function<String, Curve> curves = currency -> bench.valuation().curves().basic(currency).curve();
    if (stress.movesAny(Lever.CURVES)) {
      StressedCurves moved = new StressedCurves(subject, regime, base, stress);
      held.putAll(moved.held());
      stressed.market(moved.market());
    }
    // Only a move in rates reprices the bonds. A change of extrapolation does not affect market
    // prices.
    if (stress.of(Lever.RATES) != 0) {
      Publication shifted =
          new StressedCurves(
                  subject,
                  regime,
                  base,
                  new Stress("", "", Map.of(Lever.RATES, stress.of(Lever.RATES))))
              .market();
      Curves after =
          new StressInputs(
                  subject.toBuilder().market(shifted).build(), regime, calculator, Map.of())
              .valuation()
              .curves();
      curves = currency -> after.basic(currency).curve();
    }
    if (repriced || stress.of(Lever.RATES) != 0) {
      synchronized (bench) {
        StressedAssets.apply(bench.valuation(), curves, stress, stressed);
      }
    }
    Result close = close(stressed.build(), held);
    if (stress.movesAny(Lever.VA_PARTS)) {
      va.requireHeld(close, held);
    }
    return close;
  }

  /** Closes the base case with some figures overridden. */
  Result close(Map<String, Double> held) {
    return close(subject, held);
  }

  /** The groups whose values come from the undertaking's model. */
  List<String> modelled() {
    synchronized (bench) {
      Liabilities liabilities = bench.valuation().liabilities();
      return liabilities.stated().stream()
          .filter(liabilities.model()::covers)
          .map(Group::name)
          .toList();
    }
  }

  /**
   * The result with a VA of zero. It is copied from the base close's position without VA, which
   * already uses the model's own runs, if any.
   */
  private Result withoutVa() {
    Map<String, Figure> figures = new TreeMap<>(base.figures());
    figures.keySet().removeIf(id -> id.startsWith(Bases.WITH_VA + "."));
    BiConsumer<String, Figure> put =
        (id, from) ->
            figures.put(
                id,
                new Figure(
                    id,
                    Catalogue.isOf(VaIds.VA, id) ? 0 : from.value(),
                    from.unit(),
                    "as without the VA",
                    List.of(),
                    List.of(),
                    "",
                    ""));
    vaIds(base).forEach(id -> put.accept(id, base.figure(id)));
    base.figures().values().stream()
        .filter(figure -> figure.id().startsWith(Bases.WITHOUT_VA + "."))
        .forEach(figure -> put.accept(Bases.WITH_VA + "." + Bases.bare(figure.id()), figure));
    return new Result(
        base.undertaking(),
        base.date(),
        base.regime(),
        base.regimeTitle(),
        base.taxonomy(),
        figures,
        base.curves(),
        base.parameters(),
        base.findings(),
        base.files());
  }

  private Result close(Case stressed, Map<String, Double> held) {
    Case whole = holding(stressed, held);
    if (!subject.rows(CaseTable.MODEL_RESULTS).isEmpty()
        && calculator.plan(whole, regime, Set.of()).runs().size() > 0) {
      throw new Refusal(
          "The model's results for " + Names.few(modelled()) + " were made on other curves.");
    }
    Result close = calculator.position(whole, regime);
    for (String id : held.keySet()) {
      if (close.figures().containsKey(id) && !close.figure(id).isGiven()) {
        throw new Refusal("This regime does not let a stress move " + id + ".");
      }
    }
    return close;
  }
}
