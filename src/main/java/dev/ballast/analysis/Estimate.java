package dev.ballast.analysis;

import dev.ballast.close.Calculator;
import dev.ballast.close.Close;
import dev.ballast.close.VaSource;
import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.ids.Catalogue;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Case;
import dev.ballast.model.Item;
import dev.ballast.model.Location;
import dev.ballast.model.Publication;
import dev.ballast.model.Quote;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.regime.Regime;
import dev.ballast.valuation.Valuation;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The position on a day after a close: time passes, and the markets move. It is never fit to file.
 */
public final class Estimate {
  private final Case subject;
  private final Regime regime;
  private final Calculator calculator;
  private final Close close;
  private final AnalysisDraft draft;
  private final Bridge bridge;
  private final ModelStandIn model;
  private Case state;

  private Estimate(Case subject, Regime regime, Calculator calculator) {
    this.subject = subject;
    this.regime = regime;
    this.calculator = calculator;
    this.close = calculator.finish(subject, regime);

    this.draft = new AnalysisDraft("estimate", "estimated position", close.result());
    this.bridge = new Bridge(draft, "step", close.result());
    this.model =
        new ModelStandIn(close.context(), Rows.inMemory("", List.of()), regime, calculator);
    this.state = subject;
  }

  /** {@code set} is the newest EIOPA set; null to keep that of the close. */
  public static StudyResult of(
      Case subject,
      LocalDate day,
      @Nullable Publication set,
      MarketMoves moves,
      Regime regime,
      Calculator calculator) {
    if (day.isBefore(subject.date())) {
      throw new Refusal(
          Location.of("--date"),
          "%s is before the close, which is of %s. Name that day or a later one."
              .formatted(day, subject.date()));
    }
    if (set != null && (set.date().isBefore(subject.date()) || set.date().isAfter(day))) {
      throw new Refusal(
          Location.of("--market"),
          "this set is of %s. Name one from %s to %s.".formatted(set.date(), subject.date(), day));
    }
    SideBySide.requireCalculatedRatio(subject);
    Stress stress = moves.of(subject);
    boolean newSet = set != null && !set.files().equals(subject.market().files());
    boolean moved = !moves.files().isEmpty();
    Estimate work = new Estimate(subject, regime, calculator);
    if (newSet || moved || day.isAfter(subject.date())) {
      work.passTime(day);
    }
    if (set != null && newSet) {
      work.takeSet(set);
    }
    if (moved) {
      work.move(stress, moves, newSet);
    }
    work.draft.page().cite(moves.files());
    work.write(
        day,
        new HeldStill(
            work.close,
            work.bridge.last(),
            stress,
            moves.symmetricAdjustment().isPresent(),
            newSet ? set : null));
    return work.draft.finish();
  }

  private void passTime(LocalDate day) {
    state = ModelStandIn.fitted(close);
    state =
        TimePassing.until(
                day, state.equals(subject) ? close.valuation() : valuation(), close.result(), true)
            .later();
    if (day.isAfter(subject.date())) {
      step("unwind", "Time passing");
    }
  }

  private void takeSet(Publication set) {
    Case.Builder later = state.toBuilder().marketOn(state.date(), set, set.date());
    boolean nextMonth = set.date().withDayOfMonth(1).minusDays(1).equals(subject.date());
    if (set.date().isAfter(subject.date())) {
      subject
          .earlierSets()
          .ifPresent(
              sets -> {
                if (nextMonth && !set.isSmoothed()) {
                  later.earlierSets(subject.market(), sets.base());
                } else {
                  later.withoutEarlierSets();
                }
              });
    }
    StressedAssets.toCurvesOf(later.build(), valuation(), calculator, later);
    Map<String, Double> spreads = new TreeMap<>();
    if (subject.spreads().items().stream().anyMatch(Quote::isYield)) {
      // Over a new curve, the close's yields would give other spreads.
      Result base = close.result();
      Catalogue.find(VaIds.BOND_SPREAD, base.figures().keySet())
          .forEach(id -> spreads.put(id.toString(), base.value(id.toString())));
    }
    state = Stressed.holding(later.build(), spreads);
    draft.page().cite(set.files());
    step("market", "EIOPA's set of " + set.date());
  }

  /**
   * A newer set's VA, or its risk-corrected spread, has the move in spreads in it already. So has a
   * VA that the user moves.
   */
  private void move(Stress stress, MarketMoves moves, boolean newSet) {
    Stressed stressed = new Stressed(state, regime, calculator);
    boolean settled =
        stress.movesAny(List.of(Lever.VA, Lever.VA_CHANGE))
            || (newSet && !HeldStill.restsOnSpreadsTable(subject, stressed.base()));
    Case.Builder later =
        stressed.under(stress, settled ? stress.without(Lever.SPREADS) : stress).toBuilder();
    moves.symmetricAdjustment().ifPresent(value -> later.set(Item.SYMMETRIC_ADJUSTMENT, value));
    state = later.build();
    step("moves", "The stated moves");
    stressed.va().anchoring().ifPresent(draft::report);
  }

  private Valuation valuation() {
    return calculator.open(state, regime, VaSource.REGIME).valuation();
  }

  private void step(String id, String title) {
    bridge.step(id, title, model.close("estimate-" + id, title, state));
  }

  private void write(LocalDate day, HeldStill held) {
    Result base = close.result();
    Result estimate = bridge.last();
    draft.copy("base", base, id -> true);
    draft.copy("estimate", estimate, id -> true);
    draft.page().fact("Estimate for", day.toString());
    draft
        .page()
        .answer(
            "On %s the SCR ratio is an estimated %s, and %s without the VA. Since the close of %s, it %s.%s"
                .formatted(
                    day,
                    AnalysisDraft.percent(estimate.value(SideBySide.RATIO)),
                    AnalysisDraft.percent(estimate.value(SideBySide.RATIO_WITHOUT_VA)),
                    subject.date(),
                    bridge.movement(),
                    bridge.causes()));
    String from = "Close of " + subject.date();
    String to = "Estimate for " + day;
    draft
        .page()
        .chapter(
            "From the close to the estimate",
            "Each step is a full close. As time passes, bonds keep their spreads over unchanged"
                + " curves, and what falls due is paid through the cash. Bonds and derivatives are"
                + " then repriced on the new market, unit values follow their assets, and the"
                + " volatility adjustment (VA) is derived again.",
            bridge.exhibits("Steps", "From the close to the estimate", from, to));
    draft
        .page()
        .chapter(
            "What was held still",
            "The estimate is only as good as these assumptions.",
            List.of(draft.words("Held still", held.listing()).asHeadline()));
    draft
        .page()
        .chapter(
            "Side by side",
            "Figures are with the VA unless they say otherwise.",
            List.of(draft.table(SideBySide.of(List.of(from, to), List.of(base, estimate)))));
    draft.report(
        Finding.warning(
                "estimate",
                "This is an estimate from the close of "
                    + subject.date()
                    + ", and cannot be filed.")
            .proForma());
    held.warnings().forEach(draft::report);
    double cash = CashAccounts.balance(state.assets(), subject.undertaking());
    if (cash < 0 && !state.equals(subject)) {
      draft.report(
          Finding.warning(
              "cash-overdrawn",
              "What fell due overdraws the cash by "
                  + draft.money(-cash)
                  + ". The estimate takes that as borrowed, where the undertaking will have sold"
                  + " investments or received new premiums."));
    }
    model.addTo(draft, "So bonuses absorb none of the move.", "the case's model results");
    draft.reportNew("In the estimate", estimate);
    draft.restsOn(base);
  }
}
