package dev.ballast.analysis;

import static dev.ballast.analysis.SideBySide.RATIO;
import static java.util.Objects.requireNonNull;

import dev.ballast.close.Calculator;
import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.exhibit.Tabulation;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Memo;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Case;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One case under a set of stresses, each a full close, with the plans that a VA user must keep. */
public final class Sensitivities {

  private static final String BEST_ESTIMATE = "with-va.best-estimate";
  private static final Pattern KEPT =
      Pattern.compile(
          "with(out)?-va\\.(best-estimate|risk-margin|technical-provisions|excess-of-assets|deferred-tax|mcr"
              + "|(own-funds|ratio|scr|scr\\.(market|non-life|health))(\\.[\\w-]+)?)|assets|va\\.[A-Z]{3}\\.[A-Z]{2}|cssr\\.[^.]+");

  private final Stressed stressed;
  private final Result base;
  private final AnalysisDraft draft;
  private final Map<Stress, Result> closes = new LinkedHashMap<>();

  private Sensitivities(Stressed stressed) {
    this.stressed = stressed;
    this.base = stressed.base();
    this.draft = new AnalysisDraft("sensitivities", "sensitivities", base);
  }

  /**
   * Runs the stresses and plans. Any that cannot be calculated for the case is left out, with the
   * finding {@code stress-left-out}.
   */
  public static StudyResult of(
      Case subject, Regime regime, Calculator calculator, StressSet set, Workers workers) {
    set.businessPlan().check(subject);
    return of(new Stressed(subject, regime, calculator), set, workers);
  }

  /**
   * Runs them with unit values that stay as they are, as release 0.1.0 did. The figures of its
   * packs can then be checked exactly, where a correction would have to excuse nearly all of them.
   */
  public static StudyResult withUnitValuesHeld(
      Case subject, Regime regime, Calculator calculator, StressSet set, Workers workers) {
    set.businessPlan().check(subject);
    return of(Stressed.withUnitValuesHeld(subject, regime, calculator), set, workers);
  }

  private static StudyResult of(Stressed stressed, StressSet set, Workers workers) {
    Sensitivities work = new Sensitivities(stressed);
    AnalysisDraft draft = work.draft;
    draft.restsOn(work.base);
    draft.page().cite(set.files());
    draft.copy("base", work.base, Sensitivities::isKept);
    StressCaveats caveats = new StressCaveats(stressed, draft);
    caveats.sayWhatStays();
    Supplier<ReverseStress> reverse = Memo.once(() -> new ReverseStress(stressed));
    work.closeAll(
        set.stresses().stream().filter(stressed::applies).toList(),
        set.withPlans() ? List.of(reverse) : List.of(),
        workers);
    set.stresses().stream()
        .filter(stress -> !stressed.applies(stress))
        .forEach(
            stress ->
                draft.report(
                    Finding.note(
                        "stress-not-in-regime",
                        "'" + stress.title() + "' moves nothing that this close has.")));
    caveats.review(work.closes);
    work.overview();
    work.underwriting();
    work.overshooting();
    if (set.withPlans()) {
      work.attempt("reverse", "The reverse stress", () -> reverse.get().addTo(draft));
      work.attempt("liquidity", "The liquidity plan", () -> Liquidity.add(stressed, set, draft));
      work.attempt("earning", "Whether the bonds earn the VA", () -> Earning.add(stressed, draft));
      work.attempt(
          "projection",
          "The projection",
          () -> SolvencyProjection.add(stressed, set, work.closes, draft, workers));
    }
    stressed.va().anchoring().ifPresent(draft::report);
    return draft.finish();
  }

  public static boolean isKept(String id) {
    return KEPT.matcher(id).matches();
  }

  private void attempt(String part, String what, Runnable work) {
    try {
      work.run();
    } catch (Refusal refusal) {
      draft.leftOut(List.of(part), what, refusal);
    }
  }

  /**
   * Runs the closes in parallel. Searches start first, because each is a long chain of closes. Each
   * task caches its result or refusal.
   */
  private void closeAll(List<Stress> stresses, List<Supplier<?>> searches, Workers workers) {
    List<Supplier<Result>> outcomes =
        stresses.stream().map(stress -> Memo.once(() -> stressed.close(stress))).toList();
    List<Supplier<?>> pieces = new ArrayList<>(searches);
    pieces.addAll(outcomes);
    workers.map(
        "Closing under each stress",
        pieces.size(),
        i -> {
          try {
            return pieces.get(i).get();
          } catch (Refusal refusal) {
            return refusal;
          }
        });
    Map<String, List<String>> titles = new LinkedHashMap<>();
    Map<String, Refusal> reasons = new HashMap<>();
    for (int i = 0; i < stresses.size(); i++) {
      try {
        Result close = outcomes.get(i).get();
        closes.put(stresses.get(i), close);
        draft.copy(stresses.get(i).id(), close, Sensitivities::isKept);
      } catch (Refusal refusal) {
        String why = refusal.problems().get(0).toString();
        reasons.put(why, refusal);
        titles.computeIfAbsent(why, key -> new ArrayList<>()).add(stresses.get(i).id());
      }
    }
    titles.forEach(
        (why, ids) ->
            draft.leftOut(
                ids,
                (ids.size() == 1 ? "The stress " : "Each of the stresses ")
                    + String.join(", ", ids),
                requireNonNull(reasons.get(why))));
  }

  private void overview() {
    List<String> vas = Stressed.vaIds(base);
    // Show one VA: that of the group with the largest best estimate.
    Optional<String> main =
        stressed.subject().groups().items().stream()
            .max(
                Comparator.comparing(
                    group ->
                        Tabulation.Amount.of(base, BEST_ESTIMATE + "." + group.name()).value()))
            .map(group -> "va." + group.currency() + "." + group.country())
            .filter(vas::contains)
            .or(() -> vas.stream().findFirst());
    Tabulation table =
        new Tabulation(
            "Stresses",
            "Each stress",
            "Stress",
            main.map(Stressed::vaName).orElse("VA") + ", bp",
            "Provisions",
            "Own funds",
            "SCR",
            "SCR ratio",
            "Change, points",
            "Ratio without VA");
    BiConsumer<String, Result> row =
        (title, close) ->
            table.add(
                title,
                Tabulation.Amount.of(close, main.orElse("")),
                Tabulation.Amount.of(close, "with-va.technical-provisions"),
                Tabulation.Amount.of(close, "with-va.own-funds.eligible-scr"),
                Tabulation.Amount.of(close, "with-va.scr"),
                Tabulation.Amount.of(close, RATIO),
                Tabulation.Amount.change(base, close, RATIO),
                Tabulation.Amount.of(close, "without-va.ratio.scr"));
    row.accept("Base case", base);
    closes.forEach((stress, close) -> row.accept(stress.title(), close));
    List<Exhibit> exhibits = new ArrayList<>(List.of(draft.table(table).asHeadline()));
    if (!closes.isEmpty()) {
      exhibits.add(
          new Exhibit.Bars(
              "Change in the SCR ratio",
              new Exhibit.Axis("Points", 1),
              closes.keySet().stream().map(Stress::title).toList(),
              closes.values().stream()
                  .map(close -> 100 * (close.value(RATIO) - base.value(RATIO)))
                  .toList()));
    }
    draft
        .page()
        .chapter(
            "Each stress",
            "Each row is a full close. Bonds are repriced at their own spreads plus any widening,"
                + " and the VA is derived again from the reference portfolios. Derivatives with"
                + " terms are valued again, and unit values follow their assets. Long-term average"
                + " spreads and the symmetric adjustment stay as they are. After a lapse stress,"
                + " the SCR's own shocks cost what they cost today.",
            exhibits);
  }

  private void underwriting() {
    Map<String, String> modules = new LinkedHashMap<>(UnderwritingModules.in(base));
    // A charge of nil may only mean that its exposures are not given, and no stress moves it.
    modules.keySet().removeIf(id -> Tabulation.Amount.of(base, id).value() == 0);
    if (modules.isEmpty()) {
      return;
    }
    Tabulation table =
        new Tabulation(
            "Underwriting",
            "Underwriting charges with the VA",
            Stream.concat(Stream.of("Stress"), modules.values().stream()).toList());
    BiConsumer<String, Result> row =
        (title, close) ->
            table.add(
                title,
                modules.keySet().stream().map(id -> Tabulation.Amount.of(close, id)).toList());
    row.accept("Base case", base);
    closes.forEach((stress, close) -> row.accept(stress.title(), close));
    draft
        .page()
        .chapter(
            "Non-life and health",
            "A stress moves these charges through the claims provisions and the"
                + " health cash flows. Premiums and sums insured stay as they are.",
            List.of(draft.table(table)));
  }

  private void overshooting() {
    Tabulation table =
        new Tabulation(
            "Overshooting",
            "Spreads: assets against liabilities",
            "Stress",
            "Fall in assets",
            "Fall in best estimate",
            "Overshoot",
            "Sensitivity ratio");
    closes.forEach(
        (stress, close) -> {
          if (!Overshoot.isKnown(close)
              || !stress.movesAny(Lever.SPREADS)
              || !Lever.SPREADS.containsAll(stress.moves().keySet())) {
            return;
          }
          Overshoot falls = Overshoot.between(base, close);
          double assets = falls.assets();
          double liabilities = falls.liabilities();
          table.add(
              stress.title(),
              Tabulation.Amount.of(assets, Unit.AMOUNT),
              Tabulation.Amount.of(liabilities, Unit.AMOUNT),
              draft.figure(
                  stress.id() + ".overshoot",
                  liabilities - assets,
                  Unit.AMOUNT,
                  "fall in the best estimate with VA - fall in the assets"),
              draft.figure(
                  stress.id() + ".sensitivity-ratio",
                  assets / liabilities,
                  Unit.RATE,
                  "fall in the assets / fall in the best estimate with VA"));
          if (liabilities > assets && liabilities > 0) {
            draft.report(
                Finding.warning(
                    "va-overshoots",
                    "Under '%s' the best estimate falls by more than the assets, so the VA overshoots."
                        .formatted(stress.title())));
          }
        });
    draft
        .page()
        .chapter(
            "Overshooting",
            "The VA overshoots where wider spreads take more off the best estimate than off the"
                + " assets: the overshoot is then positive, and the sensitivity ratio under 100%."
                + " The assets include derivatives and recoverables, and both sides leave out unit"
                + " values. The ratio is empty where the rounded VA does not move.",
            List.of(draft.table(table)));
  }
}
