package dev.ballast.model;

import java.util.EnumSet;
import java.util.List;

/** The catastrophes of non-life and health insurance, by the names that the tables use. */
public enum CatastropheRisk {
  WINDSTORM,
  EARTHQUAKE,
  FLOOD,
  HAIL,
  SUBSIDENCE,
  NON_PROPORTIONAL_PROPERTY,
  LIABILITY_1,
  LIABILITY_2,
  LIABILITY_3,
  LIABILITY_4,
  LIABILITY_5,
  RECESSION,
  OTHER_1,
  OTHER_2,
  OTHER_3,
  OTHER_4,
  OTHER_5,
  /** The five other catastrophes together, for a treaty that covers their joint loss. */
  OTHER,
  MOTOR,
  FIRE,
  VESSEL,
  PLATFORM,
  AIRCRAFT,
  CREDIT,
  MASS_ACCIDENT,
  CONCENTRATION,
  PANDEMIC;

  public static List<CatastropheRisk> perils() {
    return range(WINDSTORM, SUBSIDENCE);
  }

  public static List<CatastropheRisk> liabilityGroups() {
    return range(LIABILITY_1, LIABILITY_5);
  }

  public static List<CatastropheRisk> otherGroups() {
    return range(OTHER_1, OTHER_5);
  }

  /**
   * The risks whose loss is a multiple of the premium. For a peril, that is so only outside Europe.
   */
  public static List<CatastropheRisk> byPremium() {
    return range(WINDSTORM, OTHER_5).stream().filter(risk -> risk != SUBSIDENCE).toList();
  }

  /** The risks whose loss comes from the largest single exposures. */
  public static List<CatastropheRisk> byLargestRisk() {
    return range(FIRE, CREDIT);
  }

  public static List<CatastropheRisk> health() {
    return range(MASS_ACCIDENT, PANDEMIC);
  }

  public boolean isPeril() {
    return compareTo(SUBSIDENCE) <= 0;
  }

  /** Whether each country has a loss of its own. */
  public boolean isByCountry() {
    return isPeril() || this == MASS_ACCIDENT || this == CONCENTRATION;
  }

  /** The underwriting module that covers it, as {@link Line#module} names it. */
  public String module() {
    return compareTo(MASS_ACCIDENT) >= 0 ? "health" : "non-life";
  }

  private static List<CatastropheRisk> range(CatastropheRisk first, CatastropheRisk last) {
    return List.copyOf(EnumSet.range(first, last));
  }
}
