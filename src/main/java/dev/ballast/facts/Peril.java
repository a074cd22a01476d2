package dev.ballast.facts;

import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.Names;

/**
 * Asks for the {@link PerilEvents} of a natural peril, and for the {@link Correlations} between its
 * countries.
 */
public record Peril(CatastropheRisk peril) {
  public String name() {
    return Names.of(peril);
  }
}
