package dev.ballast.analysis;

import static java.util.Objects.requireNonNull;

import dev.ballast.close.Calculator;
import dev.ballast.close.Close;
import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.AppliedStress;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.ModelResult;
import dev.ballast.model.Rows;
import dev.ballast.model.Totals;
import dev.ballast.regime.Regime;
import dev.ballast.valuation.CloseContext;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Closes later states of a case whose table of model results answers only its own runs. Where the
 * table lacks a state's runs, cash flows that are fitted to it stand in.
 */
final class ModelStandIn {
  private final Rows<ModelResult> table;
  private final CloseContext start;
  private final Regime regime;
  private final Calculator calculator;
  private final ExtraRuns runs = new ExtraRuns();
  private final List<String> estimated = new ArrayList<>();

  /** {@code more} has any results that were made for these states after the close. */
  ModelStandIn(CloseContext start, Rows<ModelResult> more, Regime regime, Calculator calculator) {
    Rows<ModelResult> own = start.subject().rows(CaseTable.MODEL_RESULTS);
    this.table = own.isEmpty() || more.isEmpty() ? own : own.plus(more);
    this.start = start;
    this.regime = regime;
    this.calculator = calculator;
  }

  /**
   * The case of a finished close, with fitted cash flows in place of its table of model results.
   */
  static Case fitted(Close finished) {
    Case subject = finished.context().subject();
    return subject.rows(CaseTable.MODEL_RESULTS).isEmpty()
        ? subject
        : subject.toBuilder()
            .cashFlows(Schedule.rowsOf(ModelledFlows.of(finished.valuation())))
            .rows(CaseTable.MODEL_RESULTS, List.of())
            .build();
  }

  /** Closes a state of the {@link #fitted} case. The id names its runs. */
  Result close(String id, String title, Case state) {
    if (!table.isEmpty()) {
      // The label changes with the state, so that a result is not used again for another.
      Map<String, Double> marks = new HashMap<>(state.stress().shocks());
      marks.putAll(
          Map.of(
              "days-on",
              (double) ChronoUnit.DAYS.between(start.subject().date(), state.date()),
              "investments",
              (double)
                  Math.round(
                      requireNonNull(
                              new Totals(state)
                                  .ofTables()
                                  .get(Totals.key(CaseTable.ASSETS, "market_value")))
                          .converted())));
      Case modelled =
          state.toBuilder()
              .rows(CaseTable.MODEL_RESULTS, table)
              .stress(new AppliedStress(id, marks))
              .build();
      if (!runs.addLacking(modelled, start, regime, calculator)) {
        return calculator.position(modelled, regime);
      }
      estimated.add(title);
    }
    return calculator.position(state, regime);
  }

  /** Says where the model did not answer, and lists the runs that it would take. */
  void addTo(AnalysisDraft draft, String consequence, String where) {
    if (!estimated.isEmpty()) {
      draft.report(
          Finding.warning(
              "model-stood-in",
              "The table of model results cannot follow these steps: %s. Fixed cash flows stand in for the model there, fitted to its values at the close. %s"
                  .formatted(String.join("; ", estimated), consequence)));
    }
    if (!table.isEmpty()) {
      runs.addTo(draft, where);
    }
  }
}
