package dev.ballast.valuation;

import static java.util.Objects.requireNonNull;

import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Memo;
import dev.ballast.figure.Unit;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.model.Bases;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The homogeneous risk groups, and where each one's values come from: its cash flows, or the
 * undertaking's model.
 */
public final class Liabilities {
  private static final Rows.View<Group, Map<String, Rows<Group>>> BY_NAME =
      new Rows.View<>(groups -> groups.by(Group::name));
  private static final Rows.View<Group, Map<String, Rows<Group>>> BY_CURRENCY =
      new Rows.View<>(groups -> groups.by(Group::currency));

  private final CloseContext context;
  private final Projections gross;
  private final Projections ceded;
  private final ModelRuns model;
  private final Memo<Scenario, List<Group>> exposed = new Memo<>();

  public Liabilities(CloseContext context) {
    this(context, Set.of());
  }

  /**
   * The groups named in {@code forModel} are valued by the model, even if it has no results for
   * them yet.
   */
  public Liabilities(CloseContext context, Set<String> forModel) {
    this.context = context;
    this.gross = new Projections(context, CaseTable.CASH_FLOWS);
    this.ceded = new Projections(context, CaseTable.CEDED);
    this.model = new ModelRuns(context, forModel);
  }

  public boolean isAbsent() {
    return stated().isEmpty();
  }

  /**
   * The groups, possibly none. Unlike {@link #groups()}, this does not refuse a case without the
   * table.
   */
  public List<Group> stated() {
    return context.subject().groups().items();
  }

  public List<Group> groups() {
    return table().items();
  }

  /** The row of the group with this name, which must be in the table. */
  public Rows<Group> row(String name) {
    return requireNonNull(table().view(BY_NAME).get(name), name);
  }

  public List<Group> groups(Predicate<Group> test) {
    return groups().stream().filter(test).toList();
  }

  public List<Group> groupsIn(String currency) {
    Rows<Group> rows = table().view(BY_CURRENCY).get(currency);
    return rows == null ? List.of() : rows.items();
  }

  public SortedSet<String> currencies() {
    return new TreeSet<>(table().view(BY_CURRENCY).keySet());
  }

  public ModelRuns model() {
    return model;
  }

  public Projections gross() {
    return gross;
  }

  public Projections ceded() {
    return ceded;
  }

  /**
   * Whether the group has its own value in a scenario. A modelled group needs a result for every
   * scenario that can affect it.
   */
  public boolean has(Group group, Scenario scenario) {
    if (!model.covers(group)) {
      return gross.has(group, "", scenario);
    }
    return switch (scenario) {
      case EQUITY ->
          model.hasResult(group, scenario)
              && !model.hasResult(group, Scenario.EQUITY_TYPE_1)
              && !model.hasResult(group, Scenario.EQUITY_TYPE_2);
      case EQUITY_TYPE_1, EQUITY_TYPE_2 -> !has(group, Scenario.EQUITY);
      default -> !scenario.isLife() || isRun(group, scenario);
    };
  }

  /** The groups that have their own value in a scenario. */
  public List<Group> exposedTo(Scenario scenario) {
    return exposed.get(
        scenario, () -> stated().stream().filter(group -> has(group, scenario)).toList());
  }

  /**
   * Few health products are exposed to every stress. So once a health group has results for some,
   * it needs none for the others.
   */
  private boolean isRun(Group group, Scenario stress) {
    List<Scenario> stresses = Scenario.stressesOf(group.line().kind());
    return stresses.contains(stress)
        && (group.line().kind() == Line.Kind.LIFE
            || model.hasResult(group, stress)
            || stresses.stream().noneMatch(each -> model.hasResult(group, each)));
  }

  /**
   * The groups whose fixed cash flows stand for benefits or charges that would follow the
   * investments.
   */
  public List<Group> sharingInvestments() {
    return stated().stream()
        .filter(
            group ->
                !model.covers(group)
                    && (group.line() == Line.UNIT_LINKED
                        || gross.hasDiscretionary(group)
                        || Stream.of(Scenario.values())
                            .anyMatch(scenario -> scenario.isMarket() && has(group, scenario))))
        .toList();
  }

  /** The base cash flows without VA, for calculations that need only their timing. */
  public Projections.Flows base(Group group) {
    return gross.of(group, "", Scenario.BASE, Bases.WITHOUT_VA);
  }

  /** A part of a group's value, in the reporting currency. */
  public Derivation value(Group group, Scenario scenario, Discounting on, Part part) {
    if (model.covers(group)) {
      return model.value(group, scenario, on, part);
    }
    return value(group, gross.of(group, "", scenario, on.basis()), on, part);
  }

  Derivation value(Group group, Projections.Flows flows, Discounting on, Part part) {
    return Derivation.of(
            context.converted(part.of(flows.projection(), on.curve().curve()), group.currency()),
            Unit.AMOUNT,
            part.formula())
        .from(flows.figure(), on.curve().figure());
  }

  public Figure unitValue(Group group) {
    return cell(LiabilityIds.UNIT_VALUE, "the value of the units", group, Group::unitValue);
  }

  Figure matchingAdjustment(Group group) {
    return cell(
        LiabilityIds.MATCHING_ADJUSTMENT,
        "the matching adjustment's effect, as stated",
        group,
        Group::matchingAdjustment);
  }

  public Figure capitalAtRisk() {
    return total(
        LiabilityIds.STATED_CAPITAL_AT_RISK.of(),
        "capital at risk",
        group -> true,
        Group::capitalAtRisk);
  }

  /** A column of the liabilities table, added up over the groups that pass a test. */
  public Figure total(
      FigureId id, String what, Predicate<Group> test, ToDoubleFunction<Group> amount) {
    return context
        .figures()
        .get(id, () -> context.total(what, table().where(test), Group::currency, amount));
  }

  private Figure cell(FigureKind kind, String what, Group group, ToDoubleFunction<Group> amount) {
    return context
        .figures()
        .get(
            kind.of(group.name()),
            () -> context.total(what, row(group.name()), Group::currency, amount));
  }

  private Rows<Group> table() {
    if (isAbsent()) {
      throw context.lacking(CaseTable.GROUPS);
    }
    return context.subject().groups();
  }
}
