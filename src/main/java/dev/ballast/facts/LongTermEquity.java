package dev.ballast.facts;

import java.util.List;

/**
 * The equity that the undertaking holds as long-term.
 *
 * @param allEquity the value of all its equity that is not unit-linked
 * @param countries the issuers' countries
 * @param participations whether any of it is a strategic participation
 * @param policy whether the case states a board's policy for it
 */
public record LongTermEquity(
    double value,
    double allEquity,
    List<String> countries,
    boolean participations,
    boolean policy) {
  public LongTermEquity {
    countries = List.copyOf(countries);
  }
}
