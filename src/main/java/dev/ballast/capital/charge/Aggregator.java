package dev.ballast.capital.charge;

import static java.util.Objects.requireNonNull;

import dev.ballast.facts.Aggregation;
import dev.ballast.facts.Correlations;
import dev.ballast.facts.SubModule;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.model.Names;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.regime.engine.Question;
import dev.ballast.valuation.CloseContext;
import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/** Aggregates capital charges with a regime's correlation matrix. */
public final class Aggregator {
  private Aggregator() {}

  /** Asks for a module's matrix; the setup adds any fact that it depends on. */
  public static Decided<Correlations> correlations(
      CloseContext context, Aggregation.Level level, Consumer<Question> setup) {
    return context
        .rules()
        .ask(
            Topic.CORRELATIONS,
            "the " + Names.of(level) + " correlations",
            setup.andThen(question -> question.fact(new Aggregation(level))))
        .one(Correlations.class);
  }

  public static Decided<Correlations> correlations(CloseContext context, SubModule.Kind kind) {
    return context
        .rules()
        .ask(
            Topic.UNDERWRITING_CORRELATIONS,
            "the " + Names.of(kind) + " correlations",
            question -> question.fact(new SubModule(kind)))
        .one(Correlations.class);
  }

  /** The square root of the sum over all pairs of correlation x amount x amount. */
  public static <T> double root(
      Collection<T> risks, ToDoubleBiFunction<T, T> correlation, ToDoubleFunction<T> amount) {
    double variance = 0;
    for (T first : risks) {
      for (T second : risks) {
        variance +=
            correlation.applyAsDouble(first, second)
                * amount.applyAsDouble(first)
                * amount.applyAsDouble(second);
      }
    }
    return Math.sqrt(variance);
  }

  /** The charges are keyed by the matrix's names for their risks. */
  public static Derivation aggregate(Decided<Correlations> matrix, Map<String, Figure> charges) {
    return Derivation.of(
            root(
                charges.keySet(),
                matrix.fact()::between,
                risk -> requireNonNull(charges.get(risk)).value()),
            Unit.AMOUNT,
            "square root of the sum over all pairs of correlation x charge x charge")
        .from(charges.values())
        .on(matrix.grounds());
  }

  public static Derivation aggregate(
      CloseContext context, SubModule.Kind kind, Map<String, Figure> charges) {
    return aggregate(correlations(context, kind), charges);
  }

  public static Derivation aggregate(
      CloseContext context, Aggregation.Level level, Map<String, Figure> charges) {
    return aggregate(correlations(context, level, question -> {}), charges);
  }
}
