package dev.ballast.table;

import java.util.Optional;
import java.util.regex.Pattern;

/** Spots a title or heading which says that amounts are not in units. */
public final class UnitWords {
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

  /** In a name, these are more often a run's number or someone's initials than a unit. */
  private static final Pattern WEAK = Pattern.compile("(?i)[\\d.,' ]+|mn|bn|miles");

  private static final Pattern LEAD_IN =
      Pattern.compile("(?i)(?:(?<!\\p{L})(?:in|en|x|" + MONEY + ")[ _-]*\\(?|['\u2019(])$");

  private UnitWords() {}

  /**
   * Like {@link #in}, for the name of a file or sheet. A bare 000 or 1000 needs a word before it.
   */
  static Optional<String> inName(String name) {
    return OTHER_UNIT
        .matcher(name)
        .results()
        .filter(
            match ->
                !WEAK.matcher(match.group()).matches()
                    || LEAD_IN.matcher(name.substring(0, match.start())).find())
        .map(match -> match.group())
        .findFirst();
  }

  /** The words that name the unit, if there are any. */
  public static Optional<String> in(String text) {
    return OTHER_UNIT.matcher(text).results().map(match -> match.group()).findFirst();
  }
}
