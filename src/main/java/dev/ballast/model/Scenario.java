package dev.ballast.model;

import java.util.EnumSet;
import java.util.List;

/**
 * The stresses under which liabilities are projected. A scenario's cash flows are the full
 * projection, not the change from the base.
 */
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
  CATASTROPHE,
  INTEREST_UP,
  INTEREST_DOWN,
  EQUITY_TYPE_1,
  EQUITY_TYPE_2,
  /** Both equity types at once, for a model that does not run them separately. */
  EQUITY,
  PROPERTY,
  SPREAD,
  /** Each foreign currency moves the way that lowers own funds. */
  CURRENCY;

  public static List<Scenario> lifeStresses() {
    return List.copyOf(EnumSet.range(MORTALITY, CATASTROPHE));
  }

  public boolean isLife() {
    return this != BASE && !isMarket();
  }

  public boolean isMarket() {
    return compareTo(INTEREST_UP) >= 0;
  }

  public boolean isInterest() {
    return this == INTEREST_UP || this == INTEREST_DOWN;
  }

  public boolean isLapse() {
    return this == LAPSE_UP || this == LAPSE_DOWN || this == LAPSE_MASS;
  }
}
