package dev.ballast.facts;

/** The cost of holding the SCR through a year of the run-off, as a share of that SCR. */
public record CapitalCost(int year, double rate) {
  public static CapitalCost of(int year, double rate) {
    return new CapitalCost(year, rate);
  }
}
