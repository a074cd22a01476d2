package dev.ballast.valuation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.ballast.figure.Figure;
import dev.ballast.figure.Memo;
import dev.ballast.model.Bases;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table of cash flows, gross or ceded, as one projection for each group, scenario and basis. */
public final class Projections {
  private final Inputs inputs;
  private final CaseTable<CashFlow> table;
  private final Map<Key, Rows<CashFlow>> rows;
  private final Map<Key, Set<String>> bases = new HashMap<>();
  private final Memo<List<Object>, Flows> flows = new Memo<>();

  private record Key(String group, String reinsurer, Scenario scenario) {}

  /** A projection, and the leaf that cites its rows. */
  public record Flows(Projection projection, Figure figure) {}

  Projections(Inputs inputs, CaseTable<CashFlow> table) {
    this.inputs = inputs;
    this.table = table;
    this.rows =
        inputs
            .subject()
            .rows(table)
            .by(flow -> new Key(flow.group(), flow.reinsurer(), flow.scenario()));
    rows.forEach(
        (key, part) ->
            bases.put(
                key,
                part.items().stream()
                    .map(CashFlow::basis)
                    .collect(Collectors.toCollection(TreeSet::new))));
  }

  /** The reinsurer is empty for gross cash flows. */
  public boolean has(Group group, String reinsurer, Scenario scenario) {
    return rows.containsKey(new Key(group.name(), reinsurer, scenario));
  }

  /** The bases that have rows of their own, and an empty name if any row is for all. */
  public Set<String> bases(Group group, Scenario scenario) {
    return bases(group, "", scenario);
  }

  public Set<String> bases(Group group, String reinsurer, Scenario scenario) {
    return bases.getOrDefault(new Key(group.name(), reinsurer, scenario), Set.of());
  }

  /** The undiscounted base benefits of the rows that name this basis, or none if it is empty. */
  public double benefits(Group group, String basis) {
    return base(group)
        .filter(flow -> flow.basis().equals(basis))
        .mapToDouble(CashFlow::benefits)
        .sum();
  }

  public boolean hasDiscretionary(Group group) {
    return base(group).anyMatch(flow -> flow.discretionary() != 0);
  }

  private Stream<CashFlow> base(Group group) {
    return Stream.ofNullable(rows.get(new Key(group.name(), "", Scenario.BASE)))
        .flatMap(found -> found.items().stream());
  }

  /** The rows for every basis, with those for this one. */
  public Flows of(Group group, String reinsurer, Scenario scenario, String basis) {
    Key key = new Key(group.name(), reinsurer, scenario);
    Set<String> known = bases.getOrDefault(key, Set.of());
    // Without rows of its own, a derived curve takes those of the basis that it comes from.
    String own =
        Stream.of(
                basis,
                Bases.withMeasures(basis),
                basis.equals(Bases.NOTIONAL_VA) ? Bases.WITHOUT_VA : basis)
            .filter(known::contains)
            .findFirst()
            .orElse("");
    if (!known.contains(own)) {
      throw inputs
          .figures()
          .lacking(
              Location.of(inputs.subject().rows(table).source().file()),
              "there are no %s cash flows for %s%s. Add them."
                  .formatted(
                      Names.of(scenario),
                      group.name(),
                      known.isEmpty() ? "" : " on the basis " + basis));
    }
    return flows.get(
        List.of(key, own),
        () -> {
          Rows<CashFlow> all = requireNonNull(rows.get(key));
          Rows<CashFlow> counted =
              known.size() == 1
                  ? all
                  : all.where(flow -> flow.basis().isEmpty() || flow.basis().equals(own));
          String id =
              Stream.of(table.name(), own, Names.of(scenario), group.name(), reinsurer)
                  .filter(part -> !part.isEmpty())
                  .collect(joining("."));
          return new Flows(
              new Projection(counted.items()),
              inputs
                  .figures()
                  .fixed(
                      id,
                      () ->
                          inputs.total(
                              "undiscounted benefits + discretionary + expenses - premiums",
                              counted,
                              flow -> group.currency(),
                              flow ->
                                  flow.benefits()
                                      + flow.discretionary()
                                      + flow.expenses()
                                      - flow.premiums())));
        });
  }
}
