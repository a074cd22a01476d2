package dev.ballast.analysis;

import dev.ballast.model.AppliedStress;
import dev.ballast.model.Names;
import dev.ballast.model.Sector;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One or more moves that are made at once.
 *
 * @param moves the size of each lever. For a keyed lever, it is the largest of its sizes
 * @param keyed the sizes of the keyed levers, by country or currency
 */
record Stress(
    String id, String title, Map<Lever, Double> moves, Map<Lever, Map<String, Double>> keyed) {
  static final Stress NONE = new Stress("", "", Map.of());

  Stress {
    moves = Map.copyOf(moves);
    keyed = Map.copyOf(keyed);
  }

  Stress(String id, String title, Map<Lever, Double> moves) {
    this(id, title, moves, Map.of());
  }

  /** A stress that widens every spread by the same amount. */
  static Stress widening(double spread) {
    return new Stress(
        "reverse", "", Map.of(Lever.GOVERNMENT_SPREAD, spread, Lever.CORPORATE_SPREAD, spread));
  }

  /** A copy in which these currencies change by these shares. */
  Stress withCurrencies(Map<String, Double> changes) {
    Map<Lever, Double> all = new HashMap<>(moves);
    Map<Lever, Map<String, Double>> byKey = new HashMap<>(keyed);
    changes.values().stream()
        .map(Math::abs)
        .max(Double::compare)
        .ifPresent(
            largest -> {
              all.put(Lever.CURRENCY_CHANGE_OF, largest);
              byKey.put(Lever.CURRENCY_CHANGE_OF, changes);
            });
    return new Stress(id, title, all, byKey);
  }

  /** A copy that leaves these levers alone. */
  Stress without(Collection<Lever> levers) {
    Map<Lever, Double> all = new HashMap<>(moves);
    Map<Lever, Map<String, Double>> byKey = new HashMap<>(keyed);
    all.keySet().removeAll(levers);
    byKey.keySet().removeAll(levers);
    return new Stress(id, title, all, byKey);
  }

  double of(Lever lever) {
    return moves.getOrDefault(lever, 0.0);
  }

  Map<String, Double> sizes(Lever lever) {
    return keyed.getOrDefault(lever, Map.of());
  }

  boolean movesAny(Collection<Lever> levers) {
    return levers.stream().anyMatch(lever -> of(lever) != 0);
  }

  boolean movesAssets() {
    return movesAny(moves.keySet().stream().filter(Lever::movesAssets).toList());
  }

  boolean movesCashFlows() {
    return movesAny(moves.keySet().stream().filter(Lever::movesCashFlows).toList());
  }

  /** {@code home} is the country of the undertaking's head office. */
  double governmentSpread(String country, String home) {
    return of(Lever.GOVERNMENT_SPREAD)
        + (country.equals(home) ? of(Lever.HOME_GOVERNMENT_SPREAD) : 0)
        + sizes(Lever.GOVERNMENT_SPREAD_OF).getOrDefault(country, 0.0);
  }

  double corporateSpread(@Nullable Sector sector) {
    return of(Lever.CORPORATE_SPREAD)
        + (sector == null
            ? 0
            : of(sector == Sector.FINANCIAL ? Lever.FINANCIAL_SPREAD : Lever.NON_FINANCIAL_SPREAD));
  }

  /** The relative change in the value of a foreign currency. */
  double currencyChange(String currency) {
    return sizes(Lever.CURRENCY_CHANGE_OF).getOrDefault(currency, of(Lever.CURRENCY_CHANGE));
  }

  /** What the undertaking's model must be told, besides the curves. */
  AppliedStress applied() {
    Map<String, Double> shocks = new HashMap<>();
    moves.forEach(
        (lever, size) -> {
          if (lever.isKeyed()) {
            sizes(lever).forEach((key, each) -> shocks.put(Names.of(lever) + "." + key, each));
          } else if (size != 0 && (lever.movesAssets() || lever.movesCashFlows())) {
            shocks.put(Names.of(lever), size);
          }
        });
    return new AppliedStress(id, shocks);
  }
}
