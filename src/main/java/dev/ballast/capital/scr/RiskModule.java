package dev.ballast.capital.scr;

import dev.ballast.figure.FigureKind;
import dev.ballast.ids.ScrIds;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import java.util.List;

/** The modules of the basic SCR. */
public enum RiskModule {
  MARKET,
  DEFAULT,
  LIFE,
  HEALTH,
  NON_LIFE;

  static final List<RiskModule> UNDERWRITING = List.of(LIFE, HEALTH, NON_LIFE);

  /** The underwriting module that covers a line of business. */
  public static RiskModule covering(Line line) {
    return Names.parse(RiskModule.class, line.module());
  }

  /** The kind of figure that holds its charge. */
  public FigureKind kind() {
    return switch (this) {
      case MARKET -> ScrIds.MARKET;
      case DEFAULT -> ScrIds.DEFAULT;
      case LIFE -> ScrIds.LIFE;
      case HEALTH -> ScrIds.HEALTH;
      case NON_LIFE -> ScrIds.NON_LIFE;
    };
  }

  /** Its name in the correlation matrix. */
  public String key() {
    return Names.of(this);
  }
}
