package dev.ballast.figure;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.model.Given;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The figure graph of one close, with its curves and findings. A figure is calculated when it is
 * first asked for, so a close needs only the inputs that its figures depend on. Not thread-safe.
 */
public final class Figures {
  private static final int MOST_ALTERNATIVES = 3;

  private final Memo<FigureId, Figure> figures = new Memo<>();
  private final Map<String, FigureId> byPrintedId = new HashMap<>();
  private final Map<String, List<Double>> curves = new TreeMap<>();
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Deque<FigureId> working = new ArrayDeque<>();
  private final Map<FigureId, Given> givenUsed =
      new TreeMap<>(Comparator.comparing(FigureId::toString));
  private final Function<FigureId, Optional<Rows<Given>>> given;
  private @Nullable Refusal clash;

  /** The function finds the row, if any, in which the user gives a figure. */
  public Figures(Function<FigureId, Optional<Rows<Given>>> given) {
    this.given = given;
  }

  public Figures() {
    this(id -> Optional.empty());
  }

  /**
   * Returns the user's given value if there is one and the kind allows it. Otherwise calculates the
   * figure, once.
   */
  public Figure get(FigureId id, Supplier<Derivation> work) {
    return figures.get(id, () -> enter(id, Figure.Origin.CALCULATED, work));
  }

  /** A leaf of the graph: a value read from an input. */
  public Figure input(FigureId id, double value, String what, String citation) {
    return get(id, () -> Derivation.of(value, id.kind().unit(), what).citing(citation));
  }

  /** A figure for an optional input that the user left out, so that it takes its default. */
  public Figure byDefault(FigureId id, double value, String what, String citation) {
    Derivation assumed = Derivation.of(value, id.kind().unit(), what).citing(citation);
    return figures.get(id, () -> enter(id, Figure.Origin.DEFAULT, () -> assumed));
  }

  /** A figure that represents a whole curve. The curve's yearly rates are stored with it. */
  public Figure curve(FigureId id, double[] rates, String formula, Grounds grounds) {
    curves.put(id.toString(), Arrays.stream(rates).boxed().toList());
    return get(id, () -> new Derivation(rates[Unit.CURVE_YEAR - 1], Unit.CURVE, formula, grounds));
  }

  /** Stores a schedule's values with the figure that was read from it, for a chart. */
  public void schedule(FigureId id, double[] values) {
    curves.put(id + ".schedule", Arrays.stream(values).boxed().toList());
  }

  public boolean isGiven(FigureId id) {
    return given.apply(id).isPresent();
  }

  /** The figure, if the close has it by now. Nothing is calculated. */
  public Optional<Figure> known(FigureId id) {
    return Optional.ofNullable(figures.known().get(id));
  }

  /** Whether the close has the figure by now, and the user did not give it. */
  public boolean isCalculated(FigureId id) {
    return known(id).filter(figure -> !figure.isGiven()).isPresent();
  }

  /** The figure, if the user gives it. Asking for it counts as using it. */
  public Optional<Figure> ifGiven(FigureId id) {
    return given.apply(id).map(row -> figures.get(id, () -> stated(id, claim(id), row)));
  }

  /** Reads a given value without marking it as used. */
  public Optional<Double> givenValue(FigureId id) {
    return given.apply(id).map(row -> row.get(0).value());
  }

  /** The id of a figure of this graph. */
  public FigureId idOf(Figure figure) {
    return requireNonNull(byPrintedId.get(figure.id()), figure.id());
  }

  /** The ids of the figures that this one was calculated from. */
  public List<FigureId> inputsOf(Figure figure) {
    return figure.inputs().stream().map(id -> requireNonNull(byPrintedId.get(id), id)).toList();
  }

  /** The ids of all figures so far. */
  public Set<FigureId> ids() {
    return figures.known().keySet();
  }

  /** A refusal for a missing input. It names figures that the user could give instead. */
  public Refusal lacking(Location place, String message) {
    // Do not suggest the solvency ratios: they depend on every input, and nobody wants to give
    // them.
    List<String> waiting =
        working.stream()
            .filter(id -> !id.kind().perBasis() || id.kind().unit() != Unit.RATE)
            .map(FigureId::bare)
            .distinct()
            .toList();
    List<String> outer =
        waiting.subList(Math.max(waiting.size() - MOST_ALTERNATIVES, 0), waiting.size());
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
  public Map<FigureId, Given> givenUsed() {
    return Collections.unmodifiableMap(givenUsed);
  }

  public void report(Finding finding) {
    findings.add(finding);
  }

  /** Does work that has no bearing on the close's result, and drops the findings that it raises. */
  public <T> T quietly(Supplier<T> work) {
    Set<Finding> before = Set.copyOf(findings);
    try {
      return work.get();
    } finally {
      findings.retainAll(before);
    }
  }

  /** Every figure so far, by its printed id. */
  public SortedMap<String, Figure> figures() {
    refuseClash();
    SortedMap<String, Figure> all = new TreeMap<>();
    figures.known().values().forEach(figure -> all.put(figure.id(), figure));
    return all;
  }

  /**
   * Some callers catch a refusal in order to leave one figure out. That must not hide a clash of
   * ids.
   */
  public void refuseClash() {
    if (clash != null) {
      throw clash;
    }
  }

  public Map<String, List<Double>> curves() {
    return Collections.unmodifiableMap(curves);
  }

  /** The findings, most severe first. */
  public List<Finding> findings() {
    return findings.stream().sorted(Comparator.comparing(Finding::severity)).toList();
  }

  private Figure enter(FigureId id, Figure.Origin origin, Supplier<Derivation> work) {
    String printed = claim(id);
    Optional<Rows<Given>> row =
        id.kind().role() == FigureKind.Role.GIVABLE ? given.apply(id) : Optional.empty();
    if (row.isPresent()) {
      return stated(id, printed, row.get());
    }
    working.push(id);
    try {
      Derivation derived = work.get();
      if (derived.unit() != id.kind().unit()) {
        throw new IllegalStateException(
            id + " is declared as " + id.kind().unit() + ", but is " + derived.unit());
      }
      return derived.named(printed, origin);
    } finally {
      working.pop();
    }
  }

  /** Registers and returns the printed id. Refuses it if another figure prints the same. */
  private String claim(FigureId id) {
    if (id.kind().role() == FigureKind.Role.STEM) {
      throw new IllegalArgumentException(id + " is only the start of other ids");
    }
    String printed = id.toString();
    FigureId first = byPrintedId.putIfAbsent(printed, id);
    if (first != null && !first.equals(id)) {
      clash =
          Refusal.ruleFault(
              Location.NOWHERE,
              "Two figures would both have the id %s: that of %s, and that of %s. Ids join names with points, so rename one of these without its point."
                  .formatted(printed, describe(first, id), describe(id, first)));
      throw clash;
    }
    return printed;
  }

  /** Names the keys in which an id differs from the other, or else its kind. */
  private static String describe(FigureId id, FigureId other) {
    List<String> names = id.kind().keyNames();
    String keys =
        IntStream.range(0, names.size())
            .filter(i -> !id.keys().get(i).isEmpty())
            .filter(i -> !other.findKey(names.get(i)).equals(Optional.of(id.keys().get(i))))
            .mapToObj(i -> "the " + names.get(i) + " '" + id.keys().get(i) + "'")
            .collect(joining(" with "));
    return keys.isEmpty() ? id.kind().spelling() : keys;
  }

  private Figure stated(FigureId id, String printed, Rows<Given> row) {
    Given stated = row.get(0);
    Unit unit = id.kind().unit();
    if (!stated.held() && !unit.isPlausible(stated.value())) {
      throw new Refusal(
          row.at(0, "value"),
          "this would make "
              + printed
              + " "
              + unit.format(stated.value())
              + ". An amount is in units, and a rate is written 0.275, 27.5% or 35bp.");
    }
    givenUsed.put(id, stated);
    return Derivation.of(stated.value(), unit, Figure.GIVEN + stated.reason())
        .citing(row.citation())
        .named(printed, Figure.Origin.GIVEN);
  }
}
