package dev.ballast.analysis;

import dev.ballast.close.Calculator;
import dev.ballast.close.Close;
import dev.ballast.close.VaSource;
import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.ledger.Outcome;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.ModelResult;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.regime.Regime;
import dev.ballast.valuation.SubordinatedDebts;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Explains the movement from one close to another in the steps that actuaries report. Each step is
 * a full close.
 */
public final class MovementAnalysis {
  private final Regime regime;
  private final Calculator calculator;
  private final Close opening;
  private final Close closing;
  private final AnalysisDraft draft;
  private final Bridge bridge;
  private final ModelStandIn model;
  private final Case to;
  private final Handover handover;
  private final boolean later;
  private final List<String> unsized = new ArrayList<>();
  private final List<String> doubted = new ArrayList<>();

  /** The mix of the two cases after the latest step. */
  private Case state;

  private TimePassing expected;

  private MovementAnalysis(
      ChangeAnalysis.End from,
      ChangeAnalysis.End end,
      Rows<ModelResult> moreRuns,
      Calculator calculator) {
    this.regime = end.regime();
    this.calculator = calculator;
    this.opening = calculator.finish(from.subject(), from.regime());
    this.closing = calculator.finish(end.subject(), regime);
    this.draft = new AnalysisDraft("change", "analysis of change", end.recorded());
    this.bridge = new Bridge(draft, "step", from.recorded());
    this.model = new ModelStandIn(opening.context(), moreRuns, regime, calculator);
    this.state = ModelStandIn.fitted(opening).toBuilder().derived().build();
    this.to = ModelStandIn.fitted(closing);
    this.later = to.date().isAfter(state.date());
    this.handover = new Handover(state, to, later);
    this.expected = new TimePassing(state, 0, 0);
  }

  /**
   * Refuses two closes that cannot be bridged.
   *
   * @param moreRuns results of the undertaking's model for the steps, made after the closes
   */
  public static StudyResult between(
      ChangeAnalysis.End from,
      ChangeAnalysis.End to,
      Rows<ModelResult> moreRuns,
      Calculator calculator) {
    from.requireCurrencyOf(to);
    if (to.subject().date().isBefore(from.subject().date())) {
      throw new Refusal(
          "The second close is the earlier one, and time only passes forwards. Name the earlier"
              + " close first.");
    }
    Stream.of(from, to).forEach(end -> SideBySide.requireCalculatedRatio(end.subject()));
    MovementAnalysis work = new MovementAnalysis(from, to, moreRuns, calculator);
    work.openingSteps(from.regime());
    work.marketSteps();
    work.businessSteps();
    work.bridge.step("other", "Tax, other balances and the rest", work.closing.result());
    work.bridge.step("release", "Another release of Ballast", to.recorded());
    work.write(from.recorded(), to.recorded());
    return work.draft.finish();
  }

  private void openingSteps(Regime earlier) {
    String title = "Model and regime";
    if (regime.topicsChangedFrom(earlier).isEmpty()) {
      bridge.step("model", title, opening.result());
    } else {
      attempt("model", title, () -> model.close("change-model", title, state));
    }
    Result start = bridge.last();
    Case before = state;
    modelled(
        "unwind",
        "Unwind",
        Map.of(),
        () -> {
          state =
              before.toBuilder().marketOn(to.date(), before.market(), before.publishedOn()).build();
          expected = TimePassing.until(to.date(), valuation(before), start, false);
          state = expected.later();
        });
  }

  /** The VA stays as it was until its own step. From then on it is derived from each mix. */
  private void marketSteps() {
    Map<String, Double> vas = Stressed.vas(bridge.last());
    reprice(
        ClosingDerivatives.Market.RATES,
        "Interest rates",
        vas,
        next -> next.marketOn(to.date(), to.market(), to.publishedOn()),
        (valuation, next) -> StressedAssets.toCurvesOf(next.build(), valuation, calculator, next));
    reprice(
        ClosingDerivatives.Market.SPREADS,
        "Spreads",
        vas,
        next -> {},
        (valuation, next) ->
            StressedAssets.apply(
                valuation, Stress.NONE, prices(valuation, AssetClass::isDebt).changes(), next));
    modelled(
        "va",
        "Volatility adjustment",
        Map.of(),
        () -> {
          Case.Builder next = state.toBuilder().vaInputsOf(to);
          handover.takeGiven(state, next, MixedCase.BEHIND_THE_VA);
          state = next.build();
        });
    reprice(
        ClosingDerivatives.Market.EQUITY,
        "Equity, funds and property",
        Map.of(),
        next ->
            to.item(Item.SYMMETRIC_ADJUSTMENT)
                .ifPresent(value -> next.set(Item.SYMMETRIC_ADJUSTMENT, value)),
        (valuation, next) -> {
          ClosingPrices prices =
              prices(
                  valuation,
                  kind ->
                      kind.isEquity() || kind == AssetClass.FUND || kind == AssetClass.PROPERTY);
          StressedAssets.apply(
              valuation,
              new Stress("", "", Map.of(Lever.EQUITY_CHANGE, prices.equityChange())),
              prices.changes(),
              next);
        });
    Map<String, Double> changes = new TreeMap<>();
    state
        .exchangeRates()
        .forEach(
            (currency, rate) ->
                changes.put(currency, to.exchangeRates().getOrDefault(currency, rate) / rate - 1));
    reprice(
        ClosingDerivatives.Market.CURRENCY,
        "Exchange rates",
        Map.of(),
        next -> to.exchangeRates().forEach(next::exchangeRate),
        (valuation, next) ->
            StressedAssets.apply(valuation, Stress.NONE.withCurrencies(changes), Map.of(), next));
  }

  private void businessSteps() {
    modelled("trades", "Trades and ratings", Map.of(), () -> state = handover.investments(state));
    modelled("new-business", "New business", Map.of(), () -> state = handover.newBusiness(state));
    double fromLenders =
        later
            ? Optional.ofNullable(to.movements().debtRaised())
                .or(
                    () ->
                        new Problems()
                            .attempt(() -> debt(closing.valuation()) - debt(valuation(state))))
                .orElse(0.0)
            : 0;
    Optional<Double> life = beyondExpected(to.movements().lifeCash(), expected.lifeCash(), false);
    Optional<Double> nonLife =
        beyondExpected(to.movements().nonLifeCash(), expected.nonLifeCash(), true);
    double rest =
        handover.unallocated()
            - handover.fromShareholders(state)
            - fromLenders
            - life.orElse(0.0)
            - nonLife.orElse(0.0);
    explainCash(rest, life.isEmpty(), nonLife.isEmpty());
    state = handover.business(state, false, life.orElse(nonLife.isPresent() ? rest : 0));
    attempt(
        "life",
        to.movements().newBusiness().isEmpty() ? "Life business" : "Other life business",
        () -> calculator.position(state, regime));
    state = handover.business(state, true, nonLife.orElse(life.isPresent() ? rest : 0));
    attempt("non-life", "Non-life business", () -> calculator.position(state, regime));
    state = handover.capital(state, fromLenders);
    attempt("capital", "Capital movements", () -> calculator.position(state, regime));
  }

  /**
   * A side's cash beyond what the unwind paid; empty if the side has business, and its cash is not
   * stated.
   */
  private Optional<Double> beyondExpected(
      @Nullable Double stated, double inUnwind, boolean nonLife) {
    return !later || !handover.writes(nonLife, state)
        ? Optional.of(0.0)
        : Optional.ofNullable(stated).map(cash -> cash - inUnwind);
  }

  private void explainCash(double rest, boolean lifeOpen, boolean nonLifeOpen) {
    if (Numbers.round(draft.inUnits(rest), 1) != 0) {
      String cash =
          "The investments hold %s %s than the markets, the expected cash flows and the stated movements explain."
              .formatted(draft.money(Math.abs(rest)), rest > 0 ? "more" : "less");
      draft.report(
          lifeOpen && nonLifeOpen
              ? Finding.warning(
                  "cash-not-split",
                  cash
                      + " It is in the last step, so the life and non-life steps lack their"
                      + " premiums and claims. State life-cash and non-life-cash under 'movements'"
                      + " in case.yaml.")
              : Finding.note(
                  "cash-unexplained",
                  cash
                      + (lifeOpen || nonLifeOpen
                          ? " It is counted with the "
                              + (lifeOpen ? "life" : "non-life")
                              + " business, as premiums, claims and expenses that differed from"
                              + " those expected. It also has any dividends and rents received, tax"
                              + " paid, and gains on futures and on what was bought or sold."
                          : " It is in the last step.")));
    }
  }

  private ClosingPrices prices(Valuation valuation, Predicate<AssetClass> classes) {
    ClosingPrices prices = new ClosingPrices(valuation.context(), closing.context(), classes);
    unsized.addAll(prices.unsized());
    doubted.addAll(prices.doubted());
    return prices;
  }

  /**
   * Takes a part of the later market, and reprices the assets on it. The part stays taken even if
   * they cannot be.
   */
  private void reprice(
      ClosingDerivatives.Market step,
      String title,
      Map<String, Double> vas,
      Consumer<Case.Builder> market,
      BiConsumer<Valuation, Case.Builder> assets) {
    modelled(
        Names.of(step),
        title,
        vas,
        () -> {
          Case before = state;
          Case.Builder next = before.toBuilder();
          market.accept(next);
          state = next.build();
          assets.accept(valuation(before), next);
          ClosingDerivatives.take(step, to, next);
          state = next.build();
        });
  }

  /**
   * A step before the closing liabilities are taken, which the first close's model would have to
   * answer.
   */
  private void modelled(String id, String title, Map<String, Double> vas, Runnable change) {
    Case before = state;
    attempt(
        id,
        title,
        () -> {
          change.run();
          return state.equals(before) && !bridge.isWaiting()
              ? bridge.last()
              : model.close("change-" + id, title, Stressed.holding(state, vas));
        });
  }

  private void attempt(String id, String title, Supplier<Result> close) {
    Problems problems = new Problems();
    problems
        .attempt(close)
        .ifPresentOrElse(
            after -> bridge.step(id, title, after),
            () -> bridge.merge("The", title, problems.all().get(0).toString()));
  }

  private Valuation valuation(Case subject) {
    return calculator.open(subject, regime, VaSource.REGIME).valuation();
  }

  private static double debt(Valuation valuation) {
    SubordinatedDebts debts = new SubordinatedDebts(valuation);
    return Stream.of(SubordinatedDebt.Tier.values())
        .mapToDouble(tier -> debts.tier(tier).value())
        .sum();
  }

  private void write(Result first, Result last) {
    String from = later ? first.date().toString() : "Before";
    String until = later ? last.date().toString() : "After";
    draft.copy("from", first, Sensitivities::isKept);
    draft.copy("to", last, Sensitivities::isKept);
    draft.page().cite(first.files());
    draft
        .page()
        .fact(
            "Since",
            first.date()
                + (first.regime().equals(last.regime()) ? "" : ", under " + first.regimeTitle()));
    draft
        .page()
        .answer(
            "%s, the SCR ratio %s.%s"
                .formatted(
                    later
                        ? "From " + from + " to " + until
                        : "Between the two closes of " + last.date(),
                    bridge.movement(),
                    bridge.causes()));
    draft
        .page()
        .chapter(
            "Analysis of change",
            "Each step is a full close with this change and all those above it, so the steps add up"
                + " exactly. A step's size depends on the order, and steps that are 0 are left out."
                + " Unwind is the passing of time on unchanged curves and spreads. The markets move"
                + " the opening investments and liabilities together. Trades are counted at closing"
                + " prices, so they move the SCR and the volatility adjustment (VA), but bring no"
                + " gain.",
            bridge.exhibits("Steps", "Analysis of change", from, until));
    draft
        .page()
        .chapter(
            "Side by side",
            "Figures are with the VA unless they say otherwise.",
            List.of(draft.table(SideBySide.of(List.of(from, until), List.of(first, last)))));
    if (!Outcome.of(first).isOf(last.undertaking())) {
      draft.report(
          Finding.warning("other-undertaking", "The two closes are of different undertakings."));
    }
    if (!unsized.isEmpty()) {
      draft.report(
          Finding.note(
              "price-from-value",
              "These holdings have no nominal or quantity, so the whole change in their value is"
                  + " taken as a move of the market: "
                  + Names.few(unsized)
                  + "."));
    }
    if (!doubted.isEmpty()) {
      draft.report(
          Finding.warning(
              "price-doubted",
              "These holdings have moved far from the rest of their class, so they are taken to"
                  + " have been traded or split: "
                  + Names.few(doubted)
                  + ". If the market did move them, that shows as unexplained cash. Give their"
                  + " nominal or quantity in both closes."));
    }
    List<String> older =
        opening
            .context()
            .subject()
            .groups()
            .map(Group::name)
            .where(to.movements().newBusiness()::containsKey)
            .items();
    if (later && !older.isEmpty()) {
      draft.report(
          Finding.warning(
              "new-business-not-new",
              "These groups are marked as new business, but the first close has them too: "
                  + Names.few(older)
                  + ". The step then has all their changes. Check that 'movements' in case.yaml is"
                  + " not last quarter's."));
    }
    if (!opening.context().subject().given().isEmpty()) {
      draft.report(
          Finding.warning(
              "given-not-stepped",
              "The first close has given figures. They respond to no market, and change only with"
                  + " their business or in the last step."));
    }
    model.addTo(
        draft,
        "The model's own response then shows in the step of the life business.",
        "a file, name that with --model-results");
    draft.page().fact("Rules", last.regimeTitle() + " (" + last.regime() + ")");
    Stream.of(first, last)
        .filter(close -> !close.fileable())
        .map(Result::date)
        .distinct()
        .forEach(
            day ->
                draft.report(
                    Finding.note(
                        "close-pro-forma",
                        "A close of " + day + " is pro-forma. Its own report says why.")));
  }
}
