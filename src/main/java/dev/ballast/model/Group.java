package dev.ballast.model;

/**
 * A homogeneous risk group: one row of the liabilities table. Make one with {@link #of}. Amounts
 * are in its currency.
 *
 * @param country where the business was sold
 * @param writtenPremium of the last twelve months, net of reinsurance; for a non-life line
 * @param va false where the undertaking does not apply the VA to it
 * @param transitional what the transitional measure deducts from its technical provisions
 * @param matchingAdjustment what the matching adjustment takes off its best estimate
 */
public record Group(
    String name,
    Line line,
    String currency,
    String country,
    double unitValue,
    double capitalAtRisk,
    double writtenPremium,
    boolean va,
    double transitional,
    double matchingAdjustment) {

  public static Group of(String name, Line line, String currency, String country) {
    return new Group(
        name, line, Codes.currency(currency), Codes.country(country), 0, 0, 0, true, 0, 0);
  }

  public Group withUnitValue(double amount) {
    return new Group(
        name,
        line,
        currency,
        country,
        amount,
        capitalAtRisk,
        writtenPremium,
        va,
        transitional,
        matchingAdjustment);
  }

  public Group withCapitalAtRisk(double amount) {
    return new Group(
        name,
        line,
        currency,
        country,
        unitValue,
        amount,
        writtenPremium,
        va,
        transitional,
        matchingAdjustment);
  }

  public Group withWrittenPremium(double amount) {
    return new Group(
        name,
        line,
        currency,
        country,
        unitValue,
        capitalAtRisk,
        amount,
        va,
        transitional,
        matchingAdjustment);
  }

  public Group withVa(boolean applied) {
    return new Group(
        name,
        line,
        currency,
        country,
        unitValue,
        capitalAtRisk,
        writtenPremium,
        applied,
        transitional,
        matchingAdjustment);
  }

  public Group withTransitional(double amount) {
    return new Group(
        name,
        line,
        currency,
        country,
        unitValue,
        capitalAtRisk,
        writtenPremium,
        va,
        amount,
        matchingAdjustment);
  }

  /** Sets the matching adjustment. A non-zero amount turns the VA off for this group. */
  public Group withMatchingAdjustment(double amount) {
    return new Group(
        name,
        line,
        currency,
        country,
        unitValue,
        capitalAtRisk,
        writtenPremium,
        va && amount == 0,
        transitional,
        amount);
  }
}
