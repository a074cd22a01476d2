package dev.ballast.analysis;

import dev.ballast.model.Sector;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One or more moves that are made at once. */
record Stress(String id, String title, Map<Lever, Double> moves) {
  Stress {
    moves = Map.copyOf(moves);
  }

  /** A stress that widens every spread by the same amount. */
  static Stress widening(double spread) {
    return new Stress(
        "", "", Map.of(Lever.GOVERNMENT_SPREAD, spread, Lever.CORPORATE_SPREAD, spread));
  }

  double of(Lever lever) {
    return moves.getOrDefault(lever, 0.0);
  }

  boolean movesAny(Collection<Lever> levers) {
    return levers.stream().anyMatch(lever -> of(lever) != 0);
  }

  double governmentSpread(boolean home) {
    return of(Lever.GOVERNMENT_SPREAD) + (home ? of(Lever.HOME_GOVERNMENT_SPREAD) : 0);
  }

  double corporateSpread(@Nullable Sector sector) {
    return of(Lever.CORPORATE_SPREAD)
        + (sector == null
            ? 0
            : of(sector == Sector.FINANCIAL ? Lever.FINANCIAL_SPREAD : Lever.NON_FINANCIAL_SPREAD));
  }
}
