package dev.ballast.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways of reading a date such as 03/04/2030. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST;

  private static final Pattern MIDNIGHT =
      Pattern.compile("[T ](00?:00(:00(\\.0+)?)?Z?|12:00(:00)? ?AM)$");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)|(\\d{4})(\\d\\d)(\\d\\d)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4})");
  private static final Pattern NAMED_MONTH =
      Pattern.compile(
          "(?:(\\d\\d?)\\.?[ -](\\p{L}{3,})\\.?|(\\p{L}{3,})\\.? (\\d\\d?)),?[ -](\\d{4})");

  /** The day that the text names when it is read in this order, if it names one. */
  Optional<LocalDate> read(String text) {
    String day = MIDNIGHT.matcher(text).replaceFirst("");
    Matcher yearFirst = YEAR_FIRST.matcher(day);
    if (yearFirst.matches()) {
      int first = yearFirst.group(1) != null ? 1 : 4;
      return date(
          yearFirst.group(first),
          Integer.parseInt(yearFirst.group(first + 1)),
          yearFirst.group(first + 2));
    }
    Matcher yearLast = YEAR_LAST.matcher(day);
    if (yearLast.matches()) {
      // Nobody who writes points between the numbers puts the month first.
      boolean dayFirst = this == DAY_FIRST || yearLast.group(2).equals(".");
      return date(
          yearLast.group(4),
          Integer.parseInt(yearLast.group(dayFirst ? 3 : 1)),
          yearLast.group(dayFirst ? 1 : 3));
    }
    Matcher named = NAMED_MONTH.matcher(day);
    if (!named.matches()) {
      return Optional.empty();
    }
    boolean dayFirst = named.group(1) != null;
    String name = named.group(dayFirst ? 2 : 3).toUpperCase(Locale.ROOT);
    return Arrays.stream(Month.values())
        .filter(month -> month.name().startsWith(name))
        .findFirst()
        .flatMap(month -> date(named.group(5), month.getValue(), named.group(dayFirst ? 1 : 4)));
  }

  private static Optional<LocalDate> date(String year, int month, String day) {
    try {
      return Optional.of(LocalDate.of(Integer.parseInt(year), month, Integer.parseInt(day)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
