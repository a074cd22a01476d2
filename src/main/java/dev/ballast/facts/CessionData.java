package dev.ballast.facts;

import java.util.List;

/**
 * The data that the case has for one reinsurer's share of one group.
 *
 * @param missingScenarios the life scenarios that have gross values but no ceded cash flows
 */
public record CessionData(String group, String reinsurer, List<String> missingScenarios) {
  public CessionData {
    missingScenarios = List.copyOf(missingScenarios);
  }
}
