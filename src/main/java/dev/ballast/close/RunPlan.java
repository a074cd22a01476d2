package dev.ballast.close;

import dev.ballast.model.ModelRun;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The curves of a close, and the runs of the undertaking's model that it still needs.
 *
 * @param vaWaits whether the VA depends on these runs, in which case more runs will be needed once
 *     they are done
 * @param curves each curve's yearly rates, by id
 */
public record RunPlan(List<ModelRun> runs, boolean vaWaits, Map<String, List<Double>> curves) {
  public RunPlan {
    runs = List.copyOf(runs);
    curves = Collections.unmodifiableMap(new TreeMap<>(curves));
  }
}
