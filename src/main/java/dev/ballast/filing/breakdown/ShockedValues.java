package dev.ballast.filing.breakdown;

import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.capital.scr.Responses;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.TemplateIds;
import dev.ballast.model.Group;
import java.util.List;
import java.util.stream.Stream;

/** What is exposed to one shock, before and after it. Liabilities are net of reinsurance. */
final class ShockedValues {
  private final Breakdown breakdown;
  private final FigureId shock;
  private final String source;

  /** The keys name the shock, and for equity also the kind of holding. */
  ShockedValues(Breakdown breakdown, String... keys) {
    this.breakdown = breakdown;
    this.shock = breakdown.id(TemplateIds.SHOCK, keys);
    this.source = breakdown.basis().context().subject().groups().citation();
  }

  FigureId id(FigureKind part, String... keys) {
    return shock.part(part, keys);
  }

  /** Marks the shock as nil, because nothing is exposed to it. */
  void nil() {
    breakdown.nil(shock);
  }

  void assets(List<Figure> held, List<Figure> losses, LinkedShocks.Moved linked) {
    assets(
        Stream.concat(held.stream(), linked.held().stream()).toList(),
        Stream.concat(losses.stream(), linked.lost().stream()).toList());
  }

  void assets(List<Figure> held, List<Figure> losses) {
    Figure before =
        breakdown.figure(
            id(TemplateIds.ASSETS_BEFORE),
            () ->
                Derivation.sum("the assets that the shock moves", held)
                    .citing(
                        breakdown.basis().context().subject().assets().source().cite("all rows")));
    breakdown.figure(
        id(TemplateIds.ASSETS_AFTER),
        () -> Derivation.difference("those assets - the loss on them", List.of(before), losses));
  }

  /** Reports a part of a sub-module that affects only assets. */
  void assetsOnly(List<Figure> held, List<Figure> losses) {
    assets(held, losses);
    chargeOnAssets();
  }

  void chargeOnAssets() {
    breakdown.figure(
        id(TemplateIds.CHARGE),
        () ->
            Derivation.difference(
                "assets before the shock - assets after it",
                List.of(breakdown.need(id(TemplateIds.ASSETS_BEFORE))),
                List.of(breakdown.need(id(TemplateIds.ASSETS_AFTER)))));
  }

  /** For a life shock, which leaves the unit values and the assets behind them on neither side. */
  void liabilitiesWithoutUnits(List<Group> groups) {
    liabilities(
        groups,
        List.of(),
        groups.stream()
            .filter(group -> group.unitValue() != 0)
            .map(breakdown.basis().liabilities()::unitValue)
            .toList());
  }

  /** For a market shock, which shows the whole of each group that it moves (EIOPA Q&amp;A 1348). */
  void liabilities(List<Group> groups, LinkedShocks.Moved linked, List<Figure> debts) {
    liabilities(
        Stream.concat(groups.stream(), linked.groups().stream()).distinct().toList(),
        debts,
        List.of());
  }

  private void liabilities(List<Group> groups, List<Figure> debts, List<Figure> units) {
    breakdown.figure(
        id(TemplateIds.LIABILITIES_BEFORE),
        () ->
            Derivation.difference(
                    "the best estimates"
                        + (debts.isEmpty() ? "" : " and debt")
                        + " that the shock moves"
                        + (units.isEmpty() ? "" : " - unit values")
                        + " - recoverables",
                    Stream.concat(groups.stream().map(breakdown::bestEstimate), debts.stream())
                        .toList(),
                    Stream.concat(
                            breakdown.ofTreaties(LiabilityIds.RECOVERABLE, groups).stream(),
                            units.stream())
                        .toList())
                .citing(source));
  }

  void liabilitiesAfter(GrossOrNet side, List<Derivation> rises) {
    breakdown.figure(
        id(TemplateIds.LIABILITIES_AFTER, side.key()),
        () ->
            Responses.plus(
                Derivation.sum("", List.of(breakdown.need(id(TemplateIds.LIABILITIES_BEFORE)))),
                rises,
                "those liabilities + their rise, "
                    + (side == GrossOrNet.NET ? "after" : "before")
                    + " discretionary benefits respond"));
  }
}
