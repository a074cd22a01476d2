package dev.ballast.analysis;

import dev.ballast.curve.Curve;
import dev.ballast.model.ModelResult;
import dev.ballast.model.ModelRun;
import dev.ballast.model.Refusal;
import dev.ballast.model.Scenario;
import dev.ballast.valuation.Valuation;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Cash flows that stand for the undertaking's model in the projection. For each run they are the
 * group's base cash flows, raised or lowered in proportion to its benefits and expenses until they
 * have the model's two values on that run's curve. So today's close is the same on them.
 */
final class ModelledFlows {
  private ModelledFlows() {}

  /** The gross cash flows of a finished close, with those of the modelled groups replaced. */
  static Map<Schedule.Owner, Map<Scenario, Schedule>> of(Valuation finished) {
    Map<Schedule.Owner, Map<Scenario, Schedule>> stated =
        Schedule.allOf(finished.context().subject().cashFlows());
    Map<Schedule.Owner, Map<Scenario, Schedule>> fitted = new LinkedHashMap<>();
    finished
        .liabilities()
        .model()
        .answered()
        .forEach(
            (run, result) -> {
              Schedule.Owner owner = new Schedule.Owner(run.group().name(), "");
              Schedule base =
                  stated.getOrDefault(owner, Map.of()).getOrDefault(Scenario.BASE, Schedule.EMPTY);
              fitted
                  .computeIfAbsent(owner, key -> new EnumMap<>(Scenario.class))
                  .merge(run.scenario(), fit(base, run, result), Schedule::with);
            });
    stated.putAll(fitted);
    return stated;
  }

  private static Schedule fit(Schedule base, ModelRun run, ModelResult result) {
    Curve curve = Curve.of(year -> run.rates().get(year - 1));
    double outgo = base.value(Schedule.Amounts::outgo, curve::discount);
    if (outgo <= 0) {
      throw new Refusal(
          "The group "
              + run.group().name()
              + " has no base cash flows, so its model's values cannot be run off.");
    }
    double guaranteed =
        (result.guaranteed() - base.value(Schedule.Amounts::guaranteed, curve::discount)) / outgo;
    double discretionary = result.discretionary() / outgo;
    return base.as(
        run.basis(),
        flow ->
            new Schedule.Amounts(
                flow.benefits() + guaranteed * flow.outgo(),
                discretionary * flow.outgo(),
                flow.expenses(),
                flow.premiums()));
  }
}
