package dev.ballast.analysis;

import static java.util.Objects.requireNonNull;

import dev.ballast.curve.Curve;
import dev.ballast.curve.Exponentials;
import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.Tabulation;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Unit;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Bases;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Cession;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.PricedDerivative;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Cash in and out by period, from which a {@link ForcedSale} follows. */
final class Liquidity {
  /** The end of each period, in years. */
  private static final double[] PERIOD_ENDS = {0, 0.25, 0.5, 1, 2, 3, 4, 5, 10};

  private static final int FIRST_YEAR = 3;

  private final AnalysisDraft draft;
  private final Valuation valuation;
  private final CloseContext context;
  private final double cash;
  private final Map<String, Double> quotaShares = new HashMap<>();

  private Liquidity(Stressed stressed, AnalysisDraft draft) {

    this.draft = draft;
    this.valuation = stressed.valuation();
    this.context = valuation.context();
    this.cash =
        context
            .holdings()
            .exposures()
            .where(asset -> !asset.unitLinked() && asset.assetClass() == AssetClass.CASH)
            .sum(context::value);
    context
        .subject()
        .rows(CaseTable.REINSURANCE)
        .by(Cession::group)
        .forEach((group, treaties) -> quotaShares.put(group, treaties.sum(Cession::share)));
  }

  /**
   * What the bonds pay in each period, the value of those remaining at its end, and their value
   * today.
   */
  private static final class BondFlows {
    final double[] paid = new double[PERIOD_ENDS.length];
    final double[] left = new double[PERIOD_ENDS.length];
    double today;
  }

  /** What the policies, and the swaps and forwards, bring in and cost in each period. */
  private static final class PolicyFlows {
    final double[] in = new double[PERIOD_ENDS.length];
    final double[] out = new double[PERIOD_ENDS.length];
  }

  static void add(Stressed stressed, StressSet set, AnalysisDraft draft) {
    Liquidity liquidity = new Liquidity(stressed, draft);
    BondFlows bonds = liquidity.bonds(0);
    BondFlows cheaper = liquidity.bonds(set.widerSpreads());
    PolicyFlows base = liquidity.policies(Scenario.BASE);
    Optional<PolicyFlows> lapse = liquidity.massLapse();
    String wider = "Spreads " + Numbers.basisPoints(set.widerSpreads()) + " wider";
    List<Exhibit> plans =
        new ArrayList<>(List.of(liquidity.plan("base", "Base case", bonds, base)));
    lapse.ifPresent(flows -> plans.add(liquidity.plan("mass-lapse", "Mass lapse", bonds, flows)));
    plans.add(liquidity.plan("wider-spreads", wider, cheaper, base));
    draft
        .page()
        .chapter(
            "Liquidity plan",
            "Cash in is premiums, reinsurers' payments and what the bonds pay; cash out is"
                + " benefits, expenses and ceded premiums. The balance starts from the cash held,"
                + " earns no interest and has no new business, sales, dividends, tax or debt"
                + " service. Bonds left are at forward prices. Swaps and currency forwards with"
                + " terms add their net payments at forward interest rates, but no margin calls."
                + " Equity, property, other derivatives and unit-linked assets are left out. Wider"
                + " spreads lower what the bonds fetch, not what they pay. Currencies are pooled at"
                + " today's exchange rates."
                + liquidity.caveats(),
            plans);
    Optional<Double> shortfall =
        lapse
            .map(flows -> liquidity.balances(bonds, flows))
            .map(
                balances ->
                    Math.max(-Arrays.stream(balances, 0, FIRST_YEAR + 1).min().orElseThrow(), 0));
    new ForcedSale(stressed, set, draft).add(shortfall, bonds.today, cheaper.today);
  }

  /** Empty if a group lapses, but its model gives no cash flows for that. */
  private Optional<PolicyFlows> massLapse() {
    Liabilities liabilities = valuation.liabilities();
    List<String> unknown =
        liabilities
            .groups(
                group ->
                    liabilities.has(group, Scenario.LAPSE_MASS)
                        && !liabilities.gross().has(group, "", Scenario.LAPSE_MASS))
            .stream()
            .map(Group::name)
            .toList();
    if (unknown.isEmpty()) {
      return Optional.of(policies(Scenario.LAPSE_MASS));
    }
    draft.report(
        Finding.warning(
            "lapse-flows-missing",
            "The liquidity plan under mass lapse is left out, as the model gives only values for %s. Add the lapse-mass cash flows."
                .formatted(Names.few(unknown))));
    return Optional.empty();
  }

  /** What the plan has had to assume for this case. */
  private String caveats() {
    Liabilities liabilities = valuation.liabilities();
    Rows<Bond> approximate = valuation.bonds().all().where(Bond::approximate);
    return (approximate.isEmpty()
            ? ""
            : " Bonds and loans whose payments are not known (%s of %s) each pay once, at about their duration, with no coupons."
                .formatted(
                    Numbers.grouped(approximate.size(), 0),
                    Numbers.grouped(valuation.bonds().all().size(), 0)))
        + (valuation.bonds().owed().isEmpty()
            ? ""
            : " What funds owe at stated terms is deducted from the bonds and their payments.")
        + (liabilities.groups(group -> liabilities.has(group, Scenario.LAPSE_MASS)).isEmpty()
            ? " No group has a mass lapse scenario, so that case repeats the base case."
            : "");
  }

  private Exhibit plan(String id, String title, BondFlows bonds, PolicyFlows policies) {
    Tabulation table =
        new Tabulation(
            "Liquidity " + id,
            title,
            "Up to",
            "Cash in",
            "Cash out",
            "Net",
            "Balance",
            "Bonds left",
            "Balance and bonds");
    double[] balances = balances(bonds, policies);
    double lowestWithSales = Double.POSITIVE_INFINITY;
    Tabulation.Amount none = Tabulation.Amount.NONE;
    table.add(
        "Today", none, none, none, amount(cash), amount(bonds.today), amount(cash + bonds.today));
    for (int i = 0; i < PERIOD_ENDS.length; i++) {
      int months = (int) (PERIOD_ENDS[i] * 12);
      String prefix = "liquidity." + id + ".month-" + months;
      double in = bonds.paid[i] + policies.in[i];
      table.add(
          months == 0 ? "Due at once" : months <= 12 ? months + " months" : months / 12 + " years",
          draft.figure(
              prefix + ".in",
              in,
              Unit.AMOUNT,
              "premiums + reinsurers' payments + the bonds' and derivatives' payments in the"
                  + " period"),
          draft.figure(
              prefix + ".out",
              policies.out[i],
              Unit.AMOUNT,
              "benefits + expenses + ceded premiums + payments on derivatives in the period"),
          amount(in - policies.out[i]),
          draft.figure(
              prefix + ".balance",
              balances[i],
              Unit.AMOUNT,
              "cash held + cash in - cash out, so far"),
          draft.figure(
              prefix + ".bonds-left",
              bonds.left[i],
              Unit.AMOUNT,
              "the forward value of the bonds' later payments"),
          amount(balances[i] + bonds.left[i]));
      lowestWithSales = Math.min(lowestWithSales, balances[i] + bonds.left[i]);
    }
    draft.figure(
        "liquidity." + id + ".lowest-balance",
        Arrays.stream(balances).min().orElseThrow(),
        Unit.AMOUNT,
        "the lowest balance at a period's end in ten years, with no sale");
    draft.figure(
        "liquidity." + id + ".lowest-with-sales",
        lowestWithSales,
        Unit.AMOUNT,
        "the lowest sum of the balance and the bonds left");
    return draft.table(table);
  }

  private double[] balances(BondFlows bonds, PolicyFlows policies) {
    double[] balances = new double[PERIOD_ENDS.length];
    Arrays.setAll(
        balances,
        i -> (i == 0 ? cash : balances[i - 1]) + bonds.paid[i] + policies.in[i] - policies.out[i]);
    return balances;
  }

  private BondFlows bonds(double widening) {
    BondFlows flows = new BondFlows();
    for (Bond bond : valuation.bonds().all().plus(valuation.bonds().owed()).items()) {
      String currency = bond.asset().currency();
      Curve curve = valuation.curves().basic(currency).curve();
      double spread = bond.spread() + widening;
      DoubleUnaryOperator discount =
          time -> Exponentials.discount(curve.sharedSpot(time) + spread, time);
      double[] atEnds = Arrays.stream(PERIOD_ENDS).map(discount).toArray();
      bond.payments(curve, widening)
          .forEach(
              curve,
              (time, amount) -> {
                double due =
                    Math.signum(bond.asset().marketValue()) * context.converted(amount, currency);
                double present = due * discount.applyAsDouble(time);
                int period = period(time);
                for (int i = 0; i < period; i++) {
                  flows.left[i] += present / atEnds[i];
                }
                if (period < PERIOD_ENDS.length) {
                  flows.paid[period] += due;
                }
              });
      flows.today += context.converted(bond.value(curve, widening), currency);
    }
    return flows;
  }

  /** A group without cash flows for the scenario keeps its base ones. */
  private PolicyFlows policies(Scenario scenario) {
    PolicyFlows flows = new PolicyFlows();
    Liabilities liabilities = valuation.liabilities();
    Map<String, Group> groups = new HashMap<>();
    for (Group group : liabilities.groups()) {
      // Refuses a group that has no cash flows at all.
      requireNonNull(liabilities.base(group));
      groups.put(group.name(), group);
    }
    for (CaseTable<CashFlow> table : List.of(CaseTable.CASH_FLOWS, CaseTable.CEDED)) {
      context
          .subject()
          .rows(table)
          .where(flow -> flow.scenario() == scenario || flow.scenario() == Scenario.BASE)
          .where(flow -> flow.basis().isEmpty() || flow.basis().equals(Bases.WITHOUT_VA))
          .by(flow -> List.of(flow.group(), flow.reinsurer()))
          .forEach(
              (key, rows) -> {
                Rows<CashFlow> own = rows.where(flow -> flow.scenario() == scenario);
                String currency = requireNonNull(groups.get(key.get(0))).currency();
                double quota = quotaShares.getOrDefault(key.get(0), 0.0);
                (own.isEmpty() ? rows : own)
                    .items()
                    .forEach(flow -> add(flow, currency, quota, flows));
              });
    }
    valuation.derivatives().priced().forEach(derivative -> add(derivative, flows));
    return flows;
  }

  /** Adds a swap's or a forward's payments, with its two legs netted in each period. */
  private static void add(PricedDerivative derivative, PolicyFlows flows) {
    double[] net = new double[PERIOD_ENDS.length + 1];
    derivative.payments((time, amount) -> net[period(time)] += amount);
    for (int i = 0; i < PERIOD_ENDS.length; i++) {
      flows.in[i] += Math.max(net[i], 0);
      flows.out[i] += Math.max(-net[i], 0);
    }
  }

  /**
   * Adds one cash flow. A quota share has no ceded rows, so it is applied here to the gross flow,
   * excluding discretionary benefits.
   */
  private void add(CashFlow flow, String currency, double quota, PolicyFlows flows) {
    int period = period(flow.time());
    if (period < PERIOD_ENDS.length) {
      double claims =
          context.converted(flow.benefits() + flow.discretionary() + flow.expenses(), currency);
      double premiums = context.converted(flow.premiums(), currency);
      if (flow.reinsurer().isEmpty()) {
        flows.in[period] +=
            premiums + quota * context.converted(flow.benefits() + flow.expenses(), currency);
        flows.out[period] += claims + quota * premiums;
      } else {
        flows.in[period] += claims;
        flows.out[period] += premiums;
      }
    }
  }

  /**
   * The period in which a time falls. The ends are stretched slightly, so that a leap day cannot
   * move a yearly payment into the next period.
   */
  private static int period(double time) {
    int period = 0;
    while (period < PERIOD_ENDS.length && time > PERIOD_ENDS[period] * 366 / 365) {
      period++;
    }
    return period;
  }

  private static Tabulation.Amount amount(double value) {
    return Tabulation.Amount.of(value, Unit.AMOUNT);
  }
}
