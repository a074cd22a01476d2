package dev.ballast.facts;

import dev.ballast.model.Line;
import java.util.List;

/**
 * The data that the case has for a homogeneous risk group.
 *
 * @param missingScenarios the life scenarios for which it has no value
 * @param followsCurve whether it is projected separately on each curve that the close uses
 * @param followsMarkets whether it has its own value in each market scenario that can affect it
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
