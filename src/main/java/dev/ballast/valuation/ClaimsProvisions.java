package dev.ballast.valuation;

import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.model.Cession;
import dev.ballast.model.Group;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Scenario;
import java.util.List;

/**
 * The part of a non-life best estimate that is for claims which have already happened, on one
 * basis. The rest is the premium provision.
 */
public final class ClaimsProvisions {
  private final Basis basis;
  private final CloseContext context;
  private final Recoverables recoverables;

  public ClaimsProvisions(Basis basis) {
    this.basis = basis;
    this.context = basis.context();
    this.recoverables = new Recoverables(basis);
  }

  /** Whether the group's cash flows, gross and ceded, all name their provision. */
  public boolean isKnown(Group group) {
    return basis.liabilities().gross().has(group, "", Scenario.BASE)
        && flows(group).claims().isPresent()
        && recoverables.cessions(group).stream()
            .allMatch(
                cession ->
                    recoverables.isDormant(cession)
                        || recoverables.flows(cession).claims().isPresent());
  }

  /** Gross of reinsurance. */
  public Figure gross(Group group) {
    return basis.figure(
        basis.id(LiabilityIds.CLAIMS_PROVISION, group.name()), () -> value(group, flows(group), 1));
  }

  /**
   * After its part of the expected loss from default, which claims and premiums share by what the
   * reinsurer owes on each.
   */
  public Figure recoverable(Cession cession) {
    return basis.figure(
        basis.id(LiabilityIds.CLAIMS_RECOVERABLE, cession.group(), cession.reinsurer()),
        () -> {
          Figure before = recoverables.beforeDefault(cession);
          Figure after = recoverables.of(cession);
          if (recoverables.isDormant(cession)) {
            return Derivation.sum(
                "the whole recoverable, as the treaty has no cash flows", List.of(after));
          }
          Derivation claims =
              value(
                  recoverables.group(cession),
                  recoverables.flows(cession),
                  Recoverables.portion(cession));
          double owed = Math.max(claims.value(), 0);
          double onPremiums = Math.max(before.value() - claims.value(), 0);
          double share = onPremiums == 0 ? 1 : owed / (owed + onPremiums);
          return Derivation.of(
                  claims.value() - share * (before.value() - after.value()),
                  Unit.AMOUNT,
                  "present value of the ceded claims cash flows - their share of the expected loss"
                      + " from default")
              .on(claims.grounds())
              .from(before, after);
        });
  }

  /** What a treaty owes on claims, before the expected loss from default. */
  public Derivation ceded(Cession cession) {
    return recoverables.isDormant(cession)
        ? Derivation.sum("", List.of(recoverables.beforeDefault(cession)))
        : value(
            recoverables.group(cession),
            recoverables.flows(cession),
            Recoverables.portion(cession));
  }

  /** The claims provisions of these groups, less what reinsurers owe on them. */
  public Derivation net(List<Group> groups) {
    return Derivation.difference(
        "claims provisions - their reinsurance recoverables",
        Problems.mapAll(groups, this::gross),
        Problems.mapAll(
            groups.stream().flatMap(group -> recoverables.cessions(group).stream()).toList(),
            this::recoverable));
  }

  private Projections.Flows flows(Group group) {
    return basis
        .liabilities()
        .gross()
        .of(group, "", Scenario.BASE, basis.discounting(group, Scenario.BASE).basis());
  }

  private Derivation value(Group group, Projections.Flows flows, double portion) {
    Projection claims =
        flows
            .claims()
            .orElseThrow(
                () ->
                    new Refusal(
                        flows.rows().where(flow -> flow.provision() == null).at(0, "provision"),
                        "reserve risk needs the claims provision of %s. Write claims or premium in each of its rows, or state claims_provision for %s in the premium-reserve table."
                            .formatted(group.name(), Names.of(group.line()))));
    CurveFigure curve = basis.discounting(group, Scenario.BASE).curve();
    return context
        .converted(
            portion * (claims.guaranteed(curve.curve()) + claims.discretionary(curve.curve())),
            group.currency(),
            "present value of the cash flows of the claims provision")
        .from(flows.figure(), curve.figure());
  }
}
