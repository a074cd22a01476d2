package dev.ballast.facts;

import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.Names;

/**
 * Asks for the {@link Quantity#CATASTROPHE_LOSS} that follows from the {@link GrossPremium} facts.
 */
public record PremiumCatastrophe(CatastropheRisk risk) {
  public String name() {
    return Names.of(risk);
  }

  public boolean peril() {
    return risk.isPeril();
  }
}
