package dev.ballast.ledger;

import dev.ballast.model.Refusal;
import dev.ballast.model.Release;
import java.text.Normalizer;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Who made an entry, when, and with which release of Ballast.
 *
 * @param by a name as declared: nothing authenticates it
 */
public record Stamp(String by, Instant at, Release release) {
  public static Stamp of(String by, Clock clock, Release release) {
    if (words(by).isEmpty()) {
      throw new Refusal("--by needs your name.");
    }
    return new Stamp(by.strip(), clock.instant().truncatedTo(ChronoUnit.SECONDS), release);
  }

  static Stamp read(Lines entry) {
    return new Stamp(
        entry.text("by"),
        Instant.parse(entry.text("at")),
        new Release(entry.text("release"), entry.find("build").orElse("")));
  }

  /** Whether two names match, ignoring case, spaces, punctuation, accents and word order. */
  static boolean sameName(String first, String second) {
    List<String> one = words(first);
    List<String> other = words(second);
    return String.join("", one).equals(String.join("", other))
        || one.stream().sorted().toList().equals(other.stream().sorted().toList());
  }

  private static List<String> words(String name) {
    // Convert to lower case first, so that both forms of the sharp s end up as SS.
    String plain =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT)
            .toUpperCase(Locale.ROOT)
            .replaceAll("[\\p{InCombiningDiacriticalMarks}\\p{InVariationSelectors}\\p{Cf}]", "");
    return Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}]*")
        .matcher(plain)
        .results()
        .map(word -> word.group())
        .toList();
  }
}
