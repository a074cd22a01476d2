package dev.ballast.filing.breakdown;

import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.capital.scr.AssetRisks;
import dev.ballast.capital.scr.Hedges;
import dev.ballast.capital.scr.Responses;
import dev.ballast.facts.Direction;
import dev.ballast.facts.RiskClass;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Finding;
import dev.ballast.ids.AssetIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.ids.TemplateIds;
import dev.ballast.model.Derivative;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Scenario;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.SubordinatedDebts;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The assets and liabilities before and after each market shock. */
final class MarketShocks {

  /**
   * If a charge depends on a given figure of one of these kinds, the values before and after the
   * shock no longer explain it.
   */
  private static final List<FigureKind> ON_THE_WAY =
      List.of(AssetIds.LOSSES, AssetIds.ASSETS, AssetIds.DERIVATIVES, ScrIds.MARKET);

  private final Breakdown breakdown;
  private final Basis basis;
  private final CloseContext context;
  private final AssetRisks assets;
  private final Responses responses;
  private final LinkedShocks linked;

  MarketShocks(Breakdown breakdown, AssetRisks assets) {
    this.breakdown = breakdown;
    this.basis = breakdown.basis();
    this.context = basis.context();
    this.assets = assets;
    this.responses = new Responses(basis);
    this.linked = new LinkedShocks(breakdown, assets.buckets());
  }

  void add() {
    netAsGross(
        breakdown.id(ScrIds.MARKET, GrossOrNet.NET.key()),
        "interest",
        "equity",
        "property",
        "spread",
        "concentration",
        "currency");
    netAsGross(id(GrossOrNet.NET, "interest"), "interest-up", "interest-down");
    netAsGross(id(GrossOrNet.NET, "equity"), "equity-type-1", "equity-type-2");
    EquityShocks equity = new EquityShocks(breakdown, assets);
    for (Direction direction : Direction.values()) {
      behind("interest-" + Names.of(direction), () -> interest(direction));
      behind(
          "currency",
          () ->
              new CurrencyShocks(breakdown)
                  .add(
                      direction,
                      linked.currency(direction),
                      side -> isWorkedOut(side, "currency")));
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
    linked.report();
  }

  /** If a net charge simply equals the gross one, its parts equal their gross parts too. */
  private void netAsGross(FigureId whole, String... parts) {
    if (repeatsGross(whole)) {
      for (String part : parts) {
        breakdown.put(
            id(GrossOrNet.NET, part),
            () ->
                Derivation.sum(
                    "the gross charge, as no discretionary benefit responds to it",
                    List.of(breakdown.need(id(GrossOrNet.GROSS, part)))));
      }
    }
  }

  private boolean repeatsGross(FigureId charge) {
    return breakdown.has(charge)
        && breakdown
            .figures()
            .inputsOf(breakdown.need(charge))
            .equals(List.of(charge.withKey("net", GrossOrNet.GROSS.key())));
  }

  private FigureId id(GrossOrNet side, String charge) {
    return breakdown.id(ScrIds.MARKET_RISK, side.key(), charge);
  }

  private void behind(String charge, Runnable work) {
    if (isWorkedOut(GrossOrNet.GROSS, charge)) {
      breakdown.attempt(work);
    }
  }

  private boolean isWorkedOut(GrossOrNet side, String charge) {
    FigureId id = id(side, charge);
    return breakdown.has(id)
        && !breakdown.restsOnGiven(
            breakdown.need(id), given -> ON_THE_WAY.stream().anyMatch(given.kind()::isWithin));
  }

  /**
   * Reports an interest rate shock in every currency, whether it gains or loses (EIOPA Q&amp;A
   * 1466).
   */
  private void interest(Direction direction) {
    String name = "interest-" + Names.of(direction);
    Scenario scenario = Names.parse(Scenario.class, name);
    Derivative.Stress stress = Names.parse(Derivative.Stress.class, name);
    Figure charge = breakdown.need(id(GrossOrNet.GROSS, name));
    List<String> currencies =
        breakdown.figures().inputsOf(charge).stream()
            .filter(id -> id.kind().equals(ScrIds.INTEREST_IN_CURRENCY))
            .map(id -> id.key("currency"))
            .toList();
    sayIfGainsAreLeftOut(name, currencies);
    List<Figure> held = new ArrayList<>();
    List<Figure> losses = new ArrayList<>();
    for (String currency : currencies) {
      FigureId bonds = AssetIds.FIXED_INCOME.of(currency);
      context
          .figures()
          .known(AssetIds.SHOCKED_FIXED_INCOME.of(currency, Names.of(direction)))
          .ifPresent(
              after -> {
                held.add(breakdown.need(bonds));
                losses.add(
                    breakdown.figure(
                        AssetIds.FIXED_INCOME_LOSS.of(currency, Names.of(direction)),
                        () ->
                            Derivation.difference(
                                "market value - the value after the shock",
                                List.of(breakdown.need(bonds)),
                                List.of(after))));
              });
      new Hedges(basis.valuation(), stress, currency).addTo(held, losses);
    }
    SubordinatedDebts debts = new SubordinatedDebts(basis.valuation());
    List<SubordinatedDebt> issues =
        debts.outsideOwnFunds().stream()
            .filter(debt -> currencies.contains(debt.currency()))
            .toList();
    ShockedValues values = new ShockedValues(breakdown, name);
    LinkedShocks.Moved moved = linked.interest(direction);
    values.assets(held, losses, moved);
    List<Group> groups = basis.liabilities().groups(group -> currencies.contains(group.currency()));
    values.liabilities(groups, moved, issues.stream().map(debts::value).toList());
    after(
        values,
        name,
        scenario,
        groups,
        moved,
        side -> issues.stream().map(debt -> debts.rise(debt, direction)).toList());
  }

  private void sayIfGainsAreLeftOut(String shock, List<String> currencies) {
    for (GrossOrNet side : GrossOrNet.values()) {
      DoubleSummaryStatistics losses =
          currencies.stream()
              .flatMap(
                  currency ->
                      context
                          .figures()
                          .known(
                              breakdown.id(
                                  ScrIds.INTEREST_IN_CURRENCY, side.key(), shock, currency))
                          .stream())
              .mapToDouble(Figure::value)
              .summaryStatistics();
      if (losses.getMin() < 0 && losses.getMax() > 0) {
        context
            .figures()
            .report(
                Finding.note(
                        "interest-gain-not-offset",
                        "In an interest rate shock one currency gains and another loses. S.26.01"
                            + " shows both, but the charge leaves the gain out. EIOPA's validations"
                            + " BV565 to BV568 net the two, so they may give a warning, which does"
                            + " not block the filing.")
                    .citing("EIOPA Q&A 1466; Delegated Regulation 2015/35 Art 83(5)"));
      }
    }
  }

  private void equity(
      EquityShocks equity, Scenario scenario, RiskClass type, Derivative.Stress stress) {
    String name = Names.of(scenario);
    List<Figure> hedges = new ArrayList<>();
    List<Figure> hedgeLosses = new ArrayList<>();
    new Hedges(basis.valuation(), stress, "").addTo(hedges, hedgeLosses);
    LinkedShocks.Moved moved = linked.equity(stress);
    hedges.addAll(moved.held());
    hedgeLosses.addAll(moved.lost());
    ShockedValues values = equity.byHolding(type, hedges, hedgeLosses);
    List<Group> apart =
        responding(scenario, assets.equity(type == RiskClass.EQUITY_TYPE_1), stress);
    List<Group> together = responses.groups(Scenario.EQUITY, true);
    values.liabilities(
        Stream.concat(apart.stream(), together.stream()).distinct().toList(), moved, List.of());
    after(
        values,
        name,
        scenario,
        apart,
        moved,
        side ->
            together.stream()
                .map(group -> breakdown.own(ScrIds.EQUITY_RESPONSE, side.key(), name, group.name()))
                .toList());
  }

  private void property() {
    whole(
        Scenario.PROPERTY,
        Derivative.Stress.PROPERTY,
        assets.property(),
        List.of(assets.value(RiskClass.PROPERTY)),
        List.of(assets.property()),
        linked.property());
  }

  private void spread() {
    Set<RiskClass> securitised = EnumSet.allOf(RiskClass.class);
    securitised.removeIf(kind -> !kind.isSecuritisation());
    securitisations("securitisation", securitised);
    securitisationsOfKind("securitisation-senior-sts", EnumSet.of(RiskClass.SENIOR_STS));
    securitisationsOfKind("securitisation-other-sts", EnumSet.of(RiskClass.OTHER_STS));
    securitisationsOfKind("securitisation-re", EnumSet.of(RiskClass.RESECURITISATION));
    securitisationsOfKind(
        "securitisation-other",
        EnumSet.of(RiskClass.SENIOR_SECURITISATION, RiskClass.OTHER_SECURITISATION));
    for (RiskClass kind :
        List.of(RiskClass.INFRASTRUCTURE_DEBT, RiskClass.INFRASTRUCTURE_CORPORATE_DEBT)) {
      ShockedValues values = new ShockedValues(breakdown, Names.of(kind));
      if (assets.holds(kind)) {
        values.assetsOnly(debt(Set.of(kind)), debtLosses(Set.of(kind)));
      } else {
        values.nil();
      }
    }
    Predicate<RiskClass> ordinary = kind -> !securitised.contains(kind) && !kind.bearsDefaultRisk();
    Set<RiskClass> bonds = EnumSet.noneOf(RiskClass.class);
    basis.valuation().bonds().all().items().stream()
        .map(bond -> assets.buckets().of(bond.asset()).riskClass())
        .filter(ordinary)
        .forEach(bonds::add);
    whole(
        Scenario.SPREAD,
        Derivative.Stress.SPREAD,
        assets.spread(),
        debt(bonds),
        debtLosses(bonds),
        linked.spread(ordinary));
  }

  private void securitisationsOfKind(String shock, Set<RiskClass> kinds) {
    if (debt(kinds).isEmpty() && linked.securitisations(shock, kinds::contains).held().isEmpty()) {
      new ShockedValues(breakdown, shock).nil();
    } else {
      securitisations(shock, kinds);
    }
  }

  private void securitisations(String shock, Set<RiskClass> securitised) {
    ShockedValues positions = new ShockedValues(breakdown, shock);
    LinkedShocks.Moved moved = linked.securitisations(shock, securitised::contains);
    positions.assets(debt(securitised), debtLosses(securitised), moved);
    breakdown.figure(
        positions.id(TemplateIds.CHARGE),
        () ->
            Derivation.difference(
                "assets before the shock - assets after it - the loss that policyholders bear",
                List.of(breakdown.need(positions.id(TemplateIds.ASSETS_BEFORE))),
                Stream.concat(
                        Stream.of(breakdown.need(positions.id(TemplateIds.ASSETS_AFTER))),
                        moved.lost().stream())
                    .toList()));
    // The template requires every cell of this row, even if all are zero.
    positions.liabilities(List.of(), moved, List.of());
    Stream.of(GrossOrNet.values())
        .forEach(side -> positions.liabilitiesAfter(side, List.of(moved.rise())));
  }

  private List<Figure> debt(Set<RiskClass> kinds) {
    return kinds.stream().filter(assets::holds).map(assets::value).toList();
  }

  private List<Figure> debtLosses(Set<RiskClass> kinds) {
    return breakdown.figures().inputsOf(assets.spread()).stream()
        .filter(id -> kinds.contains(Names.parse(RiskClass.class, id.key("risk-class"))))
        .map(breakdown::need)
        .toList();
  }

  private void whole(
      Scenario scenario,
      Derivative.Stress stress,
      Figure loss,
      List<Figure> direct,
      List<Figure> directLosses,
      LinkedShocks.Moved moved) {
    List<Figure> held = new ArrayList<>(direct);
    List<Figure> losses = new ArrayList<>(directLosses);
    new Hedges(basis.valuation(), stress, "").addTo(held, losses);
    ShockedValues values = new ShockedValues(breakdown, Names.of(scenario));
    values.assets(held, losses, moved);
    List<Group> groups = responding(scenario, loss, stress);
    values.liabilities(groups, moved, List.of());
    after(values, Names.of(scenario), scenario, groups, moved, side -> List.of());
  }

  private List<Group> responding(Scenario scenario, Figure loss, Derivative.Stress stress) {
    return responses.groups(
        scenario,
        new Hedges(basis.valuation(), stress, "")
            .after(loss).stream().anyMatch(each -> each.value() != 0));
  }

  private void after(
      ShockedValues values,
      String charge,
      Scenario scenario,
      List<Group> groups,
      LinkedShocks.Moved moved,
      Function<GrossOrNet, List<Figure>> more) {
    for (GrossOrNet side : GrossOrNet.values()) {
      if (isWorkedOut(side, charge)) {
        GrossOrNet from = repeatsGross(id(side, charge)) ? GrossOrNet.GROSS : side;
        values.liabilitiesAfter(
            side,
            Stream.concat(
                    groups.stream().map(group -> responses.of(group, scenario, from)),
                    Stream.of(Derivation.sum("", more.apply(from)), moved.rise()))
                .toList());
      }
    }
  }
}
