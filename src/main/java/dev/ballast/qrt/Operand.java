package dev.ballast.qrt;

import dev.ballast.facts.Correlations;
import dev.ballast.model.Numbers;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One side of a validation, in interval arithmetic. Each cell has a tolerance of half a unit in its
 * last declared decimal, and two sides agree if their intervals overlap.
 */
public final class Operand {
  static final Operand BLANK = new Operand(0, 0, "", "0", false, List.of());

  /**
   * Widens the tolerance slightly, so that floating-point noise cannot decide a comparison on the
   * interval's edge.
   */
  private static final double EDGE = 1.001;

  private final double value;
  private final double slack;
  private final String place;
  private final String text;
  private final boolean unknown;
  private final List<String> cells;

  private Operand(
      double value, double slack, String place, String text, boolean unknown, List<String> cells) {
    this.value = value;
    this.slack = slack;
    this.place = place;
    this.text = text;
    this.unknown = unknown;
    this.cells = cells;
  }

  static Operand of(String template, FiledCell cell) {
    return new Operand(
        cell.number(),
        StrictMath.pow(10, -cell.decimals()) / 2,
        "",
        "",
        cell.value().isUnknown(),
        List.of(template + " " + cell.place()));
  }

  /**
   * Aggregates charges with a matrix. No correlation exceeds one, so the sum of the charges'
   * tolerances is a safe tolerance for the result.
   */
  static Operand aggregate(Correlations matrix, Map<String, Operand> charges) {
    double variance = 0;
    for (Map.Entry<String, Operand> first : charges.entrySet()) {
      for (Map.Entry<String, Operand> second : charges.entrySet()) {
        variance +=
            matrix.between(first.getKey(), second.getKey())
                * first.getValue().value
                * second.getValue().value;
      }
    }
    Operand sum = charges.values().stream().reduce(BLANK, Operand::plus);
    return new Operand(Math.sqrt(Math.max(variance, 0)), sum.slack, "", "", sum.unknown, sum.cells);
  }

  Operand named(String where, String words) {
    return new Operand(value, slack, where, words, unknown, cells);
  }

  public Operand plus(Operand other) {
    return with(other, value + other.value, slack + other.slack, "%s + %s");
  }

  public Operand times(double factor) {
    return new Operand(
        value * factor,
        slack * Math.abs(factor),
        place,
        Numbers.brief(factor, 6) + " x " + bracketed(),
        unknown,
        cells);
  }

  public Operand times(Operand other) {
    return with(
        other,
        value * other.value,
        Math.abs(value) * other.slack + Math.abs(other.value) * slack + slack * other.slack,
        "%s x %s");
  }

  public Operand min(Operand other) {
    return with(other, Math.min(value, other.value), Math.max(slack, other.slack), "min(%s, %s)");
  }

  public Operand max(Operand other) {
    return with(other, Math.max(value, other.value), Math.max(slack, other.slack), "max(%s, %s)");
  }

  /**
   * A copy that is unknown if the other operand is. Use it when the other's cells decided how this
   * one was calculated.
   */
  public Operand needing(Operand other) {
    return new Operand(value, slack, place, text, unknown || other.unknown, cells);
  }

  /** This operand, floored at 0. */
  public Operand floored() {
    return max(BLANK);
  }

  public Operand abs() {
    return new Operand(Math.abs(value), slack, place, "abs(" + text + ")", unknown, cells);
  }

  /** The square root of the sum of two squares and twice their correlated product. */
  public Operand diversifiedWith(Operand other, double correlation) {
    double variance =
        value * value + 2 * correlation * value * other.value + other.value * other.value;
    return with(
        other, Math.sqrt(Math.max(variance, 0)), slack + other.slack, "the aggregate of %s and %s");
  }

  public Verdict is(Operand other) {
    return compare("=", other, Math.abs(value - other.value) <= tolerance(other));
  }

  public Verdict atMost(Operand other) {
    return compare("<=", other, value - other.value <= tolerance(other));
  }

  public Verdict atLeast(Operand other) {
    return compare(">=", other, other.value - value <= tolerance(other));
  }

  public Verdict isZero() {
    return is(BLANK);
  }

  public Verdict isNotZero() {
    return compare("is not", BLANK, value != 0);
  }

  public Verdict isPositive() {
    return compare(">", BLANK, value > 0);
  }

  public Verdict isNegative() {
    return compare("<", BLANK, value < 0);
  }

  public Verdict isNotPositive() {
    return atMost(BLANK);
  }

  public Verdict isNotNegative() {
    return atLeast(BLANK);
  }

  /** Checks that both are filled, or neither is. */
  public Verdict goesWith(Operand other) {
    return compare("is reported together with", other, cells.isEmpty() == other.cells.isEmpty());
  }

  private double tolerance(Operand other) {
    return (slack + other.slack) * EDGE;
  }

  private Verdict compare(String relation, Operand other, boolean holds) {
    Operand both = with(other, 0, 0, "%s " + relation + " %s");
    String sides =
        both.unknown ? "" : "; that is " + shown(value) + " against " + shown(other.value);
    return new Verdict(
        Verdict.stateOf(both.unknown, holds), both.place + ": " + both.text + sides, both.cells);
  }

  private Operand with(Operand other, double result, double margin, String form) {
    String theirs =
        other.place.isEmpty() || other.place.equals(place)
            ? other.text
            : other.place + " " + other.bracketed();
    return new Operand(
        result,
        margin,
        place,
        form.formatted(text, theirs),
        unknown || other.unknown,
        Stream.concat(cells.stream(), other.cells.stream()).toList());
  }

  private String bracketed() {
    return text.contains(" + ") || text.contains(" - ") ? "(" + text + ")" : text;
  }

  private static String shown(double number) {
    return number == 0 ? "0" : Numbers.grouped(number, 2);
  }
}
