package dev.ballast.analysis;

import static java.util.Objects.requireNonNull;

import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.StudyDraft;
import dev.ballast.exhibit.Tabulation;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Bases;
import dev.ballast.model.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;

/** The widening of all spreads at which the SCR is no longer covered. */
final class ReverseStress {
  /**
   * The widenings to try, in basis points. The first that leaves the SCR uncovered brackets the
   * answer.
   */
  private static final int[] TRIED = {100, 200, 300, 500, 750, 1000};

  private final Stressed stressed;
  private final NavigableMap<Integer, Result> closes = new TreeMap<>();

  private final Map<String, OptionalInt> breaches = new HashMap<>();

  /** Runs all the closes of the search. */
  ReverseStress(Stressed stressed) {
    if (stressed.hasModelResults()) {
      throw new Refusal(
          "The search needs the undertaking's model at widenings that are not known in advance, and"
              + " the model's results come as a table.");
    }
    this.stressed = stressed;
    closes.put(0, stressed.base());
    for (String basis : List.of(Bases.WITH_VA, Bases.WITHOUT_VA)) {
      breaches.put(basis, breach(basis + ".ratio.scr"));
    }
  }

  void addTo(AnalysisDraft draft) {
    Tabulation table = new Tabulation("Reverse stress", "Reverse stress", "Basis", "Widening, bp");
    List<Exhibit.Trace> traces = new ArrayList<>();
    for (String basis : List.of(Bases.WITH_VA, Bases.WITHOUT_VA)) {
      String name = basis.equals(Bases.WITH_VA) ? "With the VA" : "Without the VA";
      OptionalInt breach = requireNonNull(breaches.get(basis));
      table.add(
          name + (breach.isPresent() ? "" : ": still covered at " + closes.lastKey() + " bp"),
          draft.figure(
              "reverse." + basis + ".widening",
              breach.isPresent() ? breach.getAsInt() / StudyDraft.BP : Double.NaN,
              Unit.SPREAD,
              "the widening of every spread, in whole basis points, at which the SCR ratio falls"
                  + " below 100%"));
    }
    List<Double> tried = closes.keySet().stream().map(Integer::doubleValue).toList();
    for (String basis : List.of(Bases.WITH_VA, Bases.WITHOUT_VA)) {
      traces.add(
          new Exhibit.Trace(
              basis.equals(Bases.WITH_VA) ? "With the VA" : "Without the VA",
              traces.size(),
              false,
              tried,
              closes.values().stream()
                  .map(close -> 100 * close.value(basis + ".ratio.scr"))
                  .toList()));
    }
    traces.add(new Exhibit.Trace("100%", 0, true, tried, Collections.nCopies(tried.size(), 100.0)));
    List<Exhibit> exhibits = new ArrayList<>(List.of(draft.table(table).asHeadline()));
    if (tried.size() > 1) {
      exhibits.add(
          new Exhibit.Lines(
              "SCR ratio as spreads widen",
              new Exhibit.Axis("Widening, bp", 0),
              new Exhibit.Axis("%", 0),
              traces));
    }
    draft
        .page()
        .chapter(
            "Reverse stress",
            "How far government and corporate spreads can widen together before the SCR is no"
                + " longer covered. Each trial is a full close. Zero means that it is not covered"
                + " today.",
            exhibits);
  }

  private OptionalInt breach(String ratio) {
    if (surplus(ratio, 0) < 0) {
      return OptionalInt.of(0);
    }
    int covered = 0;
    for (int tried : TRIED) {
      if (surplus(ratio, tried) < 0) {
        return OptionalInt.of(narrow(ratio, covered, tried));
      }
      covered = tried;
    }
    return OptionalInt.empty();
  }

  /**
   * Narrows the bracket to one basis point by linear interpolation, which needs fewer closes than
   * bisection.
   */
  private int narrow(String ratio, int from, int to) {
    int covered = from;
    int breached = to;
    while (breached - covered > 1) {
      double share = surplus(ratio, covered) / (surplus(ratio, covered) - surplus(ratio, breached));
      int next = covered + (int) Math.round(share * (breached - covered));
      next = Math.min(Math.max(next, covered + 1), breached - 1);
      if (surplus(ratio, next) < 0) {
        breached = next;
      } else {
        covered = next;
      }
    }
    return breached;
  }

  private double surplus(String ratio, int widening) {
    return closes
            .computeIfAbsent(widening, bp -> stressed.close(Stress.widening(bp / StudyDraft.BP)))
            .value(ratio)
        - 1;
  }
}
