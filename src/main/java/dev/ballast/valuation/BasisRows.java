package dev.ballast.valuation;

import dev.ballast.model.CashFlow;
import dev.ballast.model.Rows;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The cash flows of one group, reinsurer and scenario, by their basis. They depend on no curve, so
 * the closes of an analysis share them between threads.
 */
final class BasisRows {
  private final Rows<CashFlow> all;
  private final Map<String, Double> benefits = new TreeMap<>();
  private final boolean hasDiscretionary;
  private final Map<String, Counted> counted = new ConcurrentHashMap<>();

  /**
   * The rows that apply to one basis.
   *
   * @param total the undiscounted benefits and expenses, less the premiums
   */
  record Counted(Rows<CashFlow> rows, Projection projection, double total) {}

  BasisRows(Rows<CashFlow> all) {
    this.all = all;
    all.by(CashFlow::basis)
        .forEach((basis, rows) -> benefits.put(basis, rows.sum(CashFlow::benefits)));
    this.hasDiscretionary = all.items().stream().anyMatch(flow -> flow.discretionary() != 0);
  }

  Set<String> bases() {
    return Collections.unmodifiableSet(benefits.keySet());
  }

  double benefits(String basis) {
    return benefits.getOrDefault(basis, 0.0);
  }

  boolean hasDiscretionary() {
    return hasDiscretionary;
  }

  /** The rows that apply to this basis: those that name it, and those that name no basis. */
  Counted on(String basis) {
    return counted.computeIfAbsent(benefits.containsKey(basis) ? basis : "", this::count);
  }

  private Counted count(String basis) {
    Rows<CashFlow> rows =
        bases().equals(Set.of(basis))
            ? all
            : all.where(flow -> flow.basis().isEmpty() || flow.basis().equals(basis));
    return new Counted(
        rows,
        new Projection(rows.items()),
        rows.sum(
            flow -> flow.benefits() + flow.discretionary() + flow.expenses() - flow.premiums()));
  }
}
