package dev.ballast.filing.breakdown;

import dev.ballast.capital.scr.AssetRisks;
import dev.ballast.capital.scr.GrossOrNet;
import dev.ballast.capital.scr.Hedges;
import dev.ballast.capital.scr.MarketRisk;
import dev.ballast.capital.scr.Responses;
import dev.ballast.facts.Direction;
import dev.ballast.facts.RiskClass;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.model.Derivative;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Scenario;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.SubordinatedDebts;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The assets and liabilities before and after each market shock. */
final class MarketShocks {
  private static final String MODULE = MarketRisk.MODULE;

  /** Where one of these is given, the values before and after no longer lead to the charge. */
  private static final Pattern ON_THE_WAY =
      Pattern.compile("^(charge|assets|derivatives)\\.|scr\\.market");

  private final Breakdown breakdown;
  private final Basis basis;
  private final CloseContext context;
  private final AssetRisks assets;
  private final Responses responses;

  MarketShocks(Breakdown breakdown, AssetRisks assets) {
    this.breakdown = breakdown;
    this.basis = breakdown.basis();
    this.context = basis.context();
    this.assets = assets;
    this.responses = new Responses(basis);
  }

  void add() {
    netAsGross("", ".interest", ".equity", ".property", ".spread", ".concentration", ".currency");
    netAsGross(".interest", ".interest-up", ".interest-down");
    netAsGross(".equity", ".equity-type-1", ".equity-type-2");
    EquityShocks equity = new EquityShocks(breakdown, assets);
    for (Direction direction : Direction.values()) {
      behind("interest-" + Names.of(direction), () -> interest(direction));
      behind(
          "currency",
          () ->
              new CurrencyShocks(breakdown).add(direction, side -> isWorkedOut(side, "currency")));
    }
    behind(
        "equity-type-1",
        () ->
            equity(
                equity,
                Scenario.EQUITY_TYPE_1,
                RiskClass.EQUITY_TYPE_1,
                Derivative.Stress.EQUITY_TYPE_1));
    behind(
        "equity-type-2",
        () ->
            equity(
                equity,
                Scenario.EQUITY_TYPE_2,
                RiskClass.EQUITY_TYPE_2,
                Derivative.Stress.EQUITY_TYPE_2));
    breakdown.attempt(equity::infrastructure);
    behind("property", this::property);
    behind("spread", this::spread);
  }

  /** Where a net charge only repeats the gross one, so do its parts. */
  private void netAsGross(String whole, String... parts) {
    String net = GrossOrNet.NET.name(MODULE);
    if (breakdown.has(net + whole)
        && breakdown.own(net + whole).inputs().equals(List.of(basis.id(MODULE + whole)))) {
      for (String part : parts) {
        breakdown.put(
            net + part,
            () ->
                Derivation.sum(
                    "the gross charge, as no discretionary benefit responds to it",
                    List.of(breakdown.own(MODULE + part))));
      }
    }
  }

  private void behind(String charge, Runnable work) {
    if (isWorkedOut(GrossOrNet.GROSS, charge)) {
      breakdown.attempt(work);
    }
  }

  private boolean isWorkedOut(GrossOrNet side, String charge) {
    String name = side.name(MODULE) + "." + charge;
    return breakdown.has(name) && !breakdown.restsOnGiven(breakdown.own(name), ON_THE_WAY);
  }

  /** A gain in one currency offsets no loss in another, so it is left out if any has a loss. */
  private void interest(Direction direction) {
    String name = "interest-" + Names.of(direction);
    Scenario scenario = Names.parse(Scenario.class, name);
    Derivative.Stress stress = Names.parse(Derivative.Stress.class, name);
    Figure charge = breakdown.own(MODULE + "." + name);
    List<String> currencies =
        charge.inputs().stream()
            .filter(id -> id.startsWith(charge.id() + "."))
            .filter(id -> charge.value() == 0 || breakdown.need(id).value() > 0)
            .map(id -> id.substring(charge.id().length() + 1))
            .toList();
    List<Figure> held = new ArrayList<>();
    List<Figure> losses = new ArrayList<>();
    for (String currency : currencies) {
      String bonds = "assets.fixed-income." + currency;
      context
          .figures()
          .known(bonds + "." + Names.of(direction))
          .ifPresent(
              after -> {
                held.add(breakdown.need(bonds));
                losses.add(
                    context
                        .figures()
                        .fixed(
                            after.id() + ".loss",
                            () ->
                                Derivation.difference(
                                    "market value - the value after the shock",
                                    List.of(breakdown.need(bonds)),
                                    List.of(after))));
              });
      new Hedges(context, stress, currency).addTo(held, losses);
    }
    SubordinatedDebts debts = new SubordinatedDebts(basis.valuation());
    List<SubordinatedDebt> issues =
        debts.outsideOwnFunds().stream()
            .filter(debt -> currencies.contains(debt.currency()))
            .toList();
    ShockedValues values = new ShockedValues(breakdown, name);
    values.assets(held, losses);
    List<Group> groups = basis.liabilities().groups(group -> currencies.contains(group.currency()));
    values.liabilities(groups, issues.stream().map(debts::value).toList());
    after(
        values,
        name,
        scenario,
        groups,
        side -> issues.stream().map(debt -> debts.rise(debt, direction)).toList());
  }

  private void equity(
      EquityShocks equity, Scenario scenario, RiskClass type, Derivative.Stress stress) {
    String name = Names.of(scenario);
    List<Figure> hedges = new ArrayList<>();
    List<Figure> hedgeLosses = new ArrayList<>();
    new Hedges(context, stress, "").addTo(hedges, hedgeLosses);
    ShockedValues values = equity.byHolding(type, hedges, hedgeLosses);
    List<Group> apart =
        responding(scenario, assets.equity(type == RiskClass.EQUITY_TYPE_1), stress);
    List<Group> together = responses.groups(Scenario.EQUITY, true);
    values.liabilities(
        Stream.concat(apart.stream(), together.stream()).distinct().toList(), List.of());
    after(
        values,
        name,
        scenario,
        apart,
        side ->
            together.stream()
                .map(
                    group ->
                        breakdown.own(side.name(MODULE) + "." + name + ".response." + group.name()))
                .toList());
  }

  private void property() {
    whole(
        Scenario.PROPERTY,
        Derivative.Stress.PROPERTY,
        assets.property(),
        List.of(assets.value(RiskClass.PROPERTY)),
        List.of(assets.property()));
  }

  private void spread() {
    Set<RiskClass> securitised =
        EnumSet.of(RiskClass.SENIOR_SECURITISATION, RiskClass.OTHER_SECURITISATION);
    ShockedValues positions = new ShockedValues(breakdown, "securitisation");
    positions.assetsOnly(debt(securitised), debtLosses(securitised));
    // The template wants this row whole, even where it is all zeros.
    positions.liabilities(List.of(), List.of());
    Stream.of(GrossOrNet.values()).forEach(side -> positions.liabilitiesAfter(side, List.of()));
    for (RiskClass kind :
        List.of(RiskClass.INFRASTRUCTURE_DEBT, RiskClass.INFRASTRUCTURE_CORPORATE_DEBT)) {
      ShockedValues values = new ShockedValues(breakdown, Names.of(kind));
      if (assets.holds(kind)) {
        values.assetsOnly(debt(Set.of(kind)), debtLosses(Set.of(kind)));
      } else {
        values.nil();
      }
    }
    Set<RiskClass> bonds = EnumSet.noneOf(RiskClass.class);
    basis
        .valuation()
        .bonds()
        .all()
        .items()
        .forEach(bond -> bonds.add(assets.buckets().of(bond.asset()).riskClass()));
    bonds.removeAll(securitised);
    bonds.remove(RiskClass.MORTGAGE);
    whole(
        Scenario.SPREAD, Derivative.Stress.SPREAD, assets.spread(), debt(bonds), debtLosses(bonds));
  }

  private List<Figure> debt(Set<RiskClass> kinds) {
    return kinds.stream().filter(assets::holds).map(assets::value).toList();
  }

  private List<Figure> debtLosses(Set<RiskClass> kinds) {
    return assets.spread().inputs().stream()
        .filter(
            id ->
                kinds.stream()
                    .anyMatch(kind -> id.startsWith("charge.spread." + Names.of(kind) + ".")))
        .map(breakdown::need)
        .toList();
  }

  private void whole(
      Scenario scenario,
      Derivative.Stress stress,
      Figure loss,
      List<Figure> direct,
      List<Figure> directLosses) {
    List<Figure> held = new ArrayList<>(direct);
    List<Figure> losses = new ArrayList<>(directLosses);
    new Hedges(context, stress, "").addTo(held, losses);
    ShockedValues values = new ShockedValues(breakdown, Names.of(scenario));
    values.assets(held, losses);
    List<Group> groups = responding(scenario, loss, stress);
    values.liabilities(groups, List.of());
    after(values, Names.of(scenario), scenario, groups, side -> List.of());
  }

  private List<Group> responding(Scenario scenario, Figure loss, Derivative.Stress stress) {
    return responses.groups(
        scenario,
        assets.withDerivatives(loss, stress).stream().anyMatch(each -> each.value() != 0));
  }

  private void after(
      ShockedValues values,
      String charge,
      Scenario scenario,
      List<Group> groups,
      Function<GrossOrNet, List<Figure>> more) {
    for (GrossOrNet side : GrossOrNet.values()) {
      if (isWorkedOut(side, charge)) {
        boolean repeats =
            breakdown
                .own(side.name(MODULE) + "." + charge)
                .inputs()
                .equals(List.of(basis.id(MODULE + "." + charge)));
        GrossOrNet from = repeats ? GrossOrNet.GROSS : side;
        values.liabilitiesAfter(
            side,
            Stream.concat(
                    groups.stream().map(group -> responses.of(group, scenario, from)),
                    Stream.of(Derivation.sum("", more.apply(from))))
                .toList());
      }
    }
  }
}
