package dev.ballast.facts;

/** The two interest rate shocks. */
public enum Direction {
  UP,
  DOWN
}
