package dev.ballast.figure;

import java.util.Collection;
import java.util.List;

/** A value and how it was reached: a figure that has no id yet. */
public record Derivation(double value, Unit unit, String formula, Grounds grounds) {

  public static Derivation of(double value, Unit unit, String formula) {
    return new Derivation(value, unit, formula, Grounds.NONE);
  }

  /** The sum of amounts. */
  public static Derivation sum(String formula, Collection<Figure> terms) {
    double total = terms.stream().mapToDouble(Figure::value).sum();
    return of(total, Unit.AMOUNT, formula).from(terms);
  }

  /** One sum of amounts less another. */
  public static Derivation difference(String formula, List<Figure> added, List<Figure> deducted) {
    return of(sum("", added).value() - sum("", deducted).value(), Unit.AMOUNT, formula)
        .from(added)
        .from(deducted);
  }

  public Derivation from(Figure... inputs) {
    return on(Grounds.of(inputs));
  }

  public Derivation from(Collection<Figure> inputs) {
    return on(Grounds.of(inputs));
  }

  public Derivation citing(String source) {
    return on(Grounds.citing(source));
  }

  public Derivation on(Grounds more) {
    return new Derivation(value, unit, formula, grounds.and(more));
  }

  Figure named(String id, Figure.Origin origin) {
    return new Figure(
        id,
        value,
        unit,
        formula,
        grounds.figures().stream().map(Figure::id).distinct().toList(),
        grounds.parameters(),
        String.join("; ", grounds.rules()),
        String.join("; ", grounds.sources()),
        origin);
  }
}
