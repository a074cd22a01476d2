package dev.ballast.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two ways of writing a number. Each uses the other's decimal mark to separate thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private static final Pattern SPACE = Pattern.compile("\\p{Zs}");
  private static final Pattern NOT_A_DIGIT = Pattern.compile("\\D");

  /** Accountants put a negative in brackets, and some ledgers put the minus last. */
  private static final Pattern NEGATIVE = Pattern.compile("^\\((.*)\\)$|^(.*)-$");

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

  /**
   * Converts the text to the form that {@link Spelling} parses; empty if it is not a number with
   * this decimal mark.
   */
  Optional<String> plain(String text) {
    if (isPlain(text)) {
      return Optional.of(text.replace(mark, '.'));
    }
    String spaced =
        SPACE.matcher(text.replace('\u2212', '-').replace('\u2019', '\'')).replaceAll(" ");
    String signed = NEGATIVE.matcher(spaced).replaceFirst("-$1$2");
    Matcher parts = number.matcher(signed);
    return parts.matches() && signed.chars().anyMatch(Character::isDigit)
        ? Optional.of(
            parts.group("sign")
                + NOT_A_DIGIT.matcher(parts.group("whole")).replaceAll("")
                + parts.group("rest").replace(mark, '.'))
        : Optional.empty();
  }

  /**
   * Whether the text is only digits with an optional minus, decimal mark and percent sign. This
   * fast path covers nearly every cell of a large table.
   */
  private boolean isPlain(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int end = text.length() - (text.endsWith("%") ? 1 : 0);
    int marks = 0;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c == mark) {
        marks++;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    return marks <= 1 && end - start > marks;
  }
}
