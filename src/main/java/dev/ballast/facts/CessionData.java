package dev.ballast.facts;

import java.util.List;

/**
 * What the case holds for one reinsurer's part of one group.
 *
 * @param missingScenarios those in which the group has a value and the ceded cash flows have none
 */
public record CessionData(String group, String reinsurer, List<String> missingScenarios) {
  public CessionData {
    missingScenarios = List.copyOf(missingScenarios);
  }
}
