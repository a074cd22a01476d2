package dev.ballast.analysis;

import dev.ballast.close.Calculator;
import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares one case under several regimes, with a bridge from each to the next in which every step
 * is a full close.
 */
public final class Comparison {
  private static final String RATIO = "with-va.ratio.scr";
  private static final String OWN_FUNDS = "with-va.own-funds.eligible-scr";
  private static final String SCR = "with-va.scr";
  private static final Pattern ASSET_SHOCKS =
      Pattern.compile("(equity|property|spread|currency|symmetric-adjustment)\\.");
  private static final Pattern BRIDGED =
      Pattern.compile(
          "with(out)?-va\\.(best-estimate|risk-margin|technical-provisions|own-funds\\.(basic|eligible-...)|scr|scr\\.(non-life|health)|mcr|ratio\\....)");

  private final Case subject;
  private final Calculator calculator;
  private final Workers workers;
  private final AnalysisDraft draft;

  private record Attempt(@Nullable Result close, String why) {}

  private Comparison(Case subject, Calculator calculator, Workers workers, Result first) {
    this.subject = subject;
    this.calculator = calculator;
    this.workers = workers;
    this.draft = new AnalysisDraft("compare", "the regimes compared", first);
  }

  /** The steps named in the order come first in each bridge. */
  public static StudyResult of(
      Case subject,
      List<Regime> regimes,
      List<String> order,
      Calculator calculator,
      Workers workers) {
    List<String> ids = regimes.stream().map(Regime::id).toList();
    if (ids.size() < 2 || Set.copyOf(ids).size() < ids.size() || ids.contains("bridge")) {
      throw new Refusal(
          "--regimes needs two or more regimes, each with an id of its own other than 'bridge', not"
              + " "
              + String.join(", ", ids)
              + ".");
    }
    List<List<BridgeStep>> bridges =
        IntStream.range(1, ids.size())
            .mapToObj(
                i -> BridgeStep.between(regimes.get(i - 1), regimes.get(i), order, subject.date()))
            .toList();
    List<Result> closes =
        workers.map("Closing", ids.size(), i -> calculator.position(subject, regimes.get(i)));
    Comparison comparison = new Comparison(subject, calculator, workers, closes.get(0));
    comparison.sideBySide(closes);
    comparison.warnOfOtherShocks(closes);
    for (int i = 1; i < ids.size(); i++) {
      // A step that cannot move this case would only add a close and a row of zeros.
      boolean underwrites =
          !UnderwritingModules.in(closes.get(i)).isEmpty()
              || !UnderwritingModules.in(closes.get(i - 1)).isEmpty();
      comparison.bridge(
          bridges.get(i - 1).stream()
              .filter(step -> underwrites || !step.id().equals(BridgeStep.UNDERWRITING))
              .toList(),
          regimes.get(i - 1),
          regimes.get(i),
          closes.get(i - 1),
          closes.get(i));
    }
    return comparison.draft.finish();
  }

  private void sideBySide(List<Result> closes) {
    List<String> ids = closes.stream().map(Result::regime).toList();
    draft.page().fact("Regimes", String.join(", ", ids));
    Map<Finding, List<String>> findings = new LinkedHashMap<>();
    for (Result close : closes) {
      draft.copy(close.regime(), close, id -> true);
      draft.page().cite(close.files());
      close.findings().stream()
          .filter(
              finding ->
                  finding.severity() != Finding.Severity.NOTE
                      || finding.barsFiling()
                      || finding.code().equals("figure-given"))
          .forEach(
              finding ->
                  findings.computeIfAbsent(finding, key -> new ArrayList<>()).add(close.regime()));
    }
    findings.forEach(
        (finding, under) ->
            draft.report(
                new Finding(
                    finding.code(),
                    finding.severity(),
                    "Under " + String.join(" and ", under) + ": " + finding.message(),
                    finding.source(),
                    finding.barsFiling())));
    Tabulation table =
        new Tabulation(
            "Side by side", "Side by side", Stream.concat(Stream.of(""), ids.stream()).toList());
    BiConsumer<String, String> row =
        (label, id) ->
            table.add(
                label, closes.stream().map(close -> Tabulation.Amount.of(close, id)).toList());
    row.accept("SCR ratio with the VA", RATIO);
    row.accept("SCR ratio without the VA", "without-va.ratio.scr");
    row.accept("Eligible own funds", OWN_FUNDS);
    row.accept("Eligible own funds without the VA", "without-va.own-funds.eligible-scr");
    row.accept("SCR", SCR);
    row.accept("SCR without the VA", "without-va.scr");
    row.accept("MCR ratio", "with-va.ratio.mcr");
    row.accept("Best estimate", "with-va.best-estimate");
    row.accept("Best estimate without the VA", "without-va.best-estimate");
    row.accept("Risk margin", "with-va.risk-margin");
    row.accept("Interest rate risk", "with-va.scr.market.interest");
    UnderwritingModules.in(closes.get(0)).forEach((id, title) -> row.accept(title, id));
    Stressed.vaIds(closes.get(0)).forEach(id -> row.accept(Stressed.vaName(id) + ", bp", id));
    draft
        .page()
        .chapter(
            "Side by side",
            "The same balance sheet, closed in full under each regime. Figures are with the VA"
                + " unless they say otherwise.",
            List.of(draft.table(table).asHeadline()));
  }

  /**
   * A row of model results names its curve, but not the size of the asset shock that it was run on.
   */
  private void warnOfOtherShocks(List<Result> closes) {
    Map<String, Set<String>> sizes = new TreeMap<>();
    closes.forEach(
        close ->
            close.parameters().values().stream()
                .filter(used -> ASSET_SHOCKS.matcher(used.name()).lookingAt())
                .forEach(
                    used ->
                        sizes
                            .computeIfAbsent(used.name(), name -> new HashSet<>())
                            .add(used.value())));
    sizes.values().removeIf(values -> values.size() == 1);
    if (!sizes.isEmpty() && !subject.rows(CaseTable.MODEL_RESULTS).isEmpty()) {
      draft.report(
          Finding.warning(
              "model-shocks-differ",
              "The regimes differ in "
                  + Names.few(List.copyOf(sizes.keySet()))
                  + ", but a model result serves every regime that has its curve. So the"
                  + " liabilities' response to those shocks does not show the difference."));
    }
  }

  private void bridge(List<BridgeStep> steps, Regime from, Regime to, Result start, Result end) {
    List<Regime> mixed = new ArrayList<>();
    steps.forEach(
        step ->
            mixed.add(step.takenFrom(mixed.isEmpty() ? from : mixed.get(mixed.size() - 1), to)));
    List<Attempt> attempts =
        workers.map(
            "Bridging to " + to.id(),
            steps.size(),
            i -> i == steps.size() - 1 ? new Attempt(end, "") : attempt(mixed.get(i)));
    String title = "From " + from.id() + " to " + to.id();
    Tabulation table =
        new Tabulation(
            from.id() + " to " + to.id(),
            title,
            "Step",
            "Eligible own funds",
            "SCR",
            "SCR ratio (steps in points)",
            "SCR ratio without the VA");
    List<String> columns = List.of(OWN_FUNDS, SCR, RATIO, "without-va.ratio.scr");
    Map<String, List<Double>> moves = new LinkedHashMap<>();
    table.add(from.id(), columns.stream().map(id -> Tabulation.Amount.of(start, id)).toList());
    Result last = start;
    List<String> waiting = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      BridgeStep step = steps.get(i);
      waiting.add(step.title());
      Result before = last;
      Result after = attempts.get(i).close();
      if (after == null) {
        draft.report(
            Finding.warning(
                "step-merged",
                "%s: the step '%s' is counted with the next, as no close can end on it. %s"
                    .formatted(title, step.title(), attempts.get(i).why())));
        continue;
      }
      String label = String.join(" + ", waiting);
      waiting.clear();
      for (Figure figure : after.figures().values()) {
        if (BRIDGED.matcher(figure.id()).matches()) {
          draft.figure(
              String.join(".", "bridge", from.id(), to.id(), step.id(), figure.id()),
              Tabulation.Amount.change(before, after, figure.id()).value(),
              figure.unit(),
              label + ": the close after this step - the close before it");
        }
      }
      List<Tabulation.Amount> changes =
          columns.stream().map(id -> Tabulation.Amount.change(before, after, id)).toList();
      table.add(label, changes);
      moves.put(label, changes.stream().map(Tabulation.Amount::value).toList());
      last = after;
    }
    table.add(to.id(), columns.stream().map(id -> Tabulation.Amount.of(end, id)).toList());
    BiFunction<String, String, Exhibit> waterfall =
        (id, name) -> {
          DoubleUnaryOperator shown =
              value -> id.equals(RATIO) ? value * 100 : draft.inUnits(value);
          List<Exhibit.Step> bars = new ArrayList<>();
          bars.add(new Exhibit.Step(from.id(), shown.applyAsDouble(start.value(id)), true));
          moves.forEach(
              (label, changes) ->
                  bars.add(
                      new Exhibit.Step(
                          label, shown.applyAsDouble(changes.get(columns.indexOf(id))), false)));
          bars.add(new Exhibit.Step(to.id(), shown.applyAsDouble(end.value(id)), true));
          return new Exhibit.Steps(
              name, new Exhibit.Axis(id.equals(RATIO) ? "%" : draft.amounts(), 1), bars);
        };
    draft
        .page()
        .chapter(
            title,
            "Each step is a full close under a regime that has this change and all those above it,"
                + " so the steps add up exactly. A step's size depends on the order. A step that"
                + " moves only the SCR can move eligible own funds too, through the limits on the"
                + " tiers.",
            List.of(
                draft.table(table).asHeadline(),
                waterfall.apply(RATIO, "SCR ratio"),
                waterfall.apply(OWN_FUNDS, "Eligible own funds"),
                waterfall.apply(SCR, "SCR")));
  }

  /**
   * Closes under an intermediate regime. That can fail: two regimes' rules may not fit together,
   * and the undertaking's model may have no results for the mixed curves.
   */
  private Attempt attempt(Regime mixed) {
    try {
      return new Attempt(calculator.position(subject, mixed), "");
    } catch (Refusal refusal) {
      return new Attempt(null, refusal.problems().get(0).toString());
    }
  }
}
