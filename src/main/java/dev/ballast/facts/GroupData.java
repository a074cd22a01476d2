package dev.ballast.facts;

import dev.ballast.model.Line;
import java.util.List;

/**
 * What the case holds for a homogeneous risk group.
 *
 * @param missingScenarios the life scenarios for which it has no value
 * @param followsCurve whether it is projected anew on each curve that the close uses
 * @param followsMarkets whether it has a value of its own in each market scenario that can reach it
 */
public record GroupData(
    String name,
    Line line,
    boolean discretionary,
    List<String> missingScenarios,
    boolean followsCurve,
    boolean followsMarkets) {
  public GroupData {
    missingScenarios = List.copyOf(missingScenarios);
  }
}
