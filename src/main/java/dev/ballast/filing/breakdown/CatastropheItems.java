package dev.ballast.filing.breakdown;

import dev.ballast.capital.charge.Aggregator;
import dev.ballast.facts.SubModule;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Unit;
import dev.ballast.ids.TemplateIds;
import dev.ballast.ids.UnderwritingIds;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The items that S.27.01 shows for every catastrophe, and for sums of them. A catastrophe is named
 * as in the cell map, such as {@code windstorm.DE}. It is held if it has a charge.
 */
final class CatastropheItems {
  static final String CHARGE = "charge";
  static final String GROSS = "gross";
  static final String MITIGATION = "mitigation";
  static final String REINSTATEMENT = "reinstatement";

  private final Breakdown breakdown;

  CatastropheItems(Breakdown breakdown) {
    this.breakdown = breakdown;
  }

  /**
   * Shows a charge, and returns whether its parts can be known. If so, those that get no charge are
   * nil.
   */
  boolean open(String name, FigureId charge) {
    copy(CHARGE, name, charge);
    if (breakdown.figures().known(charge).filter(Figure::isGiven).isPresent()) {
      return false;
    }
    nil(CHARGE, name);
    return true;
  }

  /** Shows a loss and its reinsurance. Returns whether it is held, and was calculated. */
  boolean loss(String name, FigureId charge) {
    return loss(name, charge, charge);
  }

  /** The scenario is the figure that the treaties were applied to. */
  boolean loss(String name, FigureId charge, FigureId scenario) {
    if (!open(name, charge) || !breakdown.has(charge)) {
      return false;
    }
    copy(GROSS, name, charge.part(UnderwritingIds.BEFORE_REINSURANCE));
    if (breakdown.figures().isCalculated(scenario)) {
      FigureId premiums = scenario.part(UnderwritingIds.REINSTATEMENT);
      put(
          REINSTATEMENT,
          name,
          () ->
              breakdown.has(premiums)
                  ? Derivation.sum(
                      "the premiums that reinstate the layers", List.of(breakdown.need(premiums)))
                  : Derivation.of(0, Unit.AMOUNT, "none: no layer has a reinstatement premium")
                      .from(breakdown.need(scenario)));
      put(
          MITIGATION,
          name,
          () ->
              Derivation.difference(
                  "the loss + reinstatement premiums - the charge",
                  List.of(need(GROSS, name), need(REINSTATEMENT, name)),
                  List.of(need(CHARGE, name))));
    }
    return true;
  }

  /** Adds up the charges and the reinsurance of those parts that are held. */
  void total(String name, Collection<String> parts) {
    Stream.of(CHARGE, GROSS, MITIGATION, REINSTATEMENT).forEach(item -> total(item, name, parts));
  }

  void total(String item, String name, Collection<String> parts) {
    List<String> held = parts.stream().filter(this::isHeld).toList();
    if (!held.isEmpty()) {
      put(
          item,
          name,
          () ->
              Derivation.sum(
                  "sum before diversification",
                  held.stream().map(part -> need(item, part)).toList()));
    }
  }

  /**
   * Aggregates the losses before reinsurance. The parts are keyed by the matrix's names for them.
   */
  void diversify(String name, SubModule.Kind matrix, Map<String, String> parts) {
    if (!isHeld(name)) {
      return;
    }
    put(
        GROSS,
        name,
        () -> {
          Map<String, Figure> losses = new TreeMap<>();
          parts.forEach(
              (risk, part) -> {
                if (isHeld(part)) {
                  losses.put(risk, need(GROSS, part));
                }
              });
          return losses.isEmpty()
              ? Derivation.sum("none: there is no such exposure", List.of(need(CHARGE, name)))
              : Aggregator.aggregate(breakdown.basis().context(), matrix, losses);
        });
  }

  /** The countries that a charge was aggregated from. */
  List<String> countries(FigureId charge, FigureKind inCountry) {
    return breakdown.figures().known(charge).stream()
        .flatMap(figure -> breakdown.figures().inputsOf(figure).stream())
        .filter(id -> id.kind().equals(inCountry))
        .map(id -> id.key("country"))
        .toList();
  }

  void copy(String item, String name, FigureId from) {
    breakdown
        .figures()
        .known(from)
        .ifPresent(
            figure ->
                put(
                    item,
                    name,
                    () ->
                        Derivation.of(figure.value(), figure.unit(), "as in the SCR")
                            .from(figure)));
  }

  /** Adds the item, unless something that it needs is unknown. */
  void put(String item, String name, Supplier<Derivation> work) {
    breakdown.attempt(
        () -> {
          Derivation value = work.get();
          breakdown.figure(
              breakdown.id(TemplateIds.CATASTROPHE_ITEM.in(value.unit()), item, name), () -> value);
        });
  }

  void nil(String item, String name) {
    breakdown.nil(id(item, name));
  }

  Figure need(String item, String name) {
    return breakdown.need(id(item, name));
  }

  boolean isHeld(String name) {
    return breakdown.has(id(CHARGE, name));
  }

  private FigureId id(String item, String name) {
    return breakdown.id(TemplateIds.CATASTROPHE_ITEM, item, name);
  }
}
