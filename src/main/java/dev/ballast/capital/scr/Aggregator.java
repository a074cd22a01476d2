package dev.ballast.capital.scr;

import dev.ballast.facts.Aggregation;
import dev.ballast.facts.Correlations;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.model.Names;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.regime.engine.Question;
import dev.ballast.valuation.CloseContext;
import java.util.Map;
import java.util.function.Consumer;

/** Aggregates capital charges with a regime's correlation matrix. */
final class Aggregator {
  private Aggregator() {}

  /** Asks for a module's matrix; the setup adds any fact that it depends on. */
  static Decided<Correlations> correlations(
      CloseContext context, Aggregation.Level level, Consumer<Question> setup) {
    return context
        .rules()
        .ask(
            Topic.CORRELATIONS,
            "the " + Names.of(level) + " correlations",
            setup.andThen(question -> question.fact(new Aggregation(level))))
        .one(Correlations.class);
  }

  /** The charges are keyed by the matrix's names for their risks. */
  static Derivation aggregate(Decided<Correlations> matrix, Map<String, Figure> charges) {
    double variance = 0;
    for (Map.Entry<String, Figure> first : charges.entrySet()) {
      for (Map.Entry<String, Figure> second : charges.entrySet()) {
        variance +=
            matrix.fact().between(first.getKey(), second.getKey())
                * first.getValue().value()
                * second.getValue().value();
      }
    }
    return Derivation.of(
            Math.sqrt(variance),
            Unit.AMOUNT,
            "square root of the sum over all pairs of correlation x charge x charge")
        .from(charges.values())
        .on(matrix.grounds());
  }

  static Derivation aggregate(
      CloseContext context, Aggregation.Level level, Map<String, Figure> charges) {
    return aggregate(correlations(context, level, question -> {}), charges);
  }
}
