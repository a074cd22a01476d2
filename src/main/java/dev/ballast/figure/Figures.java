package dev.ballast.figure;

import dev.ballast.model.Bases;
import dev.ballast.model.Given;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The figure graph of one close, with its curves and findings. A figure is worked out when it is
 * first asked for, so nothing is needed that no wanted figure rests on. For one thread.
 */
public final class Figures {
  private final Memo<String, Figure> figures = new Memo<>();
  private final Map<String, List<Double>> curves = new TreeMap<>();
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Deque<String> working = new ArrayDeque<>();
  private final Map<String, Given> givenUsed = new TreeMap<>();
  private final Function<String, Optional<Rows<Given>>> given;

  /** The function finds what the user has given in place of the figure with an id. */
  public Figures(Function<String, Optional<Rows<Given>>> given) {
    this.given = given;
  }

  public Figures() {
    this(id -> Optional.empty());
  }

  /** An amount, worked out unless it is given. */
  public Figure get(String id, Supplier<Derivation> work) {
    return get(id, Unit.AMOUNT, work);
  }

  /** The unit must be known beforehand, because a given figure cuts the work off. */
  public Figure get(String id, Unit unit, Supplier<Derivation> work) {
    Figure figure =
        fixed(id, () -> given.apply(id).map(row -> stated(id, row, unit)).orElseGet(work));
    if (figure.unit() != unit) {
      throw new IllegalStateException(
          id + " is asked for as " + unit + ", but is " + figure.unit());
    }
    return figure;
  }

  /** A figure that cannot be given, because the close would ignore or only half apply it. */
  public Figure fixed(String id, Supplier<Derivation> work) {
    return figures.get(
        id,
        () -> {
          working.push(id);
          try {
            return work.get().named(id);
          } finally {
            working.pop();
          }
        });
  }

  public boolean isGiven(String id) {
    return given.apply(id).isPresent();
  }

  public Optional<Figure> known(String id) {
    return Optional.ofNullable(figures.known().get(id));
  }

  /** Whether the figure has been worked out by now, and not given. */
  public boolean isCalculated(String id) {
    return figures.known().containsKey(id) && !givenUsed.containsKey(id);
  }

  /** The given figure with this id, if there is one. Asking for it counts as using it. */
  public Optional<Figure> ifGiven(String id, Unit unit) {
    return given.apply(id).map(row -> fixed(id, () -> stated(id, row, unit)));
  }

  /** A look at a given value, which does not count as using it. */
  public Optional<Double> givenValue(String id) {
    return given.apply(id).map(row -> row.get(0).value());
  }

  /**
   * Refuses for an input that is absent, and names the figures that could be given in its place.
   */
  public Refusal lacking(Location place, String message) {
    List<String> waiting =
        working.stream()
            .map(Bases::bare)
            .filter(id -> !id.startsWith("ratio."))
            .distinct()
            .toList();
    List<String> outer = waiting.subList(Math.max(waiting.size() - 3, 0), waiting.size());
    return new Refusal(
        place,
        message
            + (outer.isEmpty()
                ? ""
                : " Or give one of the figures that rest on it: "
                    + String.join(", ", outer)
                    + "."));
  }

  /** The figures for which a given value has been taken so far. */
  public Map<String, Given> givenUsed() {
    return Collections.unmodifiableMap(givenUsed);
  }

  /** A leaf: a value read from an input. */
  public Figure input(String id, double value, Unit unit, String what, String citation) {
    return fixed(id, () -> Derivation.of(value, unit, what).citing(citation));
  }

  /** A figure that stands for a whole curve, whose yearly rates are kept beside it. */
  public Figure curve(String id, double[] rates, String formula, Grounds grounds) {
    curves.put(id, Arrays.stream(rates).boxed().toList());
    return fixed(
        id, () -> new Derivation(rates[Unit.CURVE_YEAR - 1], Unit.CURVE, formula, grounds));
  }

  /** Keeps a schedule's values beside the figure that was read from it, for a chart. */
  public void schedule(String id, double[] values) {
    curves.put(id + ".schedule", Arrays.stream(values).boxed().toList());
  }

  private Derivation stated(String id, Rows<Given> row, Unit unit) {
    Given stated = row.get(0);
    if (!stated.held() && !unit.isPlausible(stated.value())) {
      throw new Refusal(
          row.at(0, "value"),
          "this would make "
              + id
              + " "
              + unit.format(stated.value())
              + ". An amount is in units, and a rate is written 0.275, 27.5% or 35bp.");
    }
    givenUsed.put(id, stated);
    return Derivation.of(stated.value(), unit, Figure.GIVEN + stated.reason())
        .citing(row.citation());
  }

  public void report(Finding finding) {
    findings.add(finding);
  }

  public SortedMap<String, Figure> figures() {
    return new TreeMap<>(figures.known());
  }

  public Map<String, List<Double>> curves() {
    return Collections.unmodifiableMap(curves);
  }

  /** The gravest first. */
  public List<Finding> findings() {
    return findings.stream().sorted(Comparator.comparing(Finding::severity)).toList();
  }
}
