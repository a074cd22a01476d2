package dev.ballast.input;

import dev.ballast.curve.Curve;
import dev.ballast.model.Asset;
import dev.ballast.model.BondTerms;
import dev.ballast.model.Case;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Codes;
import dev.ballast.model.Given;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Quote;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.valuation.Bond;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What must hold of a case's rows, each by itself and against the other tables and the market. */
final class TableChecks {
  private static final int WORST_STEP = 6;
  private static final Pattern RATING =
      Pattern.compile("(A{1,3}|B{1,3}|C{1,3}|[RS]?D)[+-]?|(AA?|B(AA?)?|CAA)[123]|CA");
  private static final Pattern CORPORATE_CLASS = Pattern.compile("[A-Z]{3}_(Finan|Nonfinan)_[0-6]");

  /** A market yield or spread beyond this has lost its unit. */
  private static final double HIGHEST_QUOTE = 0.9;

  private final Case subject;
  private final CaseChecks.Loaded loaded;
  private final Problems problems;
  private final Set<String> reported = new HashSet<>();

  TableChecks(Case subject, CaseChecks.Loaded loaded, Problems problems) {
    this.subject = subject;
    this.loaded = loaded;
    this.problems = problems;
  }

  static String noCurve(String currency) {
    return "the EIOPA set has no curve for " + currency + ".";
  }

  void run() {
    checkNotEmpty(subject.assets(), loaded.assets());
    checkNotEmpty(subject.groups(), loaded.groups());
    checkAssets(subject.assets());
    checkGroups(subject.groups());
    checkCashFlows(subject.cashFlows());
    checkSpreads(subject.spreads());
    checkUnique(subject.given(), "figure", Given::figure);
    GivenChecks.check(subject.given(), problems);
  }

  private void checkNotEmpty(Rows<?> rows, boolean read) {
    if (read && rows.size() == 0) {
      problems.add(Location.of(rows.source().file()), "has no rows. At least one is needed.");
    }
  }

  private void checkAssets(Rows<Asset> assets) {
    checkUnique(assets, "id", Asset::id);
    for (int i = 0; i < assets.size(); i++) {
      Asset asset = assets.get(i);
      Row row = new Row(assets, i);
      boolean priced = asset.assetClass().isDebt() && !asset.unitLinked();
      checkCurrency(row, asset.currency(), priced);
      checkCountry(row, asset.country());
      row.require(
          !asset.issuer().isBlank(),
          "issuer",
          "a value is needed here: concentration risk goes by issuer. For a property, name the"
              + " building.");
      row.require(
          asset.step() == null || (asset.step() >= 0 && asset.step() <= WORST_STEP),
          "cqs",
          "a credit quality step is 0 to 6, or empty if unrated.");
      row.require(
          asset.rating().isEmpty()
              || (asset.step() == null && RATING.matcher(asset.rating()).matches()),
          "cqs",
          "give one credit quality step from 0 to 6, or one long-term rating such as BBB+ or Baa1,"
              + " or nothing if unrated.");
      row.require(
          isAmount(asset.marketValue()),
          "market_value",
          "this must be 0 or more. Put an overdraft or a short position in other-liabilities.");
      row.require(
          !asset.longTerm() || asset.assetClass().isEquity(),
          "long_term",
          "only equity can be long-term. Leave this empty for other assets.");
      if (priced) {
        checkTerms(row, asset.terms());
      }
    }
  }

  private void checkTerms(Row row, @Nullable BondTerms terms) {
    if (terms == null) {
      row.require(
          false, "nominal", "a bond or loan needs its nominal, coupon, frequency and maturity.");
      return;
    }
    row.require(
        isAmount(terms.nominal()) && terms.nominal() > 0, "nominal", "this must be above 0.");
    row.require(
        terms.coupon() >= 0 && terms.coupon() < 1,
        "coupon",
        "this must be from 0% to below 100%. Write 0.0225 or 2.25%.");
    row.require(
        !(terms.coupon() > 0) || (terms.frequency() > 0 && 12 % terms.frequency() == 0),
        "frequency",
        "the coupons a year are 1, 2, 3, 4, 6 or 12.");
    if (loaded.date()) {
      double years = Bond.years(subject.date(), terms.maturity());
      row.require(
          years > 0,
          "maturity",
          "this has matured by the reference date. Remove it, or enter what is due as cash or other"
              + " assets.");
      row.require(
          years <= Curve.YEARS,
          "maturity",
          "the curves end at 150 years. For a perpetual bond, give the date on which it is expected"
              + " to be called.");
    }
  }

  private void checkGroups(Rows<Group> groups) {
    checkUnique(groups, "group", Group::name);
    Set<String> projected =
        subject.cashFlows().items().stream()
            .filter(flow -> flow.scenario() == Scenario.BASE)
            .map(CashFlow::group)
            .collect(Collectors.toSet());
    for (int i = 0; i < groups.size(); i++) {
      Group group = groups.get(i);
      Row row = new Row(groups, i);
      checkCurrency(row, group.currency(), true);
      checkCountry(row, group.country());
      row.require(isAmount(group.unitValue()), "unit_value", "this must be 0 or more.");
      row.require(
          group.unitValue() == 0 || group.line() == Line.UNIT_LINKED,
          "unit_value",
          "only a unit-linked group has units. Put them in a group of their own.");
      row.require(isAmount(group.capitalAtRisk()), "capital_at_risk", "this must be 0 or more.");
      row.require(
          !loaded.cashFlows() || projected.contains(group.name()),
          "group",
          "this group has no cash flows in the base scenario. Add them, or remove the group.");
    }
  }

  private void checkCashFlows(Rows<CashFlow> flows) {
    Set<String> groups =
        subject.groups().items().stream()
            .map(Group::name)
            .collect(Collectors.toCollection(TreeSet::new));
    for (int i = 0; i < flows.size(); i++) {
      CashFlow flow = flows.get(i);
      Row row = new Row(flows, i);
      if (loaded.groups()
          && !groups.contains(flow.group())
          && reported.add("group " + flow.group())) {
        row.require(
            false,
            "group",
            "'"
                + flow.group()
                + "' is not a group of the liabilities table. "
                + Names.hint(flow.group(), groups));
      }
      row.require(
          flow.time() >= 0 && flow.time() <= Curve.YEARS,
          "time",
          "this must be from 0 to 150 years after the reference date. For months, set 'time-unit'"
              + " for this table in case.yaml.");
      row.require(Double.isFinite(flow.benefits()), "benefits", "this is not a number.");
      row.require(Double.isFinite(flow.discretionary()), "discretionary", "this is not a number.");
      row.require(Double.isFinite(flow.expenses()), "expenses", "this is not a number.");
      row.require(Double.isFinite(flow.premiums()), "premiums", "this is not a number.");
    }
  }

  private void checkSpreads(Rows<Quote> quotes) {
    Map<String, Boolean> inYields = new HashMap<>();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < quotes.size(); i++) {
      Quote quote = quotes.get(i);
      Row row = new Row(quotes, i);
      String bond = quote.bond();
      String column = quote.isYield() ? "yield" : "spread_bp";
      if (!(bond.equals(Codes.EURO)
              || Codes.isCountry(bond)
              || CORPORATE_CLASS.matcher(bond).matches())
          && reported.add("bond " + bond)) {
        row.require(
            false,
            "bond",
            "'"
                + bond
                + "' is not a model bond. Use a country such as IT, or EUR, or a class such as"
                + " EUR_Finan_2 or USD_Nonfinan_3.");
      }
      row.require(
          isAmount(quote.maturity()) && quote.maturity() <= Curve.YEARS,
          "maturity",
          "this must be from 0 to 150 years.");
      row.require(
          seen.add(bond + " " + (quote.maturity() + 0.0)),
          "maturity",
          bond + " has this maturity twice. Keep one row.");
      row.require(
          Math.abs(quote.rate()) < HIGHEST_QUOTE,
          column,
          "this is beyond 90%. A spread is in basis points, and a yield is written 0.031 or 3.1%.");
      row.require(
          inYields.computeIfAbsent(bond, b -> quote.isYield()) == quote.isYield(),
          column,
          bond + " has both spreads and yields. Use one kind for each bond.");
    }
  }

  private <T> void checkUnique(Rows<T> rows, String column, Function<T, String> key) {
    Map<String, Integer> first = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      String name = key.apply(rows.get(i));
      Integer earlier = first.putIfAbsent(name, rows.number(i));
      if (name.isBlank()) {
        problems.add(rows.at(i, column), "a value is needed here.");
      } else if (earlier != null) {
        problems.add(
            rows.at(i, column),
            "'" + name + "' is in row " + earlier + " too. Each row needs its own.");
      }
    }
  }

  /** What a currency lacks is said once, at its first row. */
  private void checkCurrency(Row row, String currency, boolean needsCurve) {
    String reporting = subject.undertaking().currency();
    if (!Codes.isCurrency(currency)) {
      row.require(false, "currency", Codes.notACurrency(currency));
    } else if (needsCurve && loaded.market() && subject.market().findArea(currency).isEmpty()) {
      row.require(!reported.add("curve " + currency), "currency", noCurve(currency));
    } else if (Codes.isCurrency(reporting)
        && !currency.equals(reporting)
        && !subject.exchangeRates().containsKey(currency)) {
      row.require(
          !reported.add("rate " + currency),
          "currency",
          "there is no exchange rate for "
              + currency
              + ". Give it as "
              + Case.exchangeRateKey(currency)
              + " in the case.");
    }
  }

  private static void checkCountry(Row row, String country) {
    if (!Codes.isCountry(country)) {
      row.require(false, "country", Codes.notACountry(country));
    }
  }

  private static boolean isAmount(double value) {
    return value >= 0 && Double.isFinite(value);
  }

  private final class Row {
    private final Rows<?> rows;
    private final int index;

    Row(Rows<?> rows, int index) {
      this.rows = rows;
      this.index = index;
    }

    void require(boolean holds, String column, String message) {
      if (!holds) {
        problems.add(rows.at(index, column), message);
      }
    }
  }
}
