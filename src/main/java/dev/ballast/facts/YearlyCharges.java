package dev.ballast.facts;

import java.util.List;

/** A charge in each year from the reference date. */
public record YearlyCharges(List<Double> charges) {
  public double at(int year) {
    return charges.get(year);
  }
}
