package dev.ballast.validation;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a formula's text word by word. EIOPA's texts often have no spaces, as in {@code le0}. */
final class Tokens {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,30}(?:\\.\\d{1,30})?");

  private final String text;
  private int at;

  Tokens(String text) {
    this.text = text;
  }

  boolean atEnd() {
    skipSpaces();
    return at == text.length();
  }

  /** Whether this comes next, in capitals or not. */
  boolean sees(String token) {
    skipSpaces();
    return text.regionMatches(true, at, token, 0, token.length());
  }

  boolean take(String token) {
    boolean seen = sees(token);
    at += seen ? token.length() : 0;
    return seen;
  }

  void expect(String token) {
    if (!take(token)) {
      throw error("'" + token + "'");
    }
  }

  /** The text that matches here, which is then passed; null if it does not match. */
  @Nullable MatchResult take(Pattern pattern) {
    skipSpaces();
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher;
  }

  MatchResult expect(Pattern pattern, String what) {
    MatchResult found = take(pattern);
    if (found == null) {
      throw error(what);
    }
    return found;
  }

  @Nullable BigDecimal number() {
    MatchResult found = take(NUMBER);
    return found == null ? null : new BigDecimal(found.group());
  }

  /** A text in quotation marks. One of EIOPA's lists doubles them. */
  @Nullable String quoted() {
    for (String mark : List.of("\"\"^", "\"", "'")) {
      if (sees(mark)) {
        String quote = mark.replace("^", "");
        int end = text.indexOf(quote, at + quote.length());
        if (end < 0) {
          throw error("a text with a closing quotation mark");
        }
        String inside = text.substring(at + quote.length(), end);
        at = end + quote.length();
        return inside;
      }
    }
    return null;
  }

  FormulaException error(String wanted) {
    String rest = text.substring(at, Math.min(text.length(), at + 20));
    return new FormulaException(
        "at character "
            + (at + 1)
            + ", "
            + wanted
            + " should come, "
            + (rest.isEmpty() ? "but the formula ends." : "not '" + rest + "'."));
  }

  private void skipSpaces() {
    while (at < text.length()
        && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
      at++;
    }
  }
}
