package dev.ballast.model;

import java.util.Arrays;
import java.util.List;

/** The projections that the cash flows table can hold. */
public enum Scenario {
  BASE,
  MORTALITY,
  LONGEVITY,
  DISABILITY,
  EXPENSE,
  REVISION,
  LAPSE_UP,
  LAPSE_DOWN,
  LAPSE_MASS,
  CATASTROPHE;

  /** Every scenario but the base. */
  public static List<Scenario> lifeStresses() {
    return Arrays.stream(values()).filter(scenario -> scenario != BASE).toList();
  }

  public boolean isLapse() {
    return this == LAPSE_UP || this == LAPSE_DOWN || this == LAPSE_MASS;
  }
}
