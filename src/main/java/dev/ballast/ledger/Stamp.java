package dev.ballast.ledger;

import dev.ballast.figure.Signatory;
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
 * @param signatory a name that was declared, or one that an identity provider authenticated
 */
public record Stamp(Signatory signatory, Instant at, Release release) {
  private static final String IDENTITY = "identity";
  private static final Pattern UNSEEN =
      Pattern.compile("[\\p{InCombiningDiacriticalMarks}\\p{InVariationSelectors}\\p{Cf}]");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}]*");

  Stamp(String declared, Instant at, Release release) {
    this(new Signatory(declared, "", ""), at, release);
  }

  /** For a name as declared: nothing authenticates it. */
  public static Stamp of(String by, Clock clock, Release release) {
    if (words(by).isEmpty()) {
      throw new Refusal("--by needs your name.");
    }
    return new Stamp(by.strip(), now(clock), release);
  }

  /**
   * For a person whose sign-in the caller has verified.
   *
   * @param name if it has no letter or digit, the subject stands for it
   */
  public static Stamp signedIn(
      String name, String issuer, String subject, Clock clock, Release release) {
    if (issuer.isBlank() || subject.isBlank()) {
      throw new Refusal("The sign-in lacks an issuer or a subject, so it identifies nobody.");
    }
    String shown = words(name).isEmpty() ? subject : name.strip();
    return new Stamp(new Signatory(shown, issuer, subject), now(clock), release);
  }

  /** The person's name. */
  public String by() {
    return signatory.name();
  }

  public boolean isAuthenticated() {
    return signatory.isAuthenticated();
  }

  /** Two authenticated people are told apart by issuer and subject, and any others by name. */
  public boolean isSamePerson(Stamp other) {
    if (isAuthenticated() && other.isAuthenticated()) {
      return signatory.issuer().equals(other.signatory.issuer())
          && signatory.subject().equals(other.signatory.subject());
    }
    return sameName(by(), other.by());
  }

  /** The name, and whether it was declared or who authenticated it. */
  public String describe() {
    return signatory.describe();
  }

  Lines lines() {
    Lines lines = new Lines().add("by", by()).add(IDENTITY, signatory.identity());
    if (isAuthenticated()) {
      lines.add("issuer", signatory.issuer()).add("subject", signatory.subject());
    }
    return lines.add("at", at).add("release", release.name()).add("build", release.build());
  }

  /** Entries of release 0.1.0 have no line for the identity. Their names were all declared. */
  static Stamp read(Lines entry) {
    Signatory signatory =
        new Signatory(
            entry.text("by"), entry.find("issuer").orElse(""), entry.find("subject").orElse(""));
    if (!signatory.identity().equals(entry.find(IDENTITY).orElse("declared"))
        || signatory.issuer().isEmpty() != signatory.subject().isEmpty()) {
      throw new IllegalArgumentException("No such identity");
    }
    return new Stamp(
        signatory,
        Instant.parse(entry.text("at")),
        new Release(entry.text("release"), entry.find("build").orElse("")));
  }

  /** Whether two names match, ignoring case, spaces, punctuation, accents and word order. */
  static boolean sameName(String first, String second) {
    if (first.equals(second)) {
      return true;
    }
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
            .toUpperCase(Locale.ROOT);
    return WORD.matcher(UNSEEN.matcher(plain).replaceAll(""))
        .results()
        .map(word -> word.group())
        .toList();
  }

  private static Instant now(Clock clock) {
    return clock.instant().truncatedTo(ChronoUnit.SECONDS);
  }
}
