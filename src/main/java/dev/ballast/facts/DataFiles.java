package dev.ballast.facts;

/**
 * A parameter that is too large for the regime's file: a set of tables, each named after its own
 * file.
 */
public interface DataFiles {
  boolean has(String name);

  /** Looking up a missing table stops the close. */
  NumberTable get(String name);
}
