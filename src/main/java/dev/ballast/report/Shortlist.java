package dev.ballast.report;

import dev.ballast.figure.Finding;
import dev.ballast.model.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What an output shows of a list that grows with the case, such as that of the groups of
 * liabilities. A list of ordinary length is shown whole. Whoever shows a shortlist must say what it
 * leaves out, and where to find that.
 */
public record Shortlist<T>(List<T> shown, List<T> others) {
  private static final int LONGEST_WHOLE = 100;
  private static final int KEPT = 25;

  /** Keeps the largest items, whatever their signs. Both parts stay in the list's order. */
  public static <T> Shortlist<T> largest(List<T> items, ToDoubleFunction<T> amount) {
    if (items.size() <= LONGEST_WHOLE) {
      return new Shortlist<>(items, List.of());
    }
    double[] sizes =
        items.stream().mapToDouble(item -> Math.abs(amount.applyAsDouble(item))).toArray();
    Set<Integer> kept =
        IntStream.range(0, sizes.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -sizes[i]))
            .limit(KEPT)
            .collect(Collectors.toSet());
    Shortlist<T> list = new Shortlist<>(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < sizes.length; i++) {
      (kept.contains(i) ? list.shown : list.others).add(items.get(i));
    }
    return list;
  }

  public static <T> Shortlist<T> first(List<T> items) {
    return largest(items, item -> 0);
  }

  /**
   * The findings in their order. Where there are very many of one kind, the first are followed by
   * one that counts the rest.
   */
  public static List<Finding> findings(List<Finding> findings) {
    Function<Finding, List<Object>> kind =
        finding -> List.of(finding.code(), finding.severity(), finding.barsFiling());
    Map<List<Object>, Long> totals =
        findings.stream().collect(Collectors.groupingBy(kind, Collectors.counting()));
    Map<List<Object>, Integer> seen = new HashMap<>();
    List<Finding> shown = new ArrayList<>();
    for (Finding finding : findings) {
      long total = totals.getOrDefault(kind.apply(finding), 0L);
      int place = seen.merge(kind.apply(finding), 1, Integer::sum);
      if (total <= LONGEST_WHOLE || place <= KEPT) {
        shown.add(finding);
      } else if (place == KEPT + 1) {
        shown.add(
            new Finding(
                finding.code(),
                finding.severity(),
                "There are "
                    + count(total - KEPT)
                    + " more findings of this kind. They are all in result.json.",
                "",
                finding.barsFiling()));
      }
    }
    return shown;
  }

  public static String count(long items) {
    return Numbers.grouped((double) items, 0);
  }

  public boolean isWhole() {
    return others.isEmpty();
  }

  /** How many are shown, such as {@code 25 of the 5,000}. */
  public String share() {
    return count(shown.size()) + " of the " + count((long) shown.size() + others.size());
  }
}
