package dev.ballast.ids;

import static java.util.Map.entry;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.facts.BalanceSheetHeading;
import dev.ballast.facts.Direction;
import dev.ballast.facts.NameKind;
import dev.ballast.facts.RiskClass;
import dev.ballast.model.Account;
import dev.ballast.model.CatastropheRisk;
import dev.ballast.model.Derivative;
import dev.ballast.model.HealthExposure;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.model.Provision;
import dev.ballast.model.ReferencePortfolio;
import dev.ballast.model.Region;
import dev.ballast.model.Scenario;
import dev.ballast.model.SubordinatedDebt;
import java.util.Map;
import java.util.stream.Stream;

/** The values that each key in a kind's spelling can have, as regular expressions. */
final class Keys {
  private static final String USERS_NAME = "(?s:.+)";
  private static final String CURRENCY = "[A-Z]{3}";
  private static final String COUNTRY = "[A-Z]{2}";
  private static final String LINE = anyOf(Line.values());
  private static final String SCENARIO = anyOf(Scenario.values());
  private static final String FLOW_BASIS = "(?:without-phase-in\\.)?with(?:out)?-va|notional-va";

  private static final Map<String, String> PATTERNS =
      Map.ofEntries(
          entry("group", USERS_NAME),
          entry("reinsurer", USERS_NAME),
          entry("issuer", USERS_NAME),
          entry("issue", USERS_NAME),
          entry("currency", CURRENCY),
          entry("country", COUNTRY),
          entry("currency-or-all", CURRENCY + "|all"),
          entry("country-or-all", COUNTRY + "|all"),
          entry("net", "net"),
          entry("side", "life|non-life"),
          entry("va-side", "all|life|non-life"),
          entry("direction", anyOf(Direction.values())),
          entry("scenario", SCENARIO),
          entry("line", LINE),
          entry("account-entry", anyOf(Account.Entry.values()) + "|technical-expenses"),
          entry("account-line", anyOf(Account.Segment.values()) + "|life|non-life"),
          entry("account-part", "direct|proportional|non-proportional|gross|ceded|net"),
          entry("setting", settings()),
          entry("law", "official"),
          entry("owner", "own|own-bonds"),
          entry("bond-class", anyOf(ReferencePortfolio.Part.values())),
          entry("bond", "[^.]+"),
          entry("joint-total", "(?:assets|liabilities)(?:-at-notional-va)?"),
          entry("value-part", "guaranteed|discretionary"),
          entry("flow-table", "cashflows|ceded"),
          entry("flow-basis", FLOW_BASIS),
          entry("run", "(?:" + FLOW_BASIS + ")\\.(?:" + SCENARIO + ")"),
          entry("tier", anyOf(SubordinatedDebt.Tier.values())),
          entry("risk-class", anyOf(RiskClass.values())),
          entry("step", "step-\\d|unrated"),
          entry("strategic", "strategic"),
          entry("long-term", "long-term"),
          entry("equity-type", "equity-type-[12]"),
          entry("name-kind", anyOf(NameKind.values())),
          entry("derivative-shock", anyOf(Derivative.Stress.values())),
          entry(
              "market-risk",
              "interest(?:-up|-down)?|equity(?:-type-[12])?|property|spread|concentration|currency"),
          entry("life-risk", anyOf(Scenario.lifeStresses().toArray(Scenario[]::new)) + "|lapse"),
          entry("segments", "non-life|health\\.nslt"),
          entry("region", anyOf(Region.values())),
          entry("provision", anyOf(Provision.values())),
          entry("peril", anyOf(CatastropheRisk.perils().toArray(CatastropheRisk[]::new))),
          entry("sequence", "[ab]"),
          entry("man-made-risk", "motor|marine|aviation|fire|liability|credit"),
          entry("man-made-part", "vessel|platform|default|recession|[1-5]"),
          entry("other-group", "[1-5]"),
          entry(
              "health-risk",
              anyOf(Scenario.healthStresses().toArray(Scenario[]::new)) + "|lapse|medical|income"),
          entry(
              "health-catastrophe",
              anyOf(CatastropheRisk.health().toArray(CatastropheRisk[]::new))),
          entry("module", "default|life|health|non-life"),
          entry("driver", "[a-z.-]+"),
          entry("year", "\\d+"),
          entry("operational-volume", "not-unit-linked|non-life"),
          entry("unmatched", "unmatched"),
          entry("mcr-volume", LINE + "|with-profit-guaranteed|with-profit-discretionary"),
          entry("heading", anyOf(BalanceSheetHeading.values())),
          entry(
              "segment",
              "(?:"
                  + LINE
                  + ")(?:-with(?:out)?-options)?"
                  + "|life|life-not-linked|non-life|non-life-not-health|health-non-life"),
          entry("measure", "va|matching-adjustment"),
          entry("flow", "benefits|discretionary|expenses|premiums|recoverable"),
          entry("period", "[1-9]|[12]\\d|30|31-40|41-50|51-on|31-on"),
          entry(
              "shock",
              SCENARIO
                  + "|currency-up|currency-down|securitisation(?:-(?:senior-sts|other-sts|re|other))?"
                  + "|health-(?:"
                  + SCENARIO
                  + ")|non-life-lapse|nslt-lapse"
                  + "|infrastructure(?:-corporate)?-(?:equity|debt)"),
          entry("holding", "other|strategic|long-term"),
          entry("rank", "[1-9]|10"),
          entry("own-parameter", "(?:gross-)?premium-sigma|non-proportional-factor|reserve-sigma"),
          entry("area", COUNTRY + "|eea|non-eea"),
          entry(
              "liability",
              "provisions|unit-linked|payables|derivatives|financial|contingent|debt|total"),
          entry("currency-or-foreign", CURRENCY + "|foreign"),
          entry(
              "catastrophe",
              "(?:"
                  + anyOf(CatastropheRisk.values())
                  + "|non-life|natural|non-proportional|man-made|marine|aviation|liability|health)"
                  + "(?:\\.(?:"
                  + COUNTRY
                  + "|"
                  + anyOf(Region.values())
                  + "|zoned|other|all|vessel|platform|recession|default|[1-5]))*"),
          entry(
              "catastrophe-item",
              "charge|gross|mitigation|reinstatement|exposure|specified-loss|factor|premium|limit|claims|persons|high-limit|low-limit"
                  + "|(?:"
                  + anyOf(HealthExposure.Event.values())
                  + ")-(?:persons|benefits|mean|share)"));

  private Keys() {}

  static String pattern(String key) {
    return requireNonNull(PATTERNS.get(key), key);
  }

  private static String settings() {
    return Stream.of(Item.values())
            .map(item -> item.key().replace(".", "\\."))
            .collect(joining("|"))
        + "|undertaking\\.currency|market\\.fx\\.CUR".replace("CUR", CURRENCY)
        + "|volatility-adjustment\\.(?:bra\\.CUR\\.own-rcs|reused-cssr\\.CUR)"
            .replace("CUR", CURRENCY);
  }

  private static String anyOf(Enum<?>[] constants) {
    return Stream.of(constants).map(Names::of).collect(joining("|"));
  }
}
