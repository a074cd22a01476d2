package dev.ballast.facts;

/** The class in which the standard formula puts an {@link Exposure}. */
public record Treatment(RiskClass riskClass) {
  public static Treatment of(RiskClass riskClass) {
    return new Treatment(riskClass);
  }
}
