package dev.ballast.regime.engine;

import static java.util.stream.Collectors.joining;

import dev.ballast.facts.Quantity;
import dev.ballast.facts.Value;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Grounds;
import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.regime.RuleFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the rules concluded for one question. Each requested result must have been concluded exactly
 * once.
 */
public final class Answer {
  private final Decisions decisions;
  private final FigureId subject;
  private final Question question;
  private final List<Conclusion> conclusions;
  private final IdentityHashMap<Object, Conclusion> byFact = new IdentityHashMap<>();

  Answer(Decisions decisions, FigureId subject, Question question, List<Conclusion> conclusions) {
    this.decisions = decisions;
    this.subject = subject;
    this.question = question;
    this.conclusions = conclusions;
    conclusions.forEach(conclusion -> byFact.put(conclusion.fact(), conclusion));
    checkValues();
  }

  public Derivation derivation(Quantity quantity) {
    return derivation(only("Quantity." + quantity, valuesOf(quantity)));
  }

  /**
   * An intermediate value, as a figure whose id combines the question's subject and the quantity.
   */
  public Figure step(Quantity quantity) {
    return decisions.figures().get(quantity.stepOf(subject), () -> derivation(quantity));
  }

  public <T> Decided<T> one(Class<T> type) {
    return decided(type, only(type.getSimpleName(), ofType(type)));
  }

  /** A fact that only some cases get, or that only a later release's rules conclude. */
  public <T> Optional<Decided<T>> ifAny(Class<T> type) {
    return ofType(type).isEmpty() ? Optional.empty() : Optional.of(one(type));
  }

  public boolean has(Quantity quantity) {
    return !valuesOf(quantity).isEmpty();
  }

  /** At most one fact of the type for each key. */
  public <T, K> Map<K, Decided<T>> byKey(Class<T> type, Function<T, K> key) {
    Map<K, Decided<T>> found = new LinkedHashMap<>();
    ofType(type).stream()
        .collect(
            Collectors.groupingBy(
                c -> key.apply(type.cast(c.fact())), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (k, same) ->
                found.put(k, decided(type, only(type.getSimpleName() + " at " + k, same))));
    return found;
  }

  /** Exactly one fact of the type for each year from the first to the last, in that order. */
  public <T> List<Decided<T>> yearly(
      Class<T> type, Function<T, Integer> year, int first, int last) {
    Map<Integer, Decided<T>> found = byKey(type, year);
    return IntStream.rangeClosed(first, last)
        .mapToObj(
            y ->
                Optional.ofNullable(found.get(y))
                    .orElseThrow(() -> none(type.getSimpleName() + " at " + y)))
        .toList();
  }

  /** Even an intermediate quantity must have one value, because later rules would fire on each. */
  private void checkValues() {
    for (Conclusion conclusion : conclusions) {
      if (conclusion.fact() instanceof Value value) {
        only("Quantity." + value.quantity(), valuesOf(value.quantity()));
        if (!Double.isFinite(value.value())) {
          throw Refusal.ruleFault(
              conclusion.rule().location(),
              "the rule \"%s\" gives no number for %s. Check its inputs and parameters for a zero that it divides by, or an amount that is far too large."
                  .formatted(conclusion.rule().name(), subject));
        }
      }
    }
  }

  private <T> Decided<T> decided(Class<T> type, Conclusion conclusion) {
    return new Decided<>(type.cast(conclusion.fact()), grounds(conclusion));
  }

  private Derivation derivation(Conclusion conclusion) {
    Value value = (Value) conclusion.fact();
    return new Derivation(
        value.value(), value.quantity().unit(), value.formula(), grounds(conclusion));
  }

  private Grounds grounds(Conclusion conclusion) {
    RuleFile.Rule rule = conclusion.rule();
    List<Grounds> parts = new ArrayList<>();
    parts.add(
        new Grounds(
            List.of(),
            rule.parameters().stream().map(decisions::cite).toList(),
            List.of(rule.name()),
            List.of(rule.source())));
    // A rule that collects facts matches them as one list, so unpack it.
    List<Object> premises =
        conclusion.premises().stream()
            .<Object>flatMap(
                premise -> premise instanceof Collection<?> all ? all.stream() : Stream.of(premise))
            .toList();
    for (Object premise : premises) {
      Conclusion earlier = byFact.get(premise);
      if (earlier == null) {
        parts.add(question.groundsOf(premise));
      } else if (premise instanceof Value value) {
        parts.add(
            Grounds.of(
                decisions
                    .figures()
                    .get(value.quantity().stepOf(subject), () -> derivation(earlier))));
      } else {
        parts.add(grounds(earlier));
      }
    }
    parts.add(question.contextGrounds());
    return Grounds.all(parts);
  }

  private List<Conclusion> valuesOf(Quantity quantity) {
    return conclusions.stream()
        .filter(c -> c.fact() instanceof Value value && value.quantity() == quantity)
        .toList();
  }

  private List<Conclusion> ofType(Class<?> type) {
    return conclusions.stream().filter(c -> type.isInstance(c.fact())).toList();
  }

  private Conclusion only(String what, List<Conclusion> found) {
    if (found.isEmpty()) {
      throw none(what);
    }
    if (found.size() > 1) {
      String rules =
          found.stream()
              .map(c -> "\"" + c.rule().name() + "\" (" + c.rule().location() + ")")
              .distinct()
              .collect(joining(" and "));
      throw Refusal.ruleFault(
          Location.NOWHERE,
          "The regime %s concludes %s %s times for %s, by %s. Exactly one must apply."
              .formatted(decisions.regime().id(), what, found.size(), subject, rules));
    }
    return found.get(0);
  }

  private Refusal none(String what) {
    String edited =
        decisions.regime().topics().values().stream()
            .filter(file -> !file.builtIn())
            .map(RuleFile::name)
            .collect(joining(", "));
    return Refusal.ruleFault(
        Location.NOWHERE,
        "The regime %s concludes no %s for %s. Exactly one rule must%s."
            .formatted(
                decisions.regime().id(),
                what,
                subject,
                edited.isEmpty() ? "" : ": check " + edited));
  }
}
