package dev.ballast.regime;

import dev.ballast.model.Names;
import dev.ballast.table.Content;
import java.util.List;
import java.util.stream.Stream;

/**
 * The topics of the law that Java asks the rules about. They are the interface between a release
 * and the rules that earlier releases stored or exported.
 *
 * <p>A released question never changes its meaning. A new question goes into a new topic, and is
 * asked with facts of new types, so that no earlier rule can react to it.
 */
public enum Topic {
  // Every regime has these, since release 0.1.0.
  COUNTRIES,
  EXTRAPOLATION,
  REFERENCE_PORTFOLIO,
  RISK_CORRECTION,
  SCALING,
  RISK_CORRECTED_SPREAD,
  GENERAL_RATIO,
  APPLICATION_RATIO,
  BRA,
  COUNTRY_PART,
  VA,
  RISK_MARGIN,
  ASSET_CLASSES,
  LIFE_RISK,
  CORRELATIONS,
  INTEREST_RISK,
  RATE_SHOCKS,
  SYMMETRIC_ADJUSTMENT,
  EQUITY_RISK,
  LONG_TERM_EQUITY,
  PROPERTY_RISK,
  SPREAD_RISK,
  CONCENTRATION_RISK,
  CURRENCY_RISK,
  DEFAULT_RISK,
  INTANGIBLE_RISK,
  OPERATIONAL_RISK,
  LOSS_ABSORBENCY,
  MCR,
  OWN_FUNDS,
  MEASURES,
  COVERAGE,
  APPROVAL,
  SIMPLIFICATIONS,
  DATA_QUALITY,
  REPORTING,

  // Added in release 0.2.0.
  SCR_SUM(Absent.BUILT_IN_RULES_ANSWER),
  CONCENTRATION_CHARGE(Absent.BUILT_IN_RULES_ANSWER),
  RISK_MARGIN_SUM(Absent.BUILT_IN_RULES_ANSWER),
  BALANCE_SHEET_HEADINGS(Absent.BUILT_IN_RULES_ANSWER),
  DERIVATIVES,
  ASSET_DOUBTS,
  CASH_FLOW_DOUBTS,
  AMOUNT_DOUBTS,
  RECONCILIATION,
  TREATMENT,
  PARTICIPATIONS,
  UNDERWRITING_CORRELATIONS,
  PREMIUM_RESERVE,
  ADVERSE_DEVELOPMENT,
  OWN_PARAMETERS,
  NON_LIFE_LAPSE,
  NATURAL_CATASTROPHE,
  PREMIUM_CATASTROPHE,
  MAN_MADE_CATASTROPHE,
  CATASTROPHE_REINSURANCE,
  HEALTH_LIFE_RISK,
  HEALTH_CATASTROPHE,
  EXPOSURE_DOUBTS,
  TEMPLATES_DUE;

  /** What happens under a stored law that is older than a topic. */
  private enum Absent {
    /**
     * The caller must check that the regime has the topic, and otherwise keep the earlier
     * behaviour.
     */
    NOT_ASKED,
    /**
     * The earlier release had this formula in Java, so today's rules give the same answer. Such
     * rules must read no parameter, because the stored law has none for them.
     */
    BUILT_IN_RULES_ANSWER
  }

  private final Absent absent;
  private final String key = Names.of(this);

  Topic() {
    this(Absent.NOT_ASKED);
  }

  Topic(Absent absent) {
    this.absent = absent;
  }

  /** Its name in a regime file. */
  public String key() {
    return key;
  }

  /** Whether {@link #fallbackRules} answer for a regime that lacks this topic. */
  public boolean hasFallback() {
    return absent == Absent.BUILT_IN_RULES_ANSWER;
  }

  /** This release's rules for all the topics that have a fallback. */
  public static List<RuleFile> fallbackRules() {
    return Stream.of(values())
        .filter(Topic::hasFallback)
        .map(topic -> Content.builtIn("rules/common/" + topic.key + ".drl").orElseThrow())
        .map(file -> new RuleFile(file, true))
        .toList();
  }
}
