package dev.ballast.model;

/**
 * The two parts of a non-life best estimate: for events that have happened, and for cover that is
 * still to come.
 */
public enum Provision {
  CLAIMS,
  PREMIUM
}
