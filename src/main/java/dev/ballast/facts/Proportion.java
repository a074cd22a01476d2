package dev.ballast.facts;

/**
 * Two amounts from different inputs, whose ratio an honest book keeps within a range.
 *
 * @param kind the relation, which selects the range
 * @param what where the amount is, and what it is
 */
public record Proportion(
    String kind, String place, String what, double amount, String baseName, double base) {
  public double ratio() {
    return amount / base;
  }
}
