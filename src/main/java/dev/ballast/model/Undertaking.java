package dev.ballast.model;

/**
 * The insurer. Make one with {@link #of}.
 *
 * @param lei empty if not stated
 * @param currency the reporting currency
 */
public record Undertaking(String name, String lei, String country, String currency) {
  public static Undertaking of(String name, String lei, String country, String currency) {
    return new Undertaking(name, lei, Codes.country(country), Codes.currency(currency));
  }
}
