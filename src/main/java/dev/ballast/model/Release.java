package dev.ballast.model;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A build of Ballast, as a ledger entry or a pack's manifest records it.
 *
 * @param name such as {@code Ballast 0.2.0}
 * @param build the SHA-256 of its jar; empty for release 0.1.0, and for a build that has no jar
 */
public record Release(String name, String build) {
  private static final Pattern VERSION = Pattern.compile("Ballast (\\d{1,6}(\\.\\d{1,6})*)");

  public static Release of(String version, String build) {
    return new Release("Ballast " + version, build);
  }

  /** The version, such as {@code 0.2.0}; empty if the name has none. */
  public String version() {
    Matcher match = VERSION.matcher(name);
    return match.matches() ? match.group(1) : "";
  }

  /**
   * Whether this release is older than the other. False if either has no version, so that no
   * difference in results is then excused as a later change.
   */
  public boolean isBefore(Release other) {
    return !version().isEmpty()
        && !other.version().isEmpty()
        && Arrays.compare(numbers(), other.numbers()) < 0;
  }

  private int[] numbers() {
    return Stream.of(version().split("\\.")).mapToInt(Integer::parseInt).toArray();
  }
}
