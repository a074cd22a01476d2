package dev.ballast.filing.breakdown;

import dev.ballast.capital.scr.GrossOrNet;
import dev.ballast.capital.scr.Responses;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.model.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is exposed to one shock, before and after it. Liabilities are net of reinsurance. Unit
 * values and the assets behind them move together, and are on neither side.
 */
final class ShockedValues {
  private final Breakdown breakdown;
  private final String name;
  private final String source;

  ShockedValues(Breakdown breakdown, String shock) {
    this.breakdown = breakdown;
    this.name = "shock." + shock;
    this.source = breakdown.basis().context().subject().groups().citation();
  }

  /** Nothing is exposed. */
  void nil() {
    breakdown.nil(name);
  }

  void assets(List<Figure> held, List<Figure> losses) {
    Figure before =
        breakdown.figure(
            name + ".assets",
            () ->
                Derivation.sum("the assets that the shock moves", held)
                    .citing(
                        breakdown.basis().context().subject().assets().source().cite("all rows")));
    breakdown.figure(
        name + ".assets-after",
        () -> Derivation.difference("those assets - the loss on them", List.of(before), losses));
  }

  /** A part of a sub-module in which no liability moves. */
  void assetsOnly(List<Figure> held, List<Figure> losses) {
    assets(held, losses);
    chargeOnAssets();
  }

  void chargeOnAssets() {
    breakdown.figure(
        name + ".charge",
        () ->
            Derivation.difference(
                "assets before the shock - assets after it",
                List.of(breakdown.own(name + ".assets")),
                List.of(breakdown.own(name + ".assets-after"))));
  }

  void liabilities(List<Group> groups, List<Figure> debts) {
    breakdown.figure(
        name + ".liabilities",
        () -> {
          List<Figure> covered = new ArrayList<>(breakdown.ofTreaties("recoverables", groups));
          groups.stream()
              .filter(group -> group.unitValue() != 0)
              .forEach(group -> covered.add(breakdown.basis().liabilities().unitValue(group)));
          return Derivation.difference(
                  "the best estimates"
                      + (debts.isEmpty() ? "" : " and debt")
                      + " that the shock moves - unit values - recoverables",
                  Stream.concat(groups.stream().map(breakdown::bestEstimate), debts.stream())
                      .toList(),
                  covered)
              .citing(source);
        });
  }

  void liabilitiesAfter(GrossOrNet side, List<Derivation> rises) {
    breakdown.figure(
        side.name(name + ".liabilities-after"),
        () ->
            Responses.plus(
                Derivation.sum("", List.of(breakdown.own(name + ".liabilities"))),
                rises,
                "those liabilities + their rise, "
                    + (side == GrossOrNet.NET ? "after" : "before")
                    + " discretionary benefits respond"));
  }
}
