package dev.ballast.filing.lists;

import dev.ballast.model.Description;
import dev.ballast.taxonomy.CheckDigits;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Spells the code of an instrument or an entity with its type before it, as in {@code ISIN/} and
 * {@code LEI/}.
 */
final class Identifiers {
  private static final int ISIN_LENGTH = 12;
  private static final String OWN = "CAU/INST";

  /** The types of code in the order of the Regulation's numbers 1 to 9. */
  private static final List<String> TYPES =
      List.of("ISIN", "CUSIP", "SEDOL", "WKN", "BT", "BBGID", "RIC", "FIGI", "OCANNA");

  private static final Pattern NUMBERED =
      Pattern.compile("(99/)?([1-9]|99)(?:\\.0)?(?:\\s*[-\u2013.)]\\s*\\p{L}.*)?");
  private static final Pattern ISIN_SHAPED = Pattern.compile("[A-Z]{2}\\d[0-9A-Z]{8}\\d");
  private static final Pattern LEI_SHAPED = Pattern.compile("[0-9A-Z]{18}\\d\\d");

  private final Map<String, Optional<String>> prefixes = new HashMap<>();
  private final Map<String, Optional<String>> entities = new HashMap<>();

  /**
   * An instrument's code. Without a type it is an ISIN if its check digit agrees, and otherwise the
   * undertaking's own. Empty if the type is unknown.
   */
  Optional<String> instrument(String id, String type) {
    int slash = id.indexOf('/');
    if (slash > 0 && (id.startsWith("CAU/") || TYPES.contains(id.substring(0, slash)))) {
      return Optional.of(id);
    }
    if (type.isEmpty()) {
      return Optional.of(
          (id.length() == ISIN_LENGTH && CheckDigits.isIsin(id) ? "ISIN" : OWN) + "/" + id);
    }
    return prefixes.computeIfAbsent(type, Identifiers::prefix).map(prefix -> prefix + "/" + id);
  }

  /** The code under which an asset or a derivative is listed. */
  Optional<String> of(String id, Description description) {
    return instrument(listed(id, description), description.get("C0050"));
  }

  /** Whether a code with no type has the shape of an ISIN, but the wrong check digit. */
  static boolean isMistyped(String id, Description description) {
    String code = listed(id, description);
    return code.length() == ISIN_LENGTH
        && description.get("C0050").isEmpty()
        && ISIN_SHAPED.matcher(code).matches()
        && !CheckDigits.isIsin(code);
  }

  private static String listed(String id, Description description) {
    String listed = description.get("C0040");
    return listed.isEmpty() ? id : listed;
  }

  static boolean isIsin(String code) {
    return code.startsWith("ISIN/") || code.startsWith("CAU/ISIN/");
  }

  /**
   * An entity's code; empty if it should be an LEI and is not.
   *
   * @param mayBeOwn whether the template also takes a code that the undertaking has given
   */
  Optional<String> entity(String text, boolean mayBeOwn) {
    return entities
        .computeIfAbsent(
            text,
            key -> {
              String bare = text.startsWith("LEI/") ? text.substring("LEI/".length()) : text;
              if (!bare.equals(text) || LEI_SHAPED.matcher(bare).matches()) {
                return Optional.of("LEI/" + bare).filter(code -> CheckDigits.isLei(bare));
              }
              return Optional.of(
                  text.equalsIgnoreCase("none")
                      ? "None"
                      : text.startsWith("SC/") ? text : "SC/" + text);
            })
        .filter(code -> mayBeOwn || !code.startsWith("SC/"));
  }

  private static Optional<String> prefix(String type) {
    Matcher numbered = NUMBERED.matcher(type);
    if (numbered.matches()) {
      int number = Integer.parseInt(numbered.group(2));
      return Optional.of(
          number > TYPES.size()
              ? OWN
              : (numbered.group(1) == null ? "" : "CAU/") + TYPES.get(number - 1));
    }
    String name = type.toUpperCase(Locale.ROOT);
    return name.equals("CAU") ? Optional.of(OWN) : Optional.of(name).filter(TYPES::contains);
  }
}
