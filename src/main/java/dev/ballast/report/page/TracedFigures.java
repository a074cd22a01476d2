package dev.ballast.report.page;

import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.report.Shortlist;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The figures whose traces a page holds. That is all of them, unless they would make it too large
 * to send and to open. It then holds those that it shows, with all that they rest on, but only the
 * largest inputs of a long sum.
 */
final class TracedFigures {
  /** A figure takes about 500 bytes. */
  private static final int MOST = 10_000;

  private final Result result;
  private final Map<String, Figure> derived;
  private final boolean whole;
  private final Set<String> held = new HashSet<>();

  /**
   * @param shown the ids of the figures that the page shows
   */
  TracedFigures(Result result, Map<String, Figure> derived, Set<String> shown) {
    this.result = result;
    this.derived = derived;
    this.whole = result.figures().size() <= MOST;
    if (!whole) {
      held.addAll(shown);
      // Breadth first, so that if room runs out, it does so far from the page's own numbers.
      Deque<String> open = new ArrayDeque<>(new TreeSet<>(shown));
      while (!open.isEmpty()) {
        for (String input :
            Shortlist.largest(figure(open.remove()).inputs(), id -> figure(id).value()).shown()) {
          if (held.size() < MOST && held.add(input)) {
            open.add(input);
          }
        }
      }
    }
  }

  boolean holds(String id) {
    return whole || held.contains(id);
  }

  List<String> inputsOf(Figure figure) {
    return whole ? figure.inputs() : figure.inputs().stream().filter(held::contains).toList();
  }

  /** The figure's formula, followed by where to find any inputs that the page lacks. */
  String formulaOf(Figure figure) {
    int kept = inputsOf(figure).size();
    int all = figure.inputs().size();
    if (kept == all) {
      return figure.formula();
    }
    return figure.formula()
        + ". This page holds only "
        + Shortlist.count(kept)
        + " of its "
        + Shortlist.count(all)
        + " inputs. "
        + (derived.containsKey(figure.id())
            ? "They are all in result.json."
            : "To see them all, use 'ballast explain' with this figure's id.");
  }

  /** What the page must say if it lacks any figure; otherwise empty. */
  String note() {
    return whole
        ? ""
        : "This close has "
            + Shortlist.count(result.figures().size())
            + " figures, too many for one page. This page holds "
            + Shortlist.count(held.stream().filter(result.figures()::containsKey).count())
            + ": those that it shows and those behind them, but of a long sum only the largest"
            + " inputs. All are in result.json, and 'ballast explain' traces any of them.";
  }

  private Figure figure(String id) {
    Figure own = derived.get(id);
    return own != null ? own : result.figure(id);
  }
}
