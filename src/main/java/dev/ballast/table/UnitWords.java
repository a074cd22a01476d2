package dev.ballast.table;

import java.util.Optional;
import java.util.regex.Pattern;

/** Spots a title or heading which says that amounts are not in units. */
final class UnitWords {
  private static final String MONEY = "(?:eur|usd|gbp|chf|[\u20ac$\u00a3])";
  private static final Pattern OTHER_UNIT =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}])(?:"
              + String.join(
                  "|",
                  "(?:thousand|million|billion|millier|milliard)s?",
                  "tausend|millionen|migliaia|milioni|miles|millones|duizend(?:en)?|miljoen(?:en)?",
                  "tsd|mio|mln|mrd|mn|bn",
                  "(?:1[.,' ]?)?000(?:[.,' ]?000)?s?",
                  "[tkm]" + MONEY,
                  MONEY + " ?(?:[km]|mn|bn|000)")
              + ")(?![\\p{L}\\p{N}])",
          Pattern.CASE_INSENSITIVE);

  private UnitWords() {}

  /** The words that name the unit, if there are any. */
  static Optional<String> in(String text) {
    return OTHER_UNIT.matcher(text).results().map(match -> match.group()).findFirst();
  }
}
