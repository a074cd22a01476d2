package dev.ballast.valuation;

import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Memo;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.model.Bases;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Provision;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** A table of cash flows, gross or ceded, as one projection for each group, scenario and basis. */
public final class Projections {
  private static final Rows.View<CashFlow, Map<Key, Rows<CashFlow>>> BY_KEY =
      new Rows.View<>(
          rows -> rows.by(flow -> new Key(flow.group(), flow.reinsurer(), flow.scenario())));
  private static final Rows.View<CashFlow, BasisRows> BY_BASIS = new Rows.View<>(BasisRows::new);

  private static final Rows.View<CashFlow, Optional<Projection>> CLAIMS =
      new Rows.View<>(
          rows ->
              rows.items().stream().anyMatch(flow -> flow.provision() == null)
                  ? Optional.empty()
                  : Optional.of(
                      new Projection(
                          rows.where(flow -> flow.provision() == Provision.CLAIMS).items())));

  private final CloseContext context;
  private final CaseTable<CashFlow> table;
  private final Map<Key, Rows<CashFlow>> rows;
  private final Memo<List<Object>, Flows> flows = new Memo<>();

  /**
   * Has its own equals and hashCode because it is compared for every row, and a record's generated
   * ones are slow.
   */
  private record Key(String group, String reinsurer, Scenario scenario) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key
          && scenario == key.scenario
          && group.equals(key.group)
          && reinsurer.equals(key.reinsurer);
    }

    @Override
    public int hashCode() {
      return Objects.hash(group, reinsurer, scenario);
    }
  }

  /** A projection, with its rows and the input figure that cites them. */
  public record Flows(Projection projection, Rows<CashFlow> rows, Figure figure) {
    /**
     * The projection of the claims provision alone; empty if the rows do not name their provision.
     */
    public Optional<Projection> claims() {
      return rows.view(CLAIMS);
    }
  }

  Projections(CloseContext context, CaseTable<CashFlow> table) {
    this.context = context;
    this.table = table;
    this.rows = context.subject().rows(table).view(BY_KEY);
  }

  /**
   * Whether there are cash flows for this group and scenario. Pass an empty reinsurer for gross
   * cash flows.
   */
  public boolean has(Group group, String reinsurer, Scenario scenario) {
    return rows.containsKey(new Key(group.name(), reinsurer, scenario));
  }

  /**
   * The bases named in the group's rows. The empty name stands for rows that apply to every basis.
   */
  public Set<String> bases(Group group, Scenario scenario) {
    return bases(group, "", scenario);
  }

  public Set<String> bases(Group group, String reinsurer, Scenario scenario) {
    return find(group, reinsurer, scenario).map(BasisRows::bases).orElse(Set.of());
  }

  /**
   * The undiscounted base benefits of the rows that name this basis. An empty name selects the rows
   * that name no basis.
   */
  public double benefits(Group group, String basis) {
    return find(group, "", Scenario.BASE).map(base -> base.benefits(basis)).orElse(0.0);
  }

  public boolean hasDiscretionary(Group group) {
    return find(group, "", Scenario.BASE).filter(BasisRows::hasDiscretionary).isPresent();
  }

  /** The base-scenario rows that apply to a basis; empty if the group has no base rows at all. */
  public Optional<Rows<CashFlow>> baseRows(Group group, String reinsurer, String basis) {
    return find(group, reinsurer, Scenario.BASE).map(base -> base.on(basis).rows());
  }

  /**
   * The cash flows that apply to this basis: the rows that name it, and those that name no basis.
   */
  public Flows of(Group group, String reinsurer, Scenario scenario, String basis) {
    Set<String> known = bases(group, reinsurer, scenario);
    String own = Bases.standingFor(basis, known);
    if (!known.contains(own)) {
      throw context
          .figures()
          .lacking(
              Location.of(context.subject().rows(table).source().file()),
              "there are no %s cash flows for %s%s. Add them."
                  .formatted(
                      Names.of(scenario),
                      group.name(),
                      known.isEmpty() ? "" : " on the basis " + basis));
    }
    return flows.get(
        List.of(group.name(), reinsurer, scenario, own),
        () -> {
          BasisRows.Counted counted = find(group, reinsurer, scenario).orElseThrow().on(own);
          FigureId id =
              LiabilityIds.CASH_FLOWS.of(
                  table.name(), own, Names.of(scenario), group.name(), reinsurer);
          return new Flows(
              counted.projection(),
              counted.rows(),
              context
                  .figures()
                  .get(
                      id,
                      () ->
                          context.total(
                              "undiscounted benefits + discretionary + expenses - premiums",
                              counted.rows(),
                              Map.of(group.currency(), counted.total()))));
        });
  }

  private Optional<BasisRows> find(Group group, String reinsurer, Scenario scenario) {
    return Optional.ofNullable(rows.get(new Key(group.name(), reinsurer, scenario)))
        .map(found -> found.view(BY_BASIS));
  }
}
