package dev.ballast.capital;

import dev.ballast.capital.charge.Aggregator;
import dev.ballast.curve.Curve;
import dev.ballast.facts.Correlations;
import dev.ballast.figure.Grounds;
import dev.ballast.regime.engine.Decided;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * An amount in each year from the reference date, with what it comes from.
 *
 * @param values one for each year of a curve
 */
record Years(List<Double> values, Grounds grounds) {
  static final Years NONE = of(year -> 0, Grounds.NONE);

  static Years of(IntToDoubleFunction value, Grounds grounds) {
    return new Years(IntStream.range(0, Curve.YEARS).mapToDouble(value).boxed().toList(), grounds);
  }

  static Years sum(List<Years> terms) {
    return of(
        year -> terms.stream().mapToDouble(term -> term.at(year)).sum(),
        Grounds.all(terms.stream().map(Years::grounds).toList()));
  }

  /** Aggregates charges in each year. They are keyed by the matrix's names for their risks. */
  static Years aggregate(Decided<Correlations> matrix, Map<String, Years> charges) {
    List<Map.Entry<String, Years>> present =
        charges.entrySet().stream().filter(charge -> charge.getValue().last() >= 0).toList();
    return of(
        year ->
            Aggregator.root(
                present,
                (first, second) -> matrix.fact().between(first.getKey(), second.getKey()),
                charge -> charge.getValue().at(year)),
        sum(List.copyOf(charges.values())).grounds().and(matrix.grounds()));
  }

  double at(int year) {
    return year < values.size() ? values.get(year) : 0;
  }

  /** The last year with an amount, or -1 if there is none. */
  int last() {
    return IntStream.range(0, values.size()).filter(year -> at(year) != 0).max().orElse(-1);
  }

  /** The same run-off, starting from this amount. It must have a first value above 0. */
  Years from(double start) {
    return of(year -> start * at(year) / at(0), grounds);
  }

  Years times(double factor) {
    return of(year -> factor * at(year), grounds);
  }

  Years floored() {
    return of(year -> Math.max(at(year), 0), grounds);
  }

  Years on(Grounds more) {
    return new Years(values, grounds.and(more));
  }
}
