package dev.ballast.regime.engine;

import static java.util.Objects.requireNonNull;

import dev.ballast.facts.Quantity;
import dev.ballast.facts.Value;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Grounds;
import dev.ballast.model.Problems;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** The facts that are given to the rules for one decision, each with its provenance. */
public final class Question {
  private final List<Object> facts = new ArrayList<>();
  private final IdentityHashMap<Object, Grounds> grounds = new IdentityHashMap<>();
  private final List<Grounds> context = new ArrayList<>();
  private final Map<Quantity, Supplier<Figure>> offers = new EnumMap<>(Quantity.class);

  private final Set<Quantity> overridden = EnumSet.noneOf(Quantity.class);

  Question() {}

  public Question fact(Object fact) {
    return fact(fact, Grounds.NONE);
  }

  public Question fact(Decided<?> decided) {
    return fact(decided.fact(), decided.grounds());
  }

  /** Adds a fact. Its grounds go into the trace of each conclusion whose rule matched it. */
  public Question fact(Object fact, Grounds basis) {
    facts.add(fact);
    grounds.put(fact, basis);
    return this;
  }

  /**
   * Adds a fact whose grounds go into the trace of every conclusion. Use this for a fact that rules
   * accumulate or test for absence.
   */
  public Question context(Object fact, Grounds basis) {
    context.add(basis);
    return fact(fact);
  }

  public Question value(Quantity quantity, Figure figure) {
    return fact(Value.of(quantity, figure.value(), figure.id()), Grounds.of(figure));
  }

  /**
   * Offers a value that is calculated only if a rule requests it with a {@link
   * dev.ballast.facts.Need}.
   */
  public Question offer(Quantity quantity, Supplier<Figure> figure) {
    offers.put(quantity, figure);
    return this;
  }

  /** Calculates the offered values that the rules requested, and returns whether there were any. */
  boolean supply(Collection<Quantity> needs) {
    List<Quantity> offered = needs.stream().distinct().filter(offers::containsKey).toList();
    Problems.mapAll(offered, need -> value(need, requireNonNull(offers.remove(need)).get()));
    return !offered.isEmpty();
  }

  /**
   * Overrides a quantity: any value that the rules conclude for it is discarded in favour of this
   * one.
   */
  void override(Quantity quantity, Figure figure) {
    overridden.add(quantity);
    value(quantity, figure);
  }

  Set<Quantity> overridden() {
    return Set.copyOf(overridden);
  }

  List<Object> facts() {
    return List.copyOf(facts);
  }

  Grounds groundsOf(Object fact) {
    return grounds.getOrDefault(fact, Grounds.NONE);
  }

  Grounds contextGrounds() {
    return Grounds.all(context);
  }
}
