package dev.ballast.facts;

/** Asks for the {@link Correlations} between the parts of a module. */
public record Aggregation(Level level) {
  /** The modules that are aggregated with a matrix. */
  public enum Level {
    BASIC,
    MARKET,
    LIFE
  }
}
