package dev.ballast.filing.breakdown;

import dev.ballast.capital.scr.AssetRisks;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Figures;
import dev.ballast.model.Bases;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.Recoverables;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * The figures that the templates show beside the position. They only take apart what the close has
 * worked out, so nothing rests on them and none can be given. One whose parts are cut off by a
 * given figure is left out.
 */
public final class Breakdown {
  private final Basis basis;
  private final Figures figures;
  private final SortedSet<String> nil = new TreeSet<>();

  private Breakdown(Basis withVa) {
    this.basis = withVa;
    this.figures = withVa.context().figures();
  }

  /** Adds them to a finished close, and gives the starts of the ids that stand for nothing held. */
  public static List<String> addTo(Basis withVa, AssetRisks assets) {
    Breakdown breakdown = new Breakdown(withVa);
    new ProvisionsByLine(breakdown, new RiskMarginShares(breakdown)).add();
    new CashFlowYears(breakdown).add();
    new VaBusiness(breakdown).add();
    new BalanceSheetItems(breakdown).add();
    new RequirementItems(breakdown).add();
    new MarketShocks(breakdown, assets).add();
    new LifeShocks(breakdown).add();
    return List.copyOf(breakdown.nil);
  }

  /** The basis with every measure. */
  Basis basis() {
    return basis;
  }

  Figures figures() {
    return figures;
  }

  /** A figure that the close has already. The refusal only ever leaves another one out. */
  Figure need(String id) {
    return figures.known(id).orElseThrow(() -> unknown(id));
  }

  /** The same, on this basis. */
  Figure own(String name) {
    return need(basis.id(name));
  }

  boolean has(String name) {
    return figures.known(basis.id(name)).isPresent();
  }

  boolean isCalculated(String name) {
    return figures.isCalculated(basis.id(name));
  }

  /** Whether a given figure with a matching id lies anywhere behind this one. */
  boolean restsOnGiven(Figure figure, Pattern ids) {
    if (figures.givenUsed().keySet().stream().noneMatch(ids.asPredicate())) {
      return false;
    }
    Set<String> seen = new HashSet<>();
    Deque<Figure> open = new ArrayDeque<>(List.of(figure));
    while (!open.isEmpty()) {
      Figure next = open.pop();
      if (next.isGiven() && ids.matcher(next.id()).find()) {
        return true;
      }
      next.inputs().stream()
          .filter(seen::add)
          .forEach(id -> figures.known(id).ifPresent(open::push));
    }
    return false;
  }

  Figure figure(String name, Supplier<Derivation> work) {
    return figures.fixed(basis.id(name), work);
  }

  /** The figure of that name on this basis, unless something that it needs is unknown. */
  void put(String name, Supplier<Derivation> work) {
    attempt(() -> figure(name, work));
  }

  /** The same, but nil where there is nothing to count. */
  void put(String name, boolean held, Supplier<Derivation> work) {
    if (held) {
      put(name, work);
    } else {
      nil(name);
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

  void nil(String name) {
    nil.add(basis.id(name));
  }

  void nilOnEveryBasis(String id) {
    nil.add(id);
  }

  /** The sum of one figure for each of these groups. */
  Derivation sum(String what, Rows<Group> groups, Function<Group, Figure> term) {
    return Derivation.sum(what, groups.map(term).items()).citing(groups.citation());
  }

  Figure bestEstimate(Group group) {
    return own("best-estimate." + group.name());
  }

  /** A figure of each treaty on these groups, such as {@code recoverables}. */
  List<Figure> ofTreaties(String name, Collection<Group> groups) {
    Recoverables recoverables = new Recoverables(basis);
    return groups.stream()
        .flatMap(group -> recoverables.cessions(group).stream())
        .map(cession -> own(name + "." + cession.group() + "." + cession.reinsurer()))
        .toList();
  }

  /** Whether the groups' best estimates are what the technical provisions rest on. */
  boolean knowsGroups() {
    return isCalculated("best-estimate") && isCalculated("technical-provisions");
  }

  /** The base cash flows of this basis. */
  Rows<CashFlow> baseFlows(CaseTable<CashFlow> table) {
    return basis
        .context()
        .subject()
        .rows(table)
        .where(
            flow ->
                flow.scenario() == Scenario.BASE
                    && (flow.basis().isEmpty() || flow.basis().equals(Bases.WITH_VA)));
  }

  static Refusal unknown(String what) {
    return new Refusal("The close does not have " + what + ".");
  }
}
