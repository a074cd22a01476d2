package dev.ballast.model;

/** The lines of business. A non-life line includes its proportional reinsurance. */
public enum Line {
  WITH_PROFIT(Kind.LIFE),
  UNIT_LINKED(Kind.LIFE),
  OTHER_LIFE(Kind.LIFE),
  HEALTH_LIFE(Kind.HEALTH_LIFE),
  MEDICAL_EXPENSE(Kind.HEALTH_NON_LIFE),
  INCOME_PROTECTION(Kind.HEALTH_NON_LIFE),
  WORKERS_COMPENSATION(Kind.HEALTH_NON_LIFE),
  MOTOR_LIABILITY(Kind.NON_LIFE),
  OTHER_MOTOR(Kind.NON_LIFE),
  MARINE_AVIATION_TRANSPORT(Kind.NON_LIFE),
  FIRE_PROPERTY(Kind.NON_LIFE),
  GENERAL_LIABILITY(Kind.NON_LIFE),
  CREDIT_SURETYSHIP(Kind.NON_LIFE),
  LEGAL_EXPENSES(Kind.NON_LIFE),
  ASSISTANCE(Kind.NON_LIFE),
  MISCELLANEOUS(Kind.NON_LIFE),
  NON_PROPORTIONAL_HEALTH(Kind.HEALTH_NON_LIFE),
  NON_PROPORTIONAL_CASUALTY(Kind.NON_LIFE),
  NON_PROPORTIONAL_MARINE(Kind.NON_LIFE),
  NON_PROPORTIONAL_PROPERTY(Kind.NON_LIFE);

  /** The families of lines. Health business is run on a life or on a non-life technical basis. */
  public enum Kind {
    LIFE,
    HEALTH_LIFE,
    HEALTH_NON_LIFE,
    NON_LIFE
  }

  private final Kind kind;

  Line(Kind kind) {
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  /**
   * Whether the MCR and the operational risk charge treat it as non-life. That includes health
   * business on a non-life basis.
   */
  public boolean isNonLife() {
    return kind == Kind.NON_LIFE || kind == Kind.HEALTH_NON_LIFE;
  }

  /** The underwriting module that covers it, by its name in the correlation matrix. */
  public String module() {
    return switch (kind) {
      case LIFE -> "life";
      case NON_LIFE -> "non-life";
      case HEALTH_LIFE, HEALTH_NON_LIFE -> "health";
    };
  }
}
