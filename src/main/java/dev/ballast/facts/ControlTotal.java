package dev.ballast.facts;

/**
 * A total from the undertaking's other records, against what Ballast read.
 *
 * @param key its key under {@code control-totals}
 * @param found in the reporting currency
 * @param unconverted the same sum with each amount left in its own currency
 * @param valued whether it is a valuation, which two systems will not give exactly alike
 */
public record ControlTotal(
    String key, String at, double stated, double found, double unconverted, boolean valued) {
  public double difference() {
    return Math.min(Math.abs(found - stated), Math.abs(unconverted - stated));
  }

  public boolean counts() {
    return key.endsWith(".rows");
  }
}
