package dev.ballast.analysis;

import dev.ballast.figure.Result;
import java.util.LinkedHashMap;
import java.util.Map;

/** The non-life and health charges that an analysis shows if a close calculates them. */
final class UnderwritingModules {
  private static final Map<String, String> TITLES = new LinkedHashMap<>();

  static {
    TITLES.put("with-va.scr.non-life", "Non-life underwriting risk");
    TITLES.put("with-va.scr.non-life.premium-reserve", "Non-life premium and reserve risk");
    TITLES.put("with-va.scr.non-life.catastrophe", "Non-life catastrophe risk");
    TITLES.put("with-va.scr.health", "Health underwriting risk");
  }

  private UnderwritingModules() {}

  /**
   * The title of each such figure, by its id. A module that is given or nil has no parts, and is
   * left out.
   */
  static Map<String, String> in(Result close) {
    Map<String, String> shown = new LinkedHashMap<>(TITLES);
    shown
        .keySet()
        .removeIf(
            id ->
                !close.figures().containsKey(id)
                    || !hasParts(close, id.replaceFirst("(scr\\.[\\w-]+).*", "$1")));
    return shown;
  }

  private static boolean hasParts(Result close, String module) {
    return close.figures().containsKey(module) && !close.figure(module).inputs().isEmpty();
  }
}
