package dev.ballast.model;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;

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
  CURRENCY,
  /**
   * Medical payments and their inflation rise. For health business, {@link #DISABILITY} is the
   * shock to income protection.
   */
  MEDICAL_UP,
  MEDICAL_DOWN;

  public static List<Scenario> lifeStresses() {
    return List.copyOf(EnumSet.range(MORTALITY, CATASTROPHE));
  }

  /** The stresses of health business that is run like life business. */
  public static List<Scenario> healthStresses() {
    return Stream.concat(
            EnumSet.range(MORTALITY, LAPSE_MASS).stream(), Stream.of(MEDICAL_UP, MEDICAL_DOWN))
        .toList();
  }

  /** The underwriting stresses that apply to a kind of business. */
  public static List<Scenario> stressesOf(Line.Kind kind) {
    return switch (kind) {
      case LIFE -> lifeStresses();
      case HEALTH_LIFE -> healthStresses();
      case HEALTH_NON_LIFE, NON_LIFE -> List.of();
    };
  }

  /**
   * Whether it is an underwriting stress, of life business or of health business that is run like
   * it.
   */
  public boolean isLife() {
    return this != BASE && !isMarket();
  }

  public boolean isMedical() {
    return this == MEDICAL_UP || this == MEDICAL_DOWN;
  }

  public boolean isMarket() {
    return compareTo(INTEREST_UP) >= 0 && compareTo(CURRENCY) <= 0;
  }

  public boolean isInterest() {
    return this == INTEREST_UP || this == INTEREST_DOWN;
  }

  public boolean isLapse() {
    return this == LAPSE_UP || this == LAPSE_DOWN || this == LAPSE_MASS;
  }
}
