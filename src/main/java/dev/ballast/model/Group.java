package dev.ballast.model;

/**
 * A homogeneous risk group: one row of the liabilities table. Make one with {@link #of}.
 *
 * @param country where the business was sold
 */
public record Group(
    String name,
    Line line,
    String currency,
    String country,
    double unitValue,
    double capitalAtRisk) {

  public static Group of(String name, Line line, String currency, String country) {
    return new Group(name, line, Codes.currency(currency), Codes.country(country), 0, 0);
  }

  public Group withUnitValue(double amount) {
    return new Group(name, line, currency, country, amount, capitalAtRisk);
  }

  public Group withCapitalAtRisk(double amount) {
    return new Group(name, line, currency, country, unitValue, amount);
  }
}
