package dev.ballast.input;

import dev.ballast.model.Case;
import dev.ballast.model.Codes;
import dev.ballast.model.Publication;
import dev.ballast.table.Yaml;
import java.util.Map;

/** Reads and checks the curves that stand in for currencies that EIOPA does not publish. */
final class StandInCurves {
  private StandInCurves() {}

  /** Whether a curve is at hand for this currency, published or stood in for. */
  static boolean covers(Case subject, String currency) {
    return subject.market().findArea(currency).isPresent()
        || subject.standInCurves().containsKey(currency);
  }

  /** What to do about a currency that has no curve. */
  static String advice(String currency) {
    return " If EIOPA does not publish one, name a currency with similar rates to stand in for it, such as '%s: {%s: USD}' under 'market' in case.yaml."
        .formatted(Case.STAND_IN_CURVES.substring("market.".length()), currency);
  }

  /** Adds the entries to a builder that already holds the market. */
  static void read(Map<String, Yaml> entries, Case.Builder builder) {
    Publication market = builder.build().market();
    entries.forEach(
        (currency, entry) -> {
          String other = Codes.currency(entry.required().text());
          if (!Codes.isCurrency(currency) || !Codes.isCurrency(other)) {
            entry.reject(Codes.notACurrency(Codes.isCurrency(currency) ? other : currency));
          } else if (market.findArea(currency).isPresent()) {
            entry.reject(
                "the EIOPA set has a curve for " + currency + ", which must be used. Remove this.");
          } else if (!market.areas().isEmpty() && market.findArea(other).isEmpty()) {
            entry.reject(Checks.noCurve(other) + " Name a currency that it has.");
          }
          builder.standInCurve(currency, other);
        });
  }
}
