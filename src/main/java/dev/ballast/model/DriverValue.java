package dev.ballast.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * One row of the run-off table: the value of a driver of the risk margin, some whole years after
 * the reference date.
 */
public record DriverValue(String driver, int year, double value) {
  public static final String PREMIUM = "premium.";
  public static final String RESERVE = "reserve.";

  /** Every name that a driver can have. That of a charge is its id without {@code scr.}. */
  public static List<String> drivers() {
    return Stream.of(
            Stream.of(
                "life",
                "health",
                "non-life",
                "health.slt",
                "health.nslt",
                "health.catastrophe",
                "non-life.catastrophe",
                "life.catastrophe",
                "life.unit-linked-expenses"),
            under(
                List.of("life.", "health.slt."),
                "mortality",
                "longevity",
                "disability",
                "expense",
                "revision",
                "lapse"),
            under(List.of("non-life.", "health.nslt."), "premium-reserve", "lapse"),
            under(
                List.of("life.", "non-life."),
                "recoverables",
                "best-estimate",
                "earned-premium",
                "discretionary"),
            under(
                List.of(PREMIUM, RESERVE),
                Stream.of(Line.values())
                    .filter(Line::isNonLife)
                    .map(Names::of)
                    .toArray(String[]::new)))
        .flatMap(names -> names)
        .toList();
  }

  private static Stream<String> under(List<String> prefixes, String... names) {
    return prefixes.stream().flatMap(prefix -> Stream.of(names).map(prefix::concat));
  }
}
