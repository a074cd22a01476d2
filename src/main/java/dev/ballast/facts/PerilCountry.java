package dev.ballast.facts;

import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.Names;

/**
 * Asks for the {@link PerilTerms} of a country. The rules conclude none if it bears no charge.
 *
 * @param eea whether it is in the European Economic Area
 */
public record PerilCountry(CatastropheRisk peril, String country, boolean eea) {
  public String name() {
    return Names.of(peril);
  }
}
