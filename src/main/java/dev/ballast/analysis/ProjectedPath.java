package dev.ballast.analysis;

import dev.ballast.close.Calculator;
import dev.ballast.close.Close;
import dev.ballast.close.VaSource;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.AppliedStress;
import dev.ballast.model.Bases;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Given;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.model.ReusedCssr;
import dev.ballast.valuation.Curves;
import dev.ballast.valuation.Valuation;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The business plan from one starting position, with a full close at the end of each year. */
final class ProjectedPath {
  /**
   * Given amounts that stand for a part of the balance sheet, whose cash flows are then unknown.
   */
  private static final Pattern BALANCE_SHEET =
      Pattern.compile(
          "(best-estimate|technical-provisions|guaranteed|discretionary|recoverables|ceded|excess-.*|own-funds|deferred-tax)(\\..*)?|assets");

  private final Case today;
  private final Result first;
  private final List<YearEnd> ends = new ArrayList<>();
  private @Nullable Refusal stop;

  /** What moved the investments in a year, valued at its end. Payments are negative. */
  record Cash(
      double investments,
      double policies,
      double newBusiness,
      double debt,
      double dividends,
      double tax) {
    static final Cash NONE = new Cash(0, 0, 0, 0, 0, 0);

    double total() {
      return investments + policies + newBusiness + debt + dividends + tax;
    }
  }

  /**
   * @param close only the figures that an analysis keeps
   * @param size the business, as a multiple of today's
   */
  record YearEnd(Map<String, Figure> close, double size, Cash cash) {}

  /**
   * Runs the plan.
   *
   * @param first the close after the stress
   * @param corrections the yearly credit losses of the bonds, by currency
   */
  ProjectedPath(
      Stressed stressed,
      Stress stress,
      Result first,
      BusinessPlan plan,
      Map<String, Double> corrections) {

    this.today = stressed.under(stress);
    this.first = first;
    List<String> given =
        today
            .given()
            .where(row -> BALANCE_SHEET.matcher(Bases.bare(row.figure())).matches())
            .map(Given::figure)
            .items();
    if (!given.isEmpty()) {
      throw new Refusal(
          "The case gives "
              + Names.few(given)
              + ", so part of the balance sheet has no cash flows to project.");
    }
    Calculator calculator = stressed.calculator();
    Valuation valuation =
        (stressed.modelled().isEmpty()
                ? calculator.open(today, stressed.regime(), VaSource.REGIME)
                : calculator.unreviewed(today, stressed.regime()))
            .valuation();
    ProjectedLiabilities liabilities = new ProjectedLiabilities(valuation, plan);
    ProjectedCapital capital = new ProjectedCapital(today, first, plan);
    Reinvestment reinvestment = new Reinvestment(valuation, plan.reinvestment());
    Result result = first;
    add(result, 1, Cash.NONE);
    try {
      for (int number = 1; number <= plan.years(); number++) {
        Case start = valuation.context().subject();
        Case.Builder later =
            start.toBuilder()
                .projectedTo(StressedCurves.yearOn(start, stressed.regime(), result))
                .stress(AppliedStress.NONE);
        Curves curves =
            calculator.open(later.build(), stressed.regime(), VaSource.REGIME).valuation().curves();
        PlanYear year = new PlanYear(number, valuation, currency -> curves.basic(currency).curve());
        ProjectedCapital.Cash ofCapital = capital.advance(year, result, liabilities.size(), later);
        ProjectedLiabilities.Cash ofPolicies = liabilities.advance(year, later);
        if (liabilities.size() <= 0) {
          break;
        }
        double units = unitValues(start, year);
        double factor = units > 0 ? unitValues(later.build(), year) / units : 1;
        AgedAssets assets = new AgedAssets(year, corrections, plan.riskPremium(), factor);
        // Units that no unit-linked asset backs are paid from the other investments.
        double unbacked =
            units
                - Revaluation.linkedValue(
                    start.assets(),
                    start.rows(CaseTable.DERIVATIVES),
                    currency -> year.converted(1, currency));
        Cash cash =
            new Cash(
                assets.cash(),
                ofPolicies.policies() + unbacked * (factor - 1),
                ofPolicies.newBusiness(),
                ofCapital.debt(),
                ofCapital.dividends(),
                ofCapital.tax());
        reinvestment.apply(assets.portfolio(), cash.total(), year).putInto(later);
        carryOver(number, liabilities.size(), later);
        Close close = calculator.unreviewed(later.build(), stressed.regime());
        valuation = close.valuation();
        result = close.result();
        add(result, liabilities.size(), cash);
      }
    } catch (Refusal refusal) {
      stop = refusal;
    }
  }

  /** Today, and each year-end that could be closed. */
  List<YearEnd> ends() {
    return List.copyOf(ends);
  }

  /**
   * Why the next year could not be closed, if the path ends early for any reason but a finished
   * run-off.
   */
  Optional<Refusal> stop() {
    return Optional.ofNullable(stop);
  }

  private void add(Result close, double size, Cash cash) {
    Map<String, Figure> kept = new TreeMap<>(close.figures());
    kept.keySet().removeIf(id -> !Sensitivities.isKept(id));
    ends.add(new YearEnd(kept, size, cash));
  }

  private static double unitValues(Case subject, PlanYear year) {
    return subject.groups().sum(group -> year.converted(group.unitValue(), group.currency()));
  }

  /**
   * Given charges follow the business. The conditions of a BRA or of a reused CSSR stay as today.
   */
  private void carryOver(int year, double size, Case.Builder later) {
    Set<String> amounts =
        first.figures().values().stream()
            .filter(figure -> figure.isGiven() && figure.unit() == Unit.AMOUNT)
            .map(figure -> Bases.bare(figure.id()))
            .collect(Collectors.toSet());
    later.given(
        today
            .given()
            .map(
                row ->
                    amounts.contains(Bases.bare(row.figure()))
                        ? new Given(row.figure(), row.value() * size, row.reason(), row.held())
                        : row));
    today
        .bra()
        .forEach(
            (currency, bra) ->
                later.bra(
                    currency,
                    Bra.of(
                        bra.approved(),
                        bra.ownRcs(),
                        bra.history().stream()
                            .map(
                                quarter ->
                                    new Bra.Quarter(
                                        quarter.date().plusYears(year),
                                        quarter.ownRcs(),
                                        quarter.referenceRcs(),
                                        quarter.applied()))
                            .toList())));
    today
        .reusedCssr()
        .forEach(
            (currency, reused) -> {
              LocalDate date = reused.date();
              later.reusedCssr(
                  currency,
                  ReusedCssr.of(
                      reused.value(), date == null ? null : date.plusYears(year), reused.reason()));
            });
  }
}
