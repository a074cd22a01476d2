package dev.ballast.valuation;

import static java.util.Objects.requireNonNull;

import dev.ballast.curve.Curve;
import dev.ballast.facts.Bucket;
import dev.ballast.facts.Cic;
import dev.ballast.facts.Classing;
import dev.ballast.facts.Direction;
import dev.ballast.facts.EquityHolding;
import dev.ballast.facts.HedgeShare;
import dev.ballast.facts.HedgeTerms;
import dev.ballast.facts.RiskClass;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Memo;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Codes;
import dev.ballast.model.Contract;
import dev.ballast.model.Derivative;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The derivatives of a close, with those that have terms priced on the basic curves. */
public final class Derivatives {
  private static final Rows.View<Asset, Set<String>> LINKED_ASSETS =
      new Rows.View<>(assets -> Set.copyOf(assets.where(Asset::unitLinked).map(Asset::id).items()));

  private final CloseContext context;
  private final Curves curves;
  private final Shocks shocks;
  private final Memo<String, Curve> basic = new Memo<>();
  private final Memo<Contract.Equity, AssetClass> types = new Memo<>();
  private final Memo<Boolean, Map<String, PricedDerivative>> priced = new Memo<>();
  private final Memo<Scenario, DerivativeLosses> losses = new Memo<>();
  private final Supplier<Map<String, Decided<HedgeShare>>> shares = Memo.once(this::askShares);

  private record Scenario(Derivative.Stress stress, String currency, boolean linked) {}

  Derivatives(CloseContext context, Curves curves, Shocks shocks) {
    this.context = context;
    this.curves = curves;
    this.shocks = shocks;
  }

  /** All but those inside a fund, whose value the fund's own row includes. */
  public static Rows<Derivative> onBalanceSheet(Case subject) {
    return subject.rows(CaseTable.DERIVATIVES).where(derivative -> derivative.fund().isEmpty());
  }

  /** Those whose risk the undertaking bears, directly or through a fund. */
  public static Rows<Derivative> own(Case subject) {
    return held(subject, false);
  }

  /** Those that are unit-linked or in a unit-linked fund, or else all the others. */
  public static Rows<Derivative> held(Case subject, boolean linked) {
    return subject
        .rows(CaseTable.DERIVATIVES)
        .where(
            row ->
                linked
                    == (row.unitLinked()
                        || (!row.fund().isEmpty()
                            && subject.assets().view(LINKED_ASSETS).contains(row.fund()))));
  }

  /** The undertaking's own derivatives that have terms. */
  public List<PricedDerivative> priced() {
    return List.copyOf(priced(false).values());
  }

  /** The unit-linked derivatives that have terms. */
  public List<PricedDerivative> pricedLinked() {
    return List.copyOf(priced(true).values());
  }

  /**
   * How the market value of one derivative compares with its terms. Amounts are in the reporting
   * currency.
   *
   * @param place its market value's cell
   * @param byTerms what its terms alone give; 0, as for a new contract, if they lack the agreed
   *     price
   * @param lacksPrice true for a future, and for a swap or forward whose rate the market value
   *     implies
   * @param perPoint the size of the change in its value if its currency's rates all rise by one
   *     point
   */
  public record Fit(
      Location place,
      String id,
      double marketValue,
      double byTerms,
      boolean lacksPrice,
      double notional,
      double perPoint) {}

  /** The fit of each of the undertaking's own derivatives that has terms. */
  public List<Fit> fits() {
    Rows<Derivative> rows = own(context.subject()).where(row -> row.contract() != null);
    return IntStream.range(0, rows.size())
        .mapToObj(
            i -> {
              Derivative row = rows.get(i);
              PricedDerivative each = requireNonNull(priced(false).get(row.id()));
              return new Fit(
                  rows.at(i, "market_value"),
                  row.id(),
                  row.marketValue(),
                  each.valueByTerms(),
                  each.lacksPrice(),
                  each.notional(),
                  Math.abs(each.change(row.currency(), time -> StrictMath.exp(-time / 100))));
            })
        .toList();
  }

  /** Today's prices. */
  public Prices today() {
    return Prices.today(
        currency -> basic.get(currency, () -> curves.basic(currency).curve()),
        currency -> context.converted(1, currency));
  }

  /**
   * The losses on the undertaking's own derivatives in a shock.
   *
   * @param currency that of an interest rate shock or a currency shock; empty for any other shock
   */
  public DerivativeLosses losses(Derivative.Stress stress, String currency) {
    return losses(new Scenario(stress, currency, false));
  }

  /** The same for the unit-linked derivatives. Policyholders bear both gains and losses in full. */
  public DerivativeLosses linkedLosses(Derivative.Stress stress, String currency) {
    return losses(new Scenario(stress, currency, true));
  }

  /** The type of the equity under a future or an option; empty for any other derivative. */
  public static Optional<AssetClass> equityType(CloseContext context, Derivative derivative) {
    return PricedDerivative.underlying(derivative.contract()).map(equity -> type(context, equity));
  }

  /** Refuses a regime that has no rules for what these derivatives leave to be calculated. */
  public void requireRules(Rows<Derivative> rows, String column) {
    if (!context.rules().has(Topic.DERIVATIVES)) {
      throw new Refusal(
          rows.at(0, column),
          "the regime "
              + context.rules().regime().id()
              + " has no rules for the topic 'derivatives'. Add them, or leave out the terms and"
              + " state the loss given default and the values after the shocks.");
    }
  }

  private DerivativeLosses losses(Scenario scenario) {
    return losses.get(
        scenario,
        () -> {
          Map<String, PricedDerivative> contracts = priced(scenario.linked());
          Rows<Derivative> moved =
              held(context.subject(), scenario.linked())
                  .where(row -> moves(scenario, row, contracts.get(row.id())));
          Supplier<Shocked> shocked = Memo.once(() -> shocked(scenario));
          Set<Grounds> grounds = new LinkedHashSet<>();
          List<DerivativeLosses.Loss> each = new ArrayList<>();
          for (Derivative row : moved.items()) {
            if (isStated(scenario, row)) {
              each.add(new DerivativeLosses.Loss(row.loss(scenario.stress()), null));
              continue;
            }
            PricedDerivative contract = requireNonNull(contracts.get(row.id()));
            double share = 1;
            if (!scenario.linked()) {
              Decided<HedgeShare> decided = requireNonNull(shares.get().get(row.id()));
              share = decided.fact().share();
              grounds.add(decided.grounds());
            }
            grounds.add(shocked.get().grounds());
            each.add(
                new DerivativeLosses.Loss(
                    row.marketValue() - contract.value(shocked.get().prices()),
                    new DerivativeLosses.Term(contract.contract().maturity(), share)));
          }
          for (String currency : currencies(moved.where(row -> !isStated(scenario, row)))) {
            grounds.add(
                Grounds.of(curves.basic(currency).figure(), context.exchangeRate(currency)));
          }
          return new DerivativeLosses(moved, each, Grounds.all(grounds));
        });
  }

  /** Every currency that can move one of these derivatives. */
  public static SortedSet<String> currencies(Rows<Derivative> rows) {
    return rows.items().stream()
        .flatMap(row -> row.currencies().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static boolean isStated(Scenario scenario, Derivative row) {
    return row.stressed().containsKey(scenario.stress())
        && (scenario.currency().isEmpty() || row.currency().equals(scenario.currency()));
  }

  private static boolean moves(
      Scenario scenario, Derivative row, @Nullable PricedDerivative priced) {
    if (priced == null || isStated(scenario, row)) {
      return isStated(scenario, row);
    }
    return switch (scenario.stress()) {
      // A stated value is that of the whole contract, so its other currency adds nothing.
      case INTEREST_UP, INTEREST_DOWN ->
          !row.stressed().containsKey(scenario.stress())
              && row.currencies().contains(scenario.currency());
      case CURRENCY_UP, CURRENCY_DOWN -> row.currencies().contains(scenario.currency());
      case EQUITY_TYPE_1 -> priced.isOn(AssetClass.EQUITY_TYPE_1);
      case EQUITY_TYPE_2 -> priced.isOn(AssetClass.EQUITY_TYPE_2);
      case PROPERTY, SPREAD -> false;
    };
  }

  private record Shocked(Prices prices, Grounds grounds) {}

  private Shocked shocked(Scenario scenario) {
    String currency = scenario.currency();
    return switch (scenario.stress()) {
      case INTEREST_UP -> rates(currency, Direction.UP);
      case INTEREST_DOWN -> rates(currency, Direction.DOWN);
      case CURRENCY_UP -> exchangeRate(currency, 1);
      case CURRENCY_DOWN -> exchangeRate(currency, -1);
      case EQUITY_TYPE_1 -> equity(AssetClass.EQUITY_TYPE_1, RiskClass.EQUITY_TYPE_1);
      case EQUITY_TYPE_2 -> equity(AssetClass.EQUITY_TYPE_2, RiskClass.EQUITY_TYPE_2);
      case PROPERTY, SPREAD -> new Shocked(today(), Grounds.NONE);
    };
  }

  private Shocked rates(String currency, Direction direction) {
    CurveFigure curve = shocks.basic(currency, direction);
    return new Shocked(
        today().withDiscounting(currency, curve.curve()::discount), Grounds.of(curve.figure()));
  }

  private Shocked exchangeRate(String currency, int sign) {
    Figure shock = ShockSizes.currency(context, currency);
    return new Shocked(
        today().withCurrencyChange(currency, sign * shock.value()), Grounds.of(shock));
  }

  private Shocked equity(AssetClass type, RiskClass riskClass) {
    Figure shock = ShockSizes.equity(context, new EquityHolding(riskClass, false, false));
    return new Shocked(today().withEquityChange(type, -shock.value()), Grounds.of(shock));
  }

  private Map<String, PricedDerivative> priced(boolean linked) {
    return priced.get(
        linked,
        () -> {
          Rows<Derivative> rows =
              held(context.subject(), linked).where(row -> row.contract() != null);
          Prices today = today();
          // A missing curve is the market data's problem, not a row's.
          Problems.mapAll(List.copyOf(currencies(rows)), today.discounting());
          Map<String, PricedDerivative> all = new LinkedHashMap<>();
          Problems problems = new Problems();
          for (int i = 0; i < rows.size(); i++) {
            Derivative row = rows.get(i);
            problems.attemptAt(
                rows.at(i, "market_value"),
                () ->
                    all.computeIfAbsent(
                        row.id(),
                        id ->
                            new PricedDerivative(
                                row,
                                context.subject().date(),
                                today,
                                equity -> types.get(equity, () -> type(context, equity)))));
          }
          problems.refuseIfAny();
          return all;
        });
  }

  /** An index takes the type of a share that is listed where its future or option is. */
  private static AssetClass type(CloseContext context, Contract.Equity equity) {
    if (equity.type() != AssetClass.BY_CIC) {
      return equity.type();
    }
    return context
        .rules()
        .ask(
            Topic.ASSET_CLASSES,
            "equity listed in " + equity.listedIn(),
            question -> question.fact(new Cic(Codes.country(equity.listedIn()), "31")))
        .one(Classing.class)
        .fact()
        .assetClass();
  }

  private Map<String, Decided<HedgeShare>> askShares() {
    requireRules(own(context.subject()).where(row -> row.contract() != null), "type");
    Map<String, Decided<HedgeShare>> answer =
        context
            .rules()
            .ask(
                Topic.DERIVATIVES,
                "the hedges",
                question -> priced().forEach(each -> question.fact(terms(each))))
            .byKey(HedgeShare.class, HedgeShare::id);
    for (String id : priced(false).keySet()) {
      if (!answer.containsKey(id)) {
        throw Refusal.ruleFault(
            Location.NOWHERE,
            "The regime %s concludes no HedgeShare for the derivative %s. Exactly one rule must."
                .formatted(context.rules().regime().id(), id));
      }
    }
    return answer;
  }

  private HedgeTerms terms(PricedDerivative priced) {
    Derivative row = priced.derivative();
    Contract contract = priced.contract();
    Bucket quality = context.counterparty(row.quality()).fact();
    return new HedgeTerms(
        row.id(),
        row.hedge(),
        Payments.years(context.subject().date(), contract.maturity()),
        quality.rated(),
        quality.step(),
        row.clearing() != Derivative.Clearing.NONE || row.collateral() > 0,
        priced.lacksPrice()
            && (contract instanceof Contract.Swap || contract instanceof Contract.FxForward));
  }
}
