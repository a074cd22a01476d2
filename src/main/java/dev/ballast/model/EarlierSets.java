package dev.ballast.model;

import java.time.DayOfWeek;
import java.time.LocalDate;

/**
 * The two earlier EIOPA publications that are needed, with the current one, to estimate a month's
 * spreads.
 *
 * @param base the publication of December 2015
 */
public record EarlierSets(Publication previous, Publication base) {
  public static final String PREVIOUS_KEY = "market.eiopa-previous";
  public static final String BASE_KEY = "market.eiopa-2015";

  /** The weekdays after the previous publication, up to and including the date. */
  public int weekdaysTo(LocalDate date) {
    return (int)
        previous
            .date()
            .plusDays(1)
            .datesUntil(date.plusDays(1))
            .filter(
                day ->
                    day.getDayOfWeek() != DayOfWeek.SATURDAY
                        && day.getDayOfWeek() != DayOfWeek.SUNDAY)
            .count();
  }
}
