package dev.ballast.close;

import dev.ballast.capital.RiskMargin;
import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.capital.scr.AssetsBehind;
import dev.ballast.facts.BasisRows;
import dev.ballast.facts.CarriedMeasure;
import dev.ballast.facts.CessionData;
import dev.ballast.facts.DebtIssue;
import dev.ballast.facts.GroupData;
import dev.ballast.facts.RunOff;
import dev.ballast.facts.TransitionalApproval;
import dev.ballast.facts.VaScope;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Scope;
import dev.ballast.ids.CurveIds;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.PositionIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Bases;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Cession;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.model.Permission;
import dev.ballast.model.Scenario;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.Part;
import dev.ballast.valuation.Projections;
import dev.ballast.valuation.Recoverables;
import dev.ballast.valuation.Valuation;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Describes a case's liabilities to the rules that raise findings. */
final class LiabilityReview {
  private final CloseContext context;
  private final Liabilities liabilities;
  private final Recoverables recoverables;
  private final AssetsBehind behind;

  LiabilityReview(Valuation valuation) {
    this.context = valuation.context();
    this.liabilities = valuation.liabilities();
    this.recoverables = new Recoverables(Basis.withoutVa(valuation));
    this.behind = new AssetsBehind(context);
  }

  /** The facts from which the rules decide whether a simplification was used. */
  List<Object> simplified() {
    List<Object> facts =
        new ArrayList<>(liabilities.stated().stream().map(this::describe).toList());
    recoverables.cessions().items().forEach(cession -> facts.add(describe(cession)));
    if (context.figures().isCalculated(PositionIds.RISK_MARGIN.of())
        && !RiskMargin.isProjected(context)) {
      facts.add(new RunOff());
    }
    measure(
            CarriedMeasure.Kind.TRANSITIONAL,
            Permission.TRANSITIONAL_APPROVED,
            any(group -> group.transitional() != 0)
                || context
                        .figures()
                        .givenValue(PositionIds.TRANSITIONAL.of(Scope.WITH_VA))
                        .orElse(0.0)
                    != 0)
        .ifPresent(facts::add);
    measure(
            CarriedMeasure.Kind.MATCHING_ADJUSTMENT,
            Permission.MATCHING_ADJUSTMENT_APPROVED,
            any(group -> group.matchingAdjustment() != 0))
        .ifPresent(facts::add);
    measure(
            CarriedMeasure.Kind.ANCILLARY_FUNDS,
            Permission.ANCILLARY_FUNDS_APPROVED,
            Stream.of(Item.ANCILLARY_TIER_2, Item.ANCILLARY_TIER_3)
                .anyMatch(item -> context.subject().item(item).orElse(0.0) > 0))
        .ifPresent(facts::add);
    if (any(group -> group.transitional() != 0)) {
      context
          .byNow(Permission.TRANSITIONAL_APPROVED)
          .map(TransitionalApproval::new)
          .ifPresent(facts::add);
    }
    return facts;
  }

  List<VaScope> scopes() {
    return context
        .subject()
        .groups()
        .where(group -> group.matchingAdjustment() == 0)
        .by(Group::currency)
        .entrySet()
        .stream()
        .map(
            entry ->
                new VaScope(
                    entry.getKey(),
                    entry.getValue().where(Group::va).map(Group::name).items(),
                    entry.getValue().where(group -> !group.va()).map(Group::name).items()))
        .toList();
  }

  List<BasisRows> basisRows() {
    List<BasisRows> facts = new ArrayList<>();
    Projections gross = liabilities.gross();
    for (Group group : liabilities.stated()) {
      for (String basis : gross.bases(group, Scenario.BASE)) {
        if (!basis.isEmpty()) {
          List<String> unmatched =
              Arrays.stream(Scenario.values())
                  .filter(
                      scenario ->
                          !basis.equals(Bases.NOTIONAL_VA)
                              && gross.has(group, "", scenario)
                              && !gross.bases(group, scenario).contains(basis))
                  .map(Names::of)
                  .toList();
          facts.add(
              new BasisRows(
                  group.name(),
                  basis,
                  gross.benefits(group, ""),
                  gross.benefits(group, basis),
                  unmatched));
        }
      }
    }
    return facts;
  }

  List<DebtIssue> debts() {
    return context.subject().rows(CaseTable.DEBT).items().stream()
        .filter(debt -> debt.tier() != SubordinatedDebt.Tier.NONE)
        .map(
            debt ->
                new DebtIssue(
                    debt.id(),
                    Names.of(debt.tier()),
                    debt.undated(),
                    debt.issued() == null
                        ? -1
                        : (int) ChronoUnit.YEARS.between(debt.issued(), debt.terms().maturity())))
        .toList();
  }

  private Optional<CarriedMeasure> measure(
      CarriedMeasure.Kind kind, Permission approval, boolean used) {
    return used
        ? Optional.of(
            new CarriedMeasure(
                kind,
                context.byNow(approval).isPresent(),
                context.subject().date(),
                approval.key()))
        : Optional.empty();
  }

  private boolean any(Predicate<Group> test) {
    return liabilities.stated().stream().anyMatch(test);
  }

  private GroupData describe(Group group) {
    boolean modelled = liabilities.model().covers(group);
    boolean discretionary =
        !modelled
            && liabilities.gross().has(group, "", Scenario.BASE)
            && liabilities.gross().hasDiscretionary(group);
    boolean lifeCalculated = group.line().kind() == Line.Kind.LIFE && isCalculated(ScrIds.LIFE);
    List<String> missing =
        Scenario.lifeStresses().stream()
            .filter(
                scenario ->
                    lifeCalculated
                        && !liabilities.has(group, scenario)
                        && isCalculated(
                            ScrIds.LIFE_RISK, GrossOrNet.GROSS.key(), Names.of(scenario)))
            .map(Names::of)
            .toList();
    return new GroupData(
        group.name(),
        group.line(),
        discretionary,
        missing,
        modelled || followsCurve(group),
        modelled || followsMarkets(group));
  }

  private boolean followsCurve(Group group) {
    List<String> needed = new ArrayList<>(List.of(Bases.WITH_VA, Bases.WITHOUT_VA));
    if (context
        .figures()
        .isCalculated(VaIds.GROUP_AT_NOTIONAL_VA.of(group.currency(), group.name()))) {
      needed.add(Bases.NOTIONAL_VA);
    }
    if (context
        .figures()
        .isCalculated(
            CurveIds.BASIC.of(
                Scope.SHARED.in(Scope.Position.WITHOUT_PHASE_IN), group.currency()))) {
      needed.addAll(
          List.of(
              Bases.WITHOUT_PHASE_IN + Bases.WITH_VA, Bases.WITHOUT_PHASE_IN + Bases.WITHOUT_VA));
    }
    return liabilities.gross().bases(group, Scenario.BASE).containsAll(needed)
        || !isCalculated(LiabilityIds.GROUP_VALUE, Names.of(Part.GUARANTEED), group.name());
  }

  /** Whether the group has values for every market scenario that affects its backing assets. */
  private boolean followsMarkets(Group group) {
    if (!isCalculated(ScrIds.MARKET) || context.holdings().isAbsent()) {
      return !isCalculated(ScrIds.MARKET);
    }
    Set<Scenario> shocks = behind.shocks(group);
    if (liabilities.has(group, Scenario.EQUITY)) {
      shocks.removeAll(Set.of(Scenario.EQUITY_TYPE_1, Scenario.EQUITY_TYPE_2));
    }
    return shocks.stream().allMatch(scenario -> liabilities.has(group, scenario));
  }

  private CessionData describe(Cession cession) {
    Group group = recoverables.group(cession);
    boolean stressed =
        !recoverables.isDormant(cession)
            && (group.line().kind() == Line.Kind.LIFE
                || isCalculated(UnderwritingIds.SLT, GrossOrNet.GROSS.key()));
    return new CessionData(
        cession.group(),
        cession.reinsurer(),
        Scenario.stressesOf(group.line().kind()).stream()
            .filter(
                scenario ->
                    stressed
                        && liabilities.has(group, scenario)
                        && !recoverables.responds(cession, scenario))
            .map(Names::of)
            .toList());
  }

  private boolean isCalculated(FigureKind kind, String... keys) {
    return Stream.of(Scope.WITH_VA, Scope.WITHOUT_VA)
        .anyMatch(scope -> context.figures().isCalculated(kind.of(scope, keys)));
  }
}
