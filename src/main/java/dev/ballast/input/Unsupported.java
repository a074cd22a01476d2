package dev.ballast.input;

import dev.ballast.table.Yaml;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * Features that a case may ask for but Ballast does not support. Each is refused by name, because
 * ignoring it would give wrong figures.
 */
enum Unsupported {
  RING_FENCED_FUNDS(
      "ring.?fenc.*|rff",
      "ring-fenced funds: each needs a notional SCR of its own, and restricts own funds"),
  GROUPS(
      "(insurance.?)?groups?|consolidat.*|subsidiar.*|group.?solvency",
      "groups: it closes one solo undertaking"),
  INTERNAL_MODELS(
      "(partial.?|full.?)?internal.?models?|dynamic.?va",
      "internal models: it follows the standard formula");

  private final Pattern words;
  private final String what;

  Unsupported(String words, String what) {
    this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
    this.what = what;
  }

  /**
   * Rejects any key or value in the section that names such a feature. Call this first, so that the
   * key is not reported as a typing error.
   */
  static void refuseIn(Yaml section) {
    section
        .entries()
        .forEach(
            (key, value) ->
                Arrays.stream(values())
                    .filter(
                        kind ->
                            kind.words.matcher(key).matches()
                                || (!key.equals("name")
                                    && !value.isMap()
                                    && !value.isList()
                                    && kind.words.matcher(value.text()).matches()))
                    .forEach(kind -> value.reject(kind.message())));
  }

  String message() {
    return "Ballast does not support " + what + ".";
  }
}
