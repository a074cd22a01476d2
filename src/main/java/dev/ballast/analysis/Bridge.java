package dev.ballast.analysis;

import static dev.ballast.analysis.SideBySide.OWN_FUNDS;
import static dev.ballast.analysis.SideBySide.RATIO;
import static dev.ballast.analysis.SideBySide.RATIO_WITHOUT_VA;
import static dev.ballast.analysis.SideBySide.SCR;

import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.Tabulation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The steps from one position to another. Each is the difference of two closes, so they add up
 * exactly.
 */
final class Bridge {
  private static final Pattern BRIDGED =
      Pattern.compile(
          "with(out)?-va\\.(best-estimate|risk-margin|technical-provisions|own-funds\\.(basic|eligible-...)|scr|scr\\.(non-life|health)|mcr|ratio\\....)");
  private static final List<String> COLUMNS = List.of(OWN_FUNDS, SCR, RATIO, RATIO_WITHOUT_VA);
  private static final int CAUSES_NAMED = 3;

  private final AnalysisDraft draft;
  private final String prefix;
  private final Result start;
  private final List<Step> steps = new ArrayList<>();
  private final List<String> waiting = new ArrayList<>();
  private Result last;

  private record Step(String title, List<Tabulation.Amount> changes) {
    double of(String id) {
      return changes.get(COLUMNS.indexOf(id)).value();
    }
  }

  /** The figures of a step have the ids {@code PREFIX.STEP.ID}. */
  Bridge(AnalysisDraft draft, String prefix, Result start) {
    this.draft = draft;
    this.prefix = prefix;
    this.start = start;
    this.last = start;
  }

  /** The close after the latest step. */
  Result last() {
    return last;
  }

  void step(String id, String title, Result after) {
    waiting.add(title);
    String label = String.join(" + ", waiting);
    waiting.clear();
    for (Figure figure : after.figures().values()) {
      if (BRIDGED.matcher(figure.id()).matches()) {
        draft.figure(
            String.join(".", prefix, id, figure.id()),
            Tabulation.Amount.change(last, after, figure.id()).value(),
            figure.unit(),
            label + ": the close after this step - the close before it");
      }
    }
    List<Tabulation.Amount> changes =
        COLUMNS.stream().map(column -> Tabulation.Amount.change(last, after, column)).toList();
    if (changes.stream().anyMatch(change -> Numbers.round(shown(change), 1) != 0)) {
      steps.add(new Step(label, changes));
    }
    last = after;
  }

  /** Counts a step with the next, because no close can end on it. */
  void merge(String lead, String title, String why) {
    waiting.add(title);
    draft.report(
        Finding.warning(
            "step-merged",
            "%s step '%s' is counted with the next, as no close can end on it. %s"
                .formatted(lead, title, why)));
  }

  boolean isWaiting() {
    return !waiting.isEmpty();
  }

  /** Such as "rises from 150.0% to 155.0% (+5.0 points)". */
  String movement() {
    double change = last.value(RATIO) - start.value(RATIO);
    return Numbers.round(100 * change, 1) == 0
        ? "stays at " + AnalysisDraft.percent(last.value(RATIO))
        : "%s from %s to %s (%s)"
            .formatted(
                change > 0 ? "rises" : "falls",
                AnalysisDraft.percent(start.value(RATIO)),
                AnalysisDraft.percent(last.value(RATIO)),
                AnalysisDraft.points(change));
  }

  /** A sentence on the largest steps, with a space before it; empty if no step shows. */
  String causes() {
    List<String> largest =
        steps.stream()
            .filter(step -> Numbers.round(100 * step.of(RATIO), 1) != 0)
            .sorted(Comparator.comparingDouble(step -> -Math.abs(step.of(RATIO))))
            .limit(CAUSES_NAMED)
            .map(
                step ->
                    "'%s' (%s)"
                        .formatted(
                            step.title(), step.changes().get(COLUMNS.indexOf(RATIO)).text(1)))
            .toList();
    int count = largest.size();
    return count == 0
        ? ""
        : count == 1
            ? " The one step that moves it is " + largest.get(0) + "."
            : " The largest steps are "
                + String.join(", ", largest.subList(0, count - 1))
                + " and "
                + largest.get(count - 1)
                + ".";
  }

  /**
   * The table, and waterfalls of the ratio, the own funds and the SCR. Steps that round to 0 are
   * left out.
   */
  List<Exhibit> exhibits(String sheet, String caption, String from, String to) {
    Tabulation table =
        new Tabulation(
            sheet,
            caption,
            "Step",
            "Eligible own funds",
            "SCR",
            "SCR ratio (steps in points)",
            "SCR ratio without the VA");
    table.add(from, COLUMNS.stream().map(id -> Tabulation.Amount.of(start, id)).toList());
    table.markTotal();
    steps.forEach(step -> table.add(step.title(), step.changes()));
    table.add(to, COLUMNS.stream().map(id -> Tabulation.Amount.of(last, id)).toList());
    table.markTotal();
    return List.of(
        draft.table(table).asHeadline(),
        waterfall(RATIO, "SCR ratio", from, to),
        waterfall(OWN_FUNDS, "Eligible own funds", from, to),
        waterfall(SCR, "SCR", from, to));
  }

  private Exhibit waterfall(String id, String title, String from, String to) {
    List<Exhibit.Step> bars = new ArrayList<>();
    bars.add(new Exhibit.Step(from, shown(Tabulation.Amount.of(start, id)), true));
    for (Step step : steps) {
      double change = shown(step.changes().get(COLUMNS.indexOf(id)));
      if (Numbers.round(change, 1) != 0) {
        bars.add(new Exhibit.Step(step.title(), change, false));
      }
    }
    bars.add(new Exhibit.Step(to, shown(Tabulation.Amount.of(last, id)), true));
    return new Exhibit.Steps(
        title, new Exhibit.Axis(id.equals(RATIO) ? "%" : draft.amounts(), 1), bars);
  }

  private double shown(Tabulation.Amount amount) {
    return !Double.isFinite(amount.value())
        ? 0
        : amount.unit() == Unit.AMOUNT ? draft.inUnits(amount.value()) : 100 * amount.value();
  }
}
