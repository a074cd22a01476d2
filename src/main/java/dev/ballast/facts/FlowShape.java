package dev.ballast.facts;

import dev.ballast.model.Line;

/**
 * The timing of a group's base benefits and expenses.
 *
 * @param meanTerm the average time of payment, without discounting
 * @param wholeYearsOfMonths whether every time is a multiple of twelve
 * @param lifelong whether the group bears longevity risk or shares in profits, and so runs off
 *     slowly
 * @param lastYearShare the last year's payments as a share of the highest year's; 0 if the
 *     projection ends with a lump sum
 * @param tailShare what ten more years like the last would add to the value
 * @param level whether every year has the same payments
 */
public record FlowShape(
    String group,
    String at,
    Line line,
    int payments,
    double meanTerm,
    double term,
    boolean wholeYearsOfMonths,
    boolean lifelong,
    double lastYearShare,
    double tailShare,
    boolean level) {
  public boolean nonLife() {
    return line.isNonLife();
  }
}
