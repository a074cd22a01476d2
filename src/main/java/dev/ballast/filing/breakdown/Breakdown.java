package dev.ballast.filing.breakdown;

import dev.ballast.capital.scr.AssetRisks;
import dev.ballast.capital.scr.Responses;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Memo;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.PositionIds;
import dev.ballast.model.Bases;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.model.TemplateSet;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Recoverables;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The figures that only the templates need. They break down what the close has calculated, so
 * nothing depends on them and none can be given. A figure is left out if a given figure replaced
 * the parts that it needs.
 */
public final class Breakdown {
  private final Basis basis;
  private final Figures figures;
  private final SortedSet<String> nil = new TreeSet<>();

  private final Map<String, String> particulars = new HashMap<>();
  private final Memo<CaseTable<CashFlow>, Rows<CashFlow>> baseFlows = new Memo<>();

  private Breakdown(Basis withVa) {
    this.basis = withVa;
    this.figures = withVa.context().figures();
  }

  /** Adds these figures to a finished close. */
  public static Breakdown addTo(Basis withVa, AssetRisks assets) {
    Breakdown breakdown = new Breakdown(withVa);
    new ProvisionsByLine(breakdown, new RiskMarginShares(breakdown)).add();
    new CashFlowYears(breakdown).add();
    new VaBusiness(breakdown).add();
    new BalanceSheetItems(breakdown).add();
    new Accounts(breakdown).add();
    new RequirementItems(breakdown).add();
    new MarketShocks(breakdown, assets).add();
    new LifeShocks(breakdown).add();
    Case subject = withVa.context().subject();
    if (subject.filing().setAt(subject.date()) == TemplateSet.ANNUAL) {
      breakdown.addAnnual(assets);
    }
    return breakdown;
  }

  /** No other set shows these, so its close is spared the work. */
  private void addAnnual(AssetRisks assets) {
    if (knowsGroups()) {
      new NonLifeFlows(this).add();
      new ProvisionsByCountry(this).add();
      attempt(new LiabilitiesByCurrency(this)::add);
      new TransitionalBusiness(this).add();
    }
    new OperationalSteps(this).add();
    new Counterparties(this, assets).add();
    new UnderwritingItems(this).add();
    new NonLifeCatastrophes(this).add();
    new AccidentsAndPandemic(this).add();
  }

  /** The ids, or id prefixes, that are nil because the undertaking holds nothing of that kind. */
  public List<String> nil() {
    return List.copyOf(nil);
  }

  /** The names and lists that go with these figures, by their names in the cell maps. */
  public Map<String, String> particulars() {
    return Map.copyOf(particulars);
  }

  void say(String particular, String text) {
    particulars.put(particular, text);
  }

  /** The value of a parameter of the law. It is unknown unless the figure's rules used it. */
  <T> T parameter(Figure figure, String name, Class<T> type) {
    if (!figure.parameters().contains(name)) {
      throw unknown("the parameter " + name);
    }
    CloseContext context = basis.context();
    return type.cast(context.rules().regime().parameter(name).at(context.subject().date()).value());
  }

  static Grounds byParameter(String name) {
    return new Grounds(List.of(), List.of(name), List.of(), List.of());
  }

  /** The basis with the VA and every other measure. */
  Basis basis() {
    return basis;
  }

  Figures figures() {
    return figures;
  }

  FigureId id(FigureKind kind, String... keys) {
    return basis.id(kind, keys);
  }

  /**
   * A figure that the close already has. If it is absent this throws a refusal, which {@link
   * #attempt} catches so that the dependent figure is left out.
   */
  Figure need(FigureId id) {
    return figures.known(id).orElseThrow(() -> unknown(id.toString()));
  }

  /** Like {@link #need}, for a figure on this basis. */
  Figure own(FigureKind kind, String... keys) {
    return need(id(kind, keys));
  }

  boolean has(FigureId id) {
    return figures.known(id).isPresent();
  }

  boolean isCalculated(FigureKind kind, String... keys) {
    return figures.isCalculated(id(kind, keys));
  }

  /** Whether this figure depends, at any depth, on a given figure that passes the test. */
  boolean restsOnGiven(Figure figure, Predicate<FigureId> test) {
    if (figures.givenUsed().keySet().stream().noneMatch(test)) {
      return false;
    }
    Set<FigureId> seen = new HashSet<>();
    Deque<Figure> open = new ArrayDeque<>(List.of(figure));
    while (!open.isEmpty()) {
      Figure next = open.pop();
      if (next.isGiven() && test.test(figures.idOf(next))) {
        return true;
      }
      figures.inputsOf(next).stream()
          .filter(seen::add)
          .forEach(id -> figures.known(id).ifPresent(open::push));
    }
    return false;
  }

  Figure figure(FigureId id, Supplier<Derivation> work) {
    return figures.get(id.fixed(), work);
  }

  /** Adds the figure, unless something that it needs is unknown. */
  void put(FigureId id, Supplier<Derivation> work) {
    attempt(() -> figure(id, work));
  }

  /**
   * Adds the figure if the undertaking holds anything of that kind, and otherwise marks it as nil.
   */
  void put(FigureId id, boolean held, Supplier<Derivation> work) {
    if (held) {
      put(id, work);
    } else {
      nil(id);
    }
  }

  void attempt(Runnable work) {
    try {
      work.run();
    } catch (Refusal refusal) {
      if (refusal.isRuleFault()) {
        throw refusal;
      }
    }
  }

  void nil(FigureId id) {
    nil.add(id.toString());
  }

  /** The sum of one figure for each of these groups. */
  Derivation sum(String what, Rows<Group> groups, Function<Group, Figure> term) {
    return Derivation.sum(what, groups.map(term).items()).citing(groups.citation());
  }

  Figure bestEstimate(Group group) {
    return own(LiabilityIds.GROUP_BEST_ESTIMATE, group.name());
  }

  Derivation afterTransitional(Rows<Group> groups) {
    return Responses.plus(
        sum("", groups, this::bestEstimate),
        List.of(basis.context().total("", groups, Group::currency, group -> -group.transitional())),
        "sum of the groups' best estimates - any transitional deduction");
  }

  /** A figure of each treaty on these groups. */
  List<Figure> ofTreaties(FigureKind kind, Collection<Group> groups) {
    Recoverables recoverables = new Recoverables(basis);
    return groups.stream()
        .flatMap(group -> recoverables.cessions(group).stream())
        .map(cession -> own(kind, cession.group(), cession.reinsurer()))
        .toList();
  }

  /**
   * Whether the technical provisions were calculated from the groups' best estimates, rather than
   * given.
   */
  boolean knowsGroups() {
    return isCalculated(LiabilityIds.BEST_ESTIMATE)
        && isCalculated(PositionIds.TECHNICAL_PROVISIONS);
  }

  /** The base cash flows of this basis. */
  Rows<CashFlow> baseFlows(CaseTable<CashFlow> table) {
    return baseFlows.get(
        table,
        () ->
            basis
                .context()
                .subject()
                .rows(table)
                .where(
                    flow ->
                        flow.scenario() == Scenario.BASE
                            && (flow.basis().isEmpty() || flow.basis().equals(Bases.WITH_VA))));
  }

  static Refusal unknown(String what) {
    return new Refusal("The close does not have " + what + ".");
  }
}
