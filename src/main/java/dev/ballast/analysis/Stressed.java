package dev.ballast.analysis;

import static java.util.Objects.requireNonNull;

import dev.ballast.close.Calculator;
import dev.ballast.close.Close;
import dev.ballast.close.VaSource;
import dev.ballast.curve.Curve;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.ids.Catalogue;
import dev.ballast.ids.CurveIds;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Asset;
import dev.ballast.model.Bases;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Given;
import dev.ballast.model.Group;
import dev.ballast.model.Publication;
import dev.ballast.model.Refusal;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Regime;
import dev.ballast.valuation.Curves;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.Valuation;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Closes one case under any stress. Safe to share between threads. */
public final class Stressed {

  private final Case subject;
  private final Regime regime;
  private final Calculator calculator;
  private final Result base;
  private final StressInputs bench;
  private final StressedVa va;

  /** The changes in some exposures, by id, that hold whatever the stress. */
  private final Map<String, Double> pinned;

  Stressed(Case subject, Regime regime, Calculator calculator) {
    this(subject, regime, calculator, calculator.position(subject, regime));
  }

  /** For a case that has been closed already. */
  Stressed(Case subject, Regime regime, Calculator calculator, Result base) {
    this(subject, regime, calculator, base, Map.of());
  }

  private Stressed(
      Case subject, Regime regime, Calculator calculator, Result base, Map<String, Double> pinned) {
    this.pinned = pinned;
    this.subject = subject;
    this.regime = regime;
    this.calculator = calculator;
    this.base = base;
    this.bench = new StressInputs(subject, regime, calculator, Map.of());
    this.va = new StressedVa(subject, regime, calculator, base);
  }

  /** For stresses that leave the prices of the unit-linked assets as they are. */
  static Stressed withUnitValuesHeld(Case subject, Regime regime, Calculator calculator) {
    Result base = calculator.position(subject, regime);
    Map<String, Double> unchanged = new HashMap<>();
    subject
        .assets()
        .where(Asset::unitLinked)
        .items()
        .forEach(asset -> unchanged.put(asset.id(), 0.0));
    return new Stressed(subject, regime, calculator, base, unchanged);
  }

  public static List<String> vaIds(Result close) {
    return close.figures().keySet().stream().filter(id -> Catalogue.isOf(VaIds.VA, id)).toList();
  }

  /** Each VA of a close, by its id. */
  public static Map<String, Double> vas(Result close) {
    Map<String, Double> vas = new TreeMap<>();
    vaIds(close).forEach(id -> vas.put(id, close.value(id)));
    return vas;
  }

  public static String vaName(String id) {
    return Catalogue.read(VaIds.VA, id)
        .map(va -> "VA of " + va.key("currency") + " in " + va.key("country"))
        .orElse(id);
  }

  /**
   * A copy of the case with these figures fixed, overriding any that it gives under the same ids.
   */
  public static Case holding(Case subject, Map<String, Double> held) {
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

  Regime regime() {
    return regime;
  }

  Calculator calculator() {
    return calculator;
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

  /** Whether the case and the regime have anything that the stress moves. */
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
                  case CURRENCY_CHANGE -> !subject.exchangeRates().isEmpty();
                  case CURRENCY_CHANGE_OF ->
                      movesOwnCurrency(stress)
                          || !Collections.disjoint(
                              subject.exchangeRates().keySet(), stress.sizes(lever).keySet());
                  case LAPSE_UP, LAPSE_DOWN, LAPSE_MASS ->
                      hasScenario(requireNonNull(Lever.LAPSES.get(lever)));
                  case NON_LIFE_RESERVE_CHANGE ->
                      subject.groups().items().stream().anyMatch(group -> group.line().isNonLife());
                  default -> true;
                });
  }

  private boolean movesOwnCurrency(Stress stress) {
    return stress.sizes(Lever.CURRENCY_CHANGE_OF).containsKey(subject.undertaking().currency());
  }

  private boolean hasScenario(Scenario scenario) {
    synchronized (bench) {
      Liabilities liabilities = bench.valuation().liabilities();
      return liabilities.stated().stream().anyMatch(group -> liabilities.has(group, scenario));
    }
  }

  /** Closes the case under a stress. Refuses a stress that cannot be applied to this case. */
  Result close(Stress stress) {
    if (needsNoClose(stress)) {
      return withoutVa();
    }
    Case stressed = under(stress);
    Result close = position(stressed);
    if (stress.movesAny(Lever.VA_PARTS)) {
      va.requireHeld(close, held(stressed));
    }
    return close;
  }

  /**
   * The balance sheet with the VA under a stress, without the SCR. The case must have no table of
   * model results.
   */
  Result balanceSheet(Stress stress) {
    Case stressed = under(stress);
    Close close = calculator.open(stressed, regime, VaSource.REGIME);
    requireNonNull(close.reported().excessOfAssets());
    va.requireHeld(close.result(), held(stressed));
    return close.result();
  }

  static boolean needsNoClose(Stress stress) {
    return stress.moves().equals(Map.of(Lever.VA_CHANGE, -1.0));
  }

  /** The case as it would be after a stress. Refuses a stress that cannot be applied to it. */
  Case under(Stress stress) {
    return under(stress, stress);
  }

  /** The same, where the VA is to follow only a part of the stress. */
  Case under(Stress stress, Stress ofVa) {
    if (movesOwnCurrency(stress)) {
      throw new Refusal(
          "It moves the reporting currency, against which all others are measured. Use"
              + " currency-change to move them all.");
    }
    Map<String, Double> held = va.held(ofVa);
    if (!ofVa.equals(stress) && !subject.bra().isEmpty()) {
      // The undertaking's own spread follows its bonds, whatever the VA follows.
      va.held(stress.without(List.of(Lever.VA, Lever.VA_CHANGE)))
          .forEach(
              (id, spread) -> {
                if (Catalogue.isOf(VaIds.OWN_RCS, id)) {
                  held.put(id, spread);
                }
              });
    }
    Case.Builder stressed = subject.toBuilder().stress(stress.applied());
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
    if (stress.movesAssets()) {
      synchronized (bench) {
        StressedAssets.apply(bench.valuation(), curves, stress, pinned, stressed);
      }
    }
    if (stress.movesCashFlows()) {
      StressedCashFlows.apply(subject, stress, stressed);
    }
    return holding(stressed.build(), held);
  }

  /** Closes the base case with some figures overridden. */
  Result close(Map<String, Double> held) {
    return position(holding(subject, held));
  }

  /**
   * Whether any group's values come from a table of model results, which answers only its own runs.
   */
  boolean hasModelResults() {
    return !subject.rows(CaseTable.MODEL_RESULTS).isEmpty();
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

  private static Map<String, Double> held(Case stressed) {
    return stressed.given().items().stream()
        .filter(Given::held)
        .collect(Collectors.toMap(Given::figure, Given::value));
  }

  private Result position(Case stressed) {
    Result close = calculator.unreviewed(stressed, regime).result();
    for (String id : held(stressed).keySet()) {
      if (close.figures().containsKey(id) && !close.figure(id).isGiven()) {
        throw new Refusal("This regime does not let a stress move " + id + ".");
      }
    }
    return close;
  }
}
