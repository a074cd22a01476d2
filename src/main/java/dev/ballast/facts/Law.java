package dev.ballast.facts;

import dev.ballast.model.Series;
import java.time.LocalDate;
import java.util.List;

/**
 * The regime's parameters at the reference date, which rules reach as the global {@code law}.
 *
 * <p>A call with a literal name also declares the parameter. The regime must then give it a value
 * of the type that the method reads, or the regime does not load.
 */
public interface Law {
  /** From 0 to 100%. */
  double share(String name);

  /** A rate or a spread, from -100% to 100%. */
  double rate(String name);

  /** A multiple or a short term, from 0 to 20. The limit catches 125 written for 125%. */
  double number(String name);

  /** A sum of money: not negative. */
  double amount(String name);

  /** A whole number: not negative. */
  int count(String name);

  boolean flag(String name);

  LocalDate date(String name);

  /** One word out of those listed. */
  String choice(String name, String... choices);

  /** A list of codes or names. */
  List<String> codes(String name);

  /** A list of ISO country codes. */
  List<String> countries(String name);

  /** Text by key. */
  Lookup<String> names(String name);

  /** Shares by key. */
  Lookup<Double> shares(String name);

  /** Numbers by key. */
  Lookup<Double> numbers(String name);

  /** Rates by maturity or year: linear between those given, and flat beyond them. */
  Series series(String name);

  /** Rates by row and column. */
  Lookup<Lookup<Double>> table(String name);

  /** Tables of numbers in files of their own. */
  default DataFiles files(String name) {
    throw new UnsupportedOperationException("This law has no data files");
  }
}
