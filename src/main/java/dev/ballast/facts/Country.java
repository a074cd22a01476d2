package dev.ballast.facts;

/**
 * A country at the reference date.
 *
 * @param currency its domestic currency
 * @param eea whether it is in the European Economic Area
 */
public record Country(String code, String currency, boolean eea) {
  public static Country of(String code, String currency, boolean eea) {
    return new Country(code, currency, eea);
  }
}
