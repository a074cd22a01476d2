package dev.ballast.facts;

import dev.ballast.model.Line;
import java.util.List;

/**
 * What the case holds for a homogeneous risk group.
 *
 * @param missingScenarios the life scenarios for which it has no cash flows
 */
public record GroupData(
    String name, Line line, boolean discretionary, List<String> missingScenarios) {
  public GroupData {
    missingScenarios = List.copyOf(missingScenarios);
  }
}
