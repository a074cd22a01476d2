package dev.ballast.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.close.Calculator;
import dev.ballast.figure.Result;
import dev.ballast.ledger.Outcome;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Names;
import dev.ballast.model.Problem;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Explains the movement from one close to another, in steps that each change one kind of input and
 * rerun the close. A step's effect is the difference between two positions, so the steps add up
 * exactly. Its size depends on their order, which is that of {@link Cause}.
 *
 * @param opening the tracked figures, as recorded for the first close
 * @param notes what a reader must know to interpret the steps
 */
public record ChangeAnalysis(Map<String, Double> opening, List<Step> steps, List<String> notes) {
  private static final List<String> FOLLOWED =
      Stream.of("with-va.", "without-va.")
          .flatMap(
              basis ->
                  Stream.of(
                          "ratio.scr",
                          "own-funds.eligible-scr",
                          "scr",
                          "mcr",
                          "technical-provisions",
                          "best-estimate")
                      .map(name -> basis + name))
          .toList();

  /** What a step changes. */
  public enum Cause {
    REGIME,
    CURVE,
    VA,
    ASSETS,
    LIABILITIES,
    OTHER,
    /** A change in Ballast itself, where this release does not reproduce a recorded close. */
    RELEASE
  }

  /**
   * The opening or the closing position.
   *
   * @param recorded its result when it was recorded, perhaps by an earlier release
   */
  public record End(Case subject, Regime regime, Result recorded) {
    void requireCurrencyOf(End other) {
      if (!subject.undertaking().currency().equals(other.subject.undertaking().currency())) {
        throw new Refusal("The two closes are in different reporting currencies.");
      }
    }
  }

  /**
   * One step.
   *
   * @param causes more than one if an intermediate close could not be calculated, so that its step
   *     is merged with the next
   * @param after the tracked figures after this step
   */
  public record Step(List<Cause> causes, Map<String, Double> after) {
    public String name() {
      return causes.stream().map(Names::of).collect(joining("+"));
    }
  }

  public static ChangeAnalysis between(End from, End to, Calculator calculator) {
    from.requireCurrencyOf(to);
    List<Step> steps = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    if (!Outcome.of(from.recorded()).isOf(to.subject().undertaking())) {
      notes.add("The two closes are of different undertakings.");
    }
    Result start = calculator.position(from.subject(), from.regime());
    Result end = calculator.position(to.subject(), to.regime());
    addRelease(steps, from.recorded(), start);
    MixedCase mixed = new MixedCase(from.subject(), start, to.subject(), end);
    List<Cause> pending = new ArrayList<>();
    for (Cause cause : EnumSet.range(Cause.REGIME, Cause.LIABILITIES)) {
      pending.add(cause);
      try {
        Result result = mixed.close(cause, to.regime(), calculator);
        steps.add(new Step(List.copyOf(pending), followed(result)));
        if (cause == Cause.REGIME) {
          notes.addAll(estimates(result, start));
        }
        pending.clear();
      } catch (Refusal refusal) {
        if (refusal.isRuleFault()) {
          throw refusal;
        }
        notes.add(
            "The step '%s' is merged with the next, as that mix of the two closes cannot be calculated: %s"
                .formatted(Names.of(cause), obstacle(refusal, from.subject())));
      }
    }
    pending.add(Cause.OTHER);
    steps.add(new Step(List.copyOf(pending), followed(end)));
    addRelease(steps, end, to.recorded());
    List<String> unmatched = MixedCase.unmatchedVas(start, end);
    if (!unmatched.isEmpty()) {
      notes.add(
          "Only one close has "
              + Names.few(unmatched)
              + ". The effect of such a VA comes and goes with its business, in 'liabilities'.");
    }
    if (mixed.holdsGivenFigures()) {
      notes.add(
          "The first close has given figures. They respond to no step, and change only in"
              + " 'other'.");
    }
    if (steps.stream().anyMatch(step -> step.causes().contains(Cause.RELEASE))) {
      notes.add(
          "This release does not reproduce a recorded close, and the step 'release' is the gap."
              + " 'ballast ledger replay' lists it.");
    }
    Map<String, Double> opening = followed(from.recorded());
    steps.forEach(step -> opening.keySet().retainAll(step.after().keySet()));
    return new ChangeAnalysis(opening, List.copyOf(steps), List.copyOf(notes));
  }

  /** An empty analysis, with a note that says why the real one was refused. */
  public static ChangeAnalysis none(Refusal refusal) {
    return new ChangeAnalysis(
        Map.of(),
        List.of(),
        List.of("There is no analysis of change. " + refusal.problems().get(0)));
  }

  /** A figure at the opening and after each step. */
  public List<Double> path(String id) {
    return Stream.concat(Stream.of(opening), steps.stream().map(Step::after))
        .map(figures -> requireNonNull(figures.get(id)))
        .toList();
  }

  /**
   * Why a step failed. A close's usual advice to rerun the model is reworded, because a recorded
   * close cannot take new runs.
   */
  private static String obstacle(Refusal refusal, Case first) {
    Problem problem = refusal.problems().get(0);
    return problem.location().file().equals(first.rows(CaseTable.MODEL_RESULTS).source().file())
        ? "the model's results hold only for the curves that they were made on."
        : problem.toString();
  }

  /** A note if the new rules had to estimate spreads that the first close did not have. */
  private static List<String> estimates(Result underNewRules, Result start) {
    return underNewRules.findings().stream()
        .filter(
            finding -> finding.code().startsWith("spreads-") && !start.findings().contains(finding))
        .map(
            finding ->
                "The step 'regime' rests on an estimate, and 'va' takes up its error. "
                    + finding.message())
        .limit(1)
        .toList();
  }

  private static void addRelease(List<Step> steps, Result before, Result after) {
    if (!followed(before).equals(followed(after))) {
      steps.add(new Step(List.of(Cause.RELEASE), followed(after)));
    }
  }

  private static Map<String, Double> followed(Result result) {
    Map<String, Double> figures = new LinkedHashMap<>();
    FOLLOWED.stream()
        .filter(result.figures()::containsKey)
        .forEach(id -> figures.put(id, result.value(id)));
    return figures;
  }
}
