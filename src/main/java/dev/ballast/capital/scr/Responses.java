package dev.ballast.capital.scr;

import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Unit;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Scenario;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.Part;
import dev.ballast.valuation.Recoverables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * How the liabilities and their reinsurance recoverables change in a market scenario, on one basis.
 */
public final class Responses {
  private final Basis basis;
  private final Recoverables recoverables;

  public Responses(Basis basis) {
    this.basis = basis;
    this.recoverables = new Recoverables(basis);
  }

  /** Whether any group has a value of its own in one of the scenarios. */
  public boolean any(Scenario... scenarios) {
    return Arrays.stream(scenarios)
        .anyMatch(scenario -> !basis.liabilities().exposedTo(scenario).isEmpty());
  }

  /**
   * The groups that respond to a scenario. No model run is needed for a shock that affects none of
   * the group's backing assets.
   */
  public List<Group> groups(Scenario scenario, boolean ownAssetsMove) {
    return basis.liabilities().exposedTo(scenario).stream()
        .filter(
            group ->
                ownAssetsMove
                    || group.line() == Line.UNIT_LINKED
                    || !basis.liabilities().model().covers(group))
        .toList();
  }

  /**
   * The increase in a group's value, net of reinsurance. For the gross charge, discretionary
   * benefits are held unchanged (DR Art 83).
   */
  public Derivation of(Group group, Scenario scenario, GrossOrNet side) {
    List<Figure> rises = new ArrayList<>(List.of(basis.rise(group, scenario, Part.GUARANTEED)));
    if (side == GrossOrNet.NET && basis.liabilities().has(group, scenario)) {
      rises.add(basis.rise(group, scenario, Part.DISCRETIONARY));
    }
    return Derivation.difference(
        "",
        rises,
        recoverables.cessions(group).stream()
            .filter(cession -> recoverables.responds(cession, scenario))
            .map(cession -> recoverables.rise(cession, scenario))
            .toList());
  }

  /**
   * A sub-module's charge: the losses on assets plus the increases in liabilities, floored at zero.
   */
  Derivation charge(
      Scenario scenario, GrossOrNet side, List<Figure> losses, List<Derivation> more) {
    Derivation loss = loss(scenario, side, losses, more);
    return new Derivation(
        Math.max(loss.value(), 0), Unit.AMOUNT, loss.formula() + ", at least 0", loss.grounds());
  }

  /** The same without the floor. */
  Derivation loss(Scenario scenario, GrossOrNet side, List<Figure> losses, List<Derivation> more) {
    boolean moved = losses.stream().anyMatch(loss -> loss.value() != 0);
    List<Derivation> rises =
        Stream.concat(
                groups(scenario, moved).stream().map(group -> of(group, scenario, side)),
                more.stream())
            .toList();

    String formula =
        rises.isEmpty()
            ? "the loss on assets"
            : "the loss on assets + the rise in "
                + (side == GrossOrNet.NET ? "best estimates" : "guaranteed values")
                + ", net of reinsurance";
    return plus(Derivation.sum("", losses), rises, formula);
  }

  public static Derivation plus(Derivation first, List<Derivation> more, String formula) {
    return new Derivation(
        first.value() + more.stream().mapToDouble(Derivation::value).sum(),
        Unit.AMOUNT,
        formula,
        Grounds.all(
            Stream.concat(Stream.of(first), more.stream()).map(Derivation::grounds).toList()));
  }
}
