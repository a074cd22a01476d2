package dev.ballast.analysis;

import dev.ballast.regime.Regime;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** The steps that lead from one regime to the next. The last step ends on that regime itself. */
record Route(Regime from, Regime to, List<BridgeStep> steps) {
  /** The route from each regime to the next. The steps named in the order come first in each. */
  static List<Route> through(List<Regime> regimes, List<String> order, LocalDate date) {
    List<Route> routes = new ArrayList<>();
    for (int i = 1; i < regimes.size(); i++) {
      Regime from = regimes.get(i - 1);
      Regime to = regimes.get(i);
      routes.add(new Route(from, to, BridgeStep.between(from, to, order, date)));
    }
    return routes;
  }

  /** The start of the ids of its steps' figures and curves. */
  String id() {
    return String.join(".", "bridge", from.id(), to.id());
  }

  Route without(String step) {
    return new Route(from, to, steps.stream().filter(each -> !each.id().equals(step)).toList());
  }

  /** The mixed regime after each step but the last. */
  List<Regime> stops() {
    List<Regime> stops = new ArrayList<>();
    Regime soFar = from;
    for (BridgeStep step : steps.subList(0, steps.size() - 1)) {
      soFar = step.takenFrom(soFar, to);
      stops.add(soFar);
    }
    return stops;
  }
}
