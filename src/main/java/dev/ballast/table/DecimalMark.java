package dev.ballast.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways of writing a number, each with the other's mark between thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private final char mark;
  private final Pattern number;

  DecimalMark(char mark, char grouping) {
    this.mark = mark;
    String groups = "[1-9]\\d{0,2}(?<by>[ '" + grouping + "])\\d{3}(?:\\k<by>\\d{3})*";
    this.number =
        Pattern.compile(
            "(?<sign>[+-]?)(?<whole>"
                + groups
                + "|\\d*)(?<rest>(?:["
                + mark
                + "]\\d*)?(?:[eE][+-]?\\d+)?(?: ?(?:%|(?i:bp)))?)");
  }

  /** The text as {@link Spelling} reads it, if it is a number when written this way. */
  Optional<String> plain(String text) {
    if (isPlain(text)) {
      return Optional.of(text);
    }
    String signed =
        text.replace('\u2212', '-')
            .replace('\u2019', '\'')
            .replaceAll("\\p{Zs}", " ")
            // Accountants put a negative in brackets, and some ledgers put the minus last.
            .replaceFirst("^\\((.*)\\)$|^(.*)-$", "-$1$2");
    Matcher parts = number.matcher(signed);
    return parts.matches() && signed.chars().anyMatch(Character::isDigit)
        ? Optional.of(
            parts.group("sign")
                + parts.group("whole").replaceAll("\\D", "")
                + parts.group("rest").replace(mark, '.'))
        : Optional.empty();
  }

  /** Digits with at most one point: nearly every cell of a large table. */
  private boolean isPlain(String text) {
    int points = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' && this == POINT) {
        points++;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    return points <= 1 && text.length() > points;
  }
}
