package dev.ballast.analysis.whatif;

import dev.ballast.analysis.Volumes;
import dev.ballast.close.Close;
import dev.ballast.figure.Memo;
import dev.ballast.input.AddedRows;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.CatastropheTreaty;
import dev.ballast.model.Cession;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Problems;
import dev.ballast.model.Rows;
import dev.ballast.table.Spelling;
import dev.ballast.table.Yaml;
import dev.ballast.valuation.Recoverables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** The new quota shares of one what-if, with their price and the net volumes that they lower. */
final class QuotaShares {
  private static final String PRICE = "price";

  private final Close close;
  private final Case base;
  private final Dealings dealings;
  private final Problems problems;
  private final Supplier<Existing> existing = Memo.once(this::existing);

  /** What is left of each group's net business. */
  private final Map<String, Double> retained = new HashMap<>();

  /** The case's groups and treaties by the group's name, and the groups that cede by cash flows. */
  private record Existing(
      Map<String, Rows<Group>> groups, Map<String, Rows<Cession>> treaties, Set<String> ceding) {}

  QuotaShares(Close close, Dealings dealings, Problems problems) {
    this.close = close;
    this.base = close.context().subject();
    this.dealings = dealings;
    this.problems = problems;
  }

  /** Returns whether the what-if has any reinsurance. */
  boolean read(Yaml shares, Yaml catastropheCovers, Case.Builder changed) {
    AddedRows rows = new AddedRows(base, problems);
    Rows<Cession> treaties = rows.reinsurance(shares, PRICE);
    Rows<CatastropheTreaty> covers = rows.catastropheTreaties(catastropheCovers);
    List<Yaml> entries = shares.items();
    for (int i = 0; i < treaties.size(); i++) {
      cede(treaties.get(i), entries.get(i), covers.isEmpty());
    }
    if (!treaties.isEmpty()) {
      changed.rows(CaseTable.REINSURANCE, base.rows(CaseTable.REINSURANCE).plus(treaties));
      lowerVolumes(changed);
    }
    if (!covers.isEmpty()) {
      changed.rows(
          CaseTable.CATASTROPHE_REINSURANCE,
          base.rows(CaseTable.CATASTROPHE_REINSURANCE).plus(covers));
      dealings.add("Cede", "Catastrophe cover, whose premium is not counted", 0);
    }
    return !treaties.isEmpty() || !covers.isEmpty();
  }

  /** Unless it has a price, the treaty costs the best estimate that it takes over. */
  private void cede(Cession treaty, Yaml row, boolean withoutCatastrophes) {
    Rows<Group> named = existing.get().groups().get(treaty.group());
    if (named == null) {
      row.get("group")
          .reject(
              "'"
                  + treaty.group()
                  + "' is not in the liabilities table. "
                  + Names.hint(treaty.group(), base.groups().map(Group::name).items()));
      return;
    }
    Rows<Cession> others = existing.get().treaties().get(treaty.group());
    double unceded = others == null ? 1 : 1 - others.sum(Cession::share);
    if (!(treaty.share() > 0)
        || Numbers.round(
                retained.merge(
                    treaty.group(),
                    1 - treaty.share() / unceded,
                    (before, now) -> before + now - 1),
                9)
            < 0) {
      row.get("share")
          .reject(
              "give a share above 0, of at most what the group has not ceded yet. Write 0.3 or"
                  + " 30%.");
      return;
    }
    Group group = named.get(0);
    double price =
        row.get(PRICE)
            .as(Spelling::amount)
            .orElseGet(
                () ->
                    treaty.share()
                        * (close.withVa().guaranteed(group).value() - projected(group) / unceded));
    dealings.add(
        "Cede",
        "%s of %s to %s"
            .formatted(Numbers.percent(treaty.share()), group.name(), treaty.reinsurer()),
        -price);
    if (existing.get().ceding().contains(group.name())) {
      dealings.warn(
          "other-treaties-scaled",
          "The other treaties of %s are taken to cover only what is retained, so their cash flows fall in proportion. The price allows for that, unless it is stated."
              .formatted(group.name()));
    }
    if (group.line().isNonLife() && withoutCatastrophes) {
      dealings.warn(
          "catastrophes-not-ceded",
          "The quota share of %s lowers its net premiums and provisions, but not its catastrophe or lapse risk. Add the treaty under catastrophe-reinsurance too, if it covers catastrophes."
              .formatted(group.name()));
    }
  }

  private Existing existing() {
    return new Existing(
        base.groups().by(Group::name),
        base.rows(CaseTable.REINSURANCE).by(Cession::group),
        base.rows(CaseTable.CEDED).by(CashFlow::group).keySet());
  }

  /** The value of what a group cedes by cash flows, and not by a share. */
  private double projected(Group group) {
    Recoverables recoverables = new Recoverables(close.withVa());
    return recoverables.cessions(group).stream()
        .filter(cession -> cession.share() == 0)
        .mapToDouble(cession -> recoverables.beforeDefault(cession).value())
        .sum();
  }

  /** The tables state capital at risk, premiums and volumes net of reinsurance. */
  private void lowerVolumes(Case.Builder changed) {
    changed.groups(
        base.groups()
            .map(
                group ->
                    group
                        .withCapitalAtRisk(group.capitalAtRisk() * retained(group))
                        .withWrittenPremium(group.writtenPremium() * retained(group))));
    changed.rows(
        CaseTable.CEDED,
        base.rows(CaseTable.CEDED).map(flow -> flow.times(retained(flow.group()))));
    changed.rows(
        CaseTable.PREMIUM_RESERVE,
        base.rows(CaseTable.PREMIUM_RESERVE)
            .map(
                row -> {
                  Rows<Group> groups = base.groups().where(group -> group.line() == row.line());
                  double premiums =
                      retained(
                          groups,
                          group ->
                              close.context().converted(group.writtenPremium(), group.currency()));
                  return Volumes.scaled(
                      row,
                      premiums,
                      premiums,
                      retained(groups, group -> close.withVa().guaranteed(group).value()));
                }));
  }

  private double retained(Group group) {
    return retained(group.name());
  }

  private double retained(String group) {
    return Math.max(retained.getOrDefault(group, 1.0), 0);
  }

  private double retained(Rows<Group> groups, ToDoubleFunction<Group> size) {
    if (groups.items().stream().noneMatch(group -> retained.containsKey(group.name()))) {
      return 1;
    }
    ToDoubleFunction<Group> weight = group -> Math.max(size.applyAsDouble(group), 1);
    return groups.sum(group -> weight.applyAsDouble(group) * retained(group)) / groups.sum(weight);
  }
}
