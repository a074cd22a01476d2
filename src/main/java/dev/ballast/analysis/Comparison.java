package dev.ballast.analysis;

import dev.ballast.close.Calculator;
import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.exhibit.Tabulation;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Compares one case under several regimes, with a bridge from each to the next in which every step
 * is a full close.
 */
public final class Comparison {

  private static final Pattern ASSET_SHOCKS =
      Pattern.compile("(equity|property|spread|currency|symmetric-adjustment)\\.");

  private final Case subject;
  private final Calculator calculator;
  private final Workers workers;
  private final AnalysisDraft draft;
  private final List<String> names;

  private record Attempt(@Nullable Result close, String why) {}

  private Comparison(Case subject, Calculator calculator, Workers workers, List<Result> closes) {
    this.names = closes.stream().map(Result::regimeTitle).toList();
    this.subject = subject;
    this.calculator = calculator;
    this.workers = workers;
    this.draft = new AnalysisDraft("compare", "the regimes compared", closes.get(0));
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
    List<Route> routes = Route.through(regimes, order, subject.date());
    List<Result> closes =
        workers.map("Closing", ids.size(), i -> calculator.position(subject, regimes.get(i)));
    Comparison comparison = new Comparison(subject, calculator, workers, closes);
    List<String> answers = new ArrayList<>();
    for (int i = 1; i < ids.size(); i++) {
      // A step that cannot move this case would only add a close and a row of zeros.
      boolean underwrites =
          !UnderwritingModules.in(closes.get(i)).isEmpty()
              || !UnderwritingModules.in(closes.get(i - 1)).isEmpty();
      Route route = routes.get(i - 1);
      answers.add(
          comparison.bridge(
              underwrites ? route : route.without(BridgeStep.UNDERWRITING),
              closes.get(i - 1),
              closes.get(i)));
    }
    comparison.sideBySide(closes);
    comparison.warnOfOtherShocks(closes);
    comparison.draft.page().answer(String.join(" ", answers));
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
              finding -> AnalysisDraft.matters(finding) || finding.code().equals("figure-given"))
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
    Tabulation table = SideBySide.of(closes.stream().map(this::name).toList(), closes);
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

  /** Adds the chapter, and returns its opening sentences. */
  private String bridge(Route route, Result start, Result end) {
    String from = route.from().id();
    String to = route.to().id();
    List<BridgeStep> steps = route.steps();
    List<Regime> stops = route.stops();
    List<Attempt> attempts =
        workers.map(
            "Bridging to " + to,
            steps.size(),
            i -> i < stops.size() ? attempt(stops.get(i)) : new Attempt(end, ""));
    String title = "To " + name(end);
    Bridge bridge = new Bridge(draft, route.id(), start);
    for (int i = 0; i < steps.size(); i++) {
      BridgeStep step = steps.get(i);
      Result after = attempts.get(i).close();
      if (after == null) {
        bridge.merge("From " + from + " to " + to + ": the", step.title(), attempts.get(i).why());
      } else {
        bridge.step(step.id(), step.title(), after);
      }
    }
    String answer =
        "Under %s, the SCR ratio %s.%s".formatted(name(end), bridge.movement(), bridge.causes());
    draft
        .page()
        .chapter(
            title,
            (names.size() > 2 ? answer + " " : "")
                + "Each step is a full close under a regime that has this change and all those"
                + " above it, so the steps add up exactly. A step's size depends on the order, and"
                + " steps that are 0 are left out. A step that moves only the SCR can move eligible"
                + " own funds too, through the limits on the tiers.",
            bridge.exhibits(from + " to " + to, title, name(start), name(end)));
    return answer;
  }

  /**
   * A regime by its title. A user's regime may have kept that of its parent, and then needs its id
   * too.
   */
  private String name(Result close) {
    return close.regimeTitle()
        + (Collections.frequency(names, close.regimeTitle()) > 1
            ? " (" + close.regime() + ")"
            : "");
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
