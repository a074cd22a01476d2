package dev.ballast.qrt;

import dev.ballast.figure.Result;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The fact that one currency gains and another loses in an interest rate shock. The templates'
 * cells do not show it.
 *
 * @param shock {@code interest-up} or {@code interest-down}
 */
public record OpposedCurrencies(String shock) {
  private static final Pattern LOSS =
      Pattern.compile("with-va\\.scr\\.market(?:-net)?\\.(interest-(?:up|down))\\.[A-Z]{3}");

  /** Compares the gross losses with each other, and the net ones with each other. */
  static List<OpposedCurrencies> in(Result result) {
    Map<String, DoubleSummaryStatistics> losses = new TreeMap<>();
    Set<OpposedCurrencies> found = new LinkedHashSet<>();
    result
        .figures()
        .forEach(
            (id, figure) -> {
              Matcher loss = LOSS.matcher(id);
              if (loss.matches()) {
                DoubleSummaryStatistics range =
                    losses.computeIfAbsent(
                        id.substring(0, loss.end(1)), charge -> new DoubleSummaryStatistics());
                range.accept(figure.value());
                if (range.getMin() < 0 && range.getMax() > 0) {
                  found.add(new OpposedCurrencies(loss.group(1)));
                }
              }
            });
    return List.copyOf(found);
  }
}
