package dev.ballast.model;

import java.util.EnumSet;
import java.util.List;

/**
 * One row of the health-catastrophe table: the persons insured against an event, and their mean
 * benefit.
 */
public record HealthExposure(
    CatastropheRisk risk, String country, Event event, double persons, double benefit) {
  /** What befalls an insured person in an accident or a pandemic. */
  public enum Event {
    DEATH,
    DISABILITY_10_YEARS,
    DISABILITY_12_MONTHS,
    MEDICAL_TREATMENT,
    PERMANENT_DISABILITY,
    HOSPITALISATION,
    CONSULTATION,
    NO_FORMAL_CARE;

    public static List<Event> of(CatastropheRisk risk) {
      return List.copyOf(
          risk == CatastropheRisk.PANDEMIC
              ? EnumSet.range(PERMANENT_DISABILITY, NO_FORMAL_CARE)
              : EnumSet.range(DEATH, PERMANENT_DISABILITY));
    }
  }

  public double benefits() {
    return persons * benefit;
  }
}
