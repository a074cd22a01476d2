package dev.ballast.facts;

import dev.ballast.model.Numbers;
import java.time.LocalDate;

/**
 * An input's size, against its size in the last approved close.
 *
 * @param input a table, or a key of the case
 * @param what the column or value that is compared
 * @param since the date of that close
 * @param unchanged whether the whole input is just as it was then
 */
public record QuarterMove(
    String input, String what, LocalDate since, double before, double now, boolean unchanged) {
  /** An acceptance names the date too, so that it does not carry over to the next quarter. */
  public String place() {
    return input + " since " + since;
  }

  /** What is compared, with all exchange rates as one kind. */
  public String kind() {
    return what.startsWith("market.fx.") ? "market.fx" : what;
  }

  /**
   * How many times as large or as small it has become; infinite if it has vanished or changed sign.
   */
  public double factor() {
    return now / before > 0 ? Math.max(now / before, before / now) : Double.POSITIVE_INFINITY;
  }

  public String spell(double value) {
    return Math.abs(value) < 100 ? Numbers.brief(value, 6) : Numbers.grouped(value, 0);
  }
}
