package dev.ballast.capital.underwriting;

import dev.ballast.facts.HealthEvent;
import dev.ballast.model.HealthExposure;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import java.util.List;

/** Adds up the rows of the health-catastrophe table for the rules. */
public final class HealthEvents {
  private HealthEvents() {}

  public static List<HealthEvent> of(Rows<HealthExposure> rows) {
    return rows.by(HealthExposure::event).entrySet().stream()
        .map(
            some ->
                new HealthEvent(
                    Names.of(some.getKey()),
                    some.getValue().sum(HealthExposure::persons),
                    some.getValue().sum(HealthExposure::benefits)))
        .toList();
  }
}
