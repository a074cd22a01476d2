package dev.ballast.capital.scr;

import dev.ballast.capital.charge.Aggregator;
import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.facts.Aggregation;
import dev.ballast.facts.BasicScrParts;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Grounds;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.ids.PositionIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.regime.Topic;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A basic SCR with the operational charge and the loss absorbency of provisions that follow from
 * it: the undertaking's own, or that of the risk margin's reference undertaking.
 */
public final class BasicScr {
  private final Basis basis;
  private final CloseContext context;
  private final FigureId scr;
  private final Function<GrossOrNet, Map<RiskModule, Figure>> modules;
  private final Supplier<Optional<Figure>> intangible;
  private final BusinessSide activity;
  private final boolean reference;
  private final VolumeDeduction transitional;

  /**
   * What the transitional measure takes off the volume of some groups, as the figure with this id.
   */
  public interface VolumeDeduction {
    Optional<Figure> of(FigureId id, Predicate<Group> groups);
  }

  private BasicScr(
      Basis basis,
      FigureId scr,
      Function<GrossOrNet, Map<RiskModule, Figure>> modules,
      Supplier<Optional<Figure>> intangible,
      BusinessSide activity,
      boolean reference,
      VolumeDeduction transitional) {
    this.basis = basis;
    this.context = basis.context();
    this.scr = scr;
    this.modules = modules;
    this.intangible = intangible;
    this.activity = activity;
    this.reference = reference;
    this.transitional = transitional;
  }

  public static BasicScr of(Basis basis, Modules modules, VolumeDeduction transitional) {
    return new BasicScr(
        basis,
        basis.id(ScrIds.SCR),
        modules::all,
        modules::intangible,
        BusinessSide.WHOLE,
        false,
        transitional);
  }

  /**
   * The basic SCR of a reference undertaking, which has no matching adjustment, no transitional
   * deduction and no intangibles. {@code scr} is the id of its SCR.
   */
  public static BasicScr ofReference(
      Basis basis,
      FigureId scr,
      BusinessSide activity,
      Function<GrossOrNet, Map<RiskModule, Figure>> modules) {
    return new BasicScr(
        basis, scr, modules, Optional::empty, activity, true, (id, groups) -> Optional.empty());
  }

  public Figure charge(GrossOrNet side) {
    FigureId id = scr.part(ScrIds.BASIC, side.key());
    return context
        .figures()
        .get(
            id,
            () -> {
              Map<String, Figure> charges = new LinkedHashMap<>();
              modules.apply(side).forEach((module, charge) -> charges.put(module.key(), charge));
              Derivation diversified =
                  Aggregator.aggregate(context, Aggregation.Level.BASIC, charges);
              return intangible
                  .get()
                  .map(charge -> withIntangible(id, diversified, charge))
                  .orElse(diversified);
            });
  }

  public Figure operational() {
    return context
        .rules()
        .figure(
            Topic.OPERATIONAL_RISK,
            scr.part(ScrIds.OPERATIONAL),
            Quantity.OPERATIONAL_CHARGE,
            question ->
                question
                    .value(Quantity.BASIC_SCR, charge(GrossOrNet.GROSS))
                    .value(
                        Quantity.EARNED_PREMIUM,
                        volume(BusinessSide.LIFE, Item.EARNED_PREMIUM_LIFE))
                    .value(
                        Quantity.EARNED_PREMIUM_UNIT_LINKED,
                        volume(BusinessSide.LIFE, Item.EARNED_PREMIUM_UNIT_LINKED))
                    .value(
                        Quantity.EARNED_PREMIUM_NON_LIFE,
                        volume(BusinessSide.NON_LIFE, Item.EARNED_PREMIUM_NON_LIFE))
                    .value(
                        Quantity.PREVIOUS_EARNED_PREMIUM,
                        volume(BusinessSide.LIFE, Item.PREVIOUS_EARNED_PREMIUM_LIFE))
                    .value(
                        Quantity.PREVIOUS_EARNED_PREMIUM_UNIT_LINKED,
                        volume(BusinessSide.LIFE, Item.PREVIOUS_EARNED_PREMIUM_UNIT_LINKED))
                    .value(
                        Quantity.PREVIOUS_EARNED_PREMIUM_NON_LIFE,
                        volume(BusinessSide.NON_LIFE, Item.PREVIOUS_EARNED_PREMIUM_NON_LIFE))
                    .value(
                        Quantity.EXPENSES_UNIT_LINKED,
                        volume(BusinessSide.LIFE, Item.EXPENSES_UNIT_LINKED))
                    .value(
                        Quantity.PROVISIONS_NOT_UNIT_LINKED,
                        provisions(
                            BusinessSide.LIFE,
                            "not-unit-linked",
                            "every life line but unit-linked",
                            line -> line != Line.UNIT_LINKED && !line.isNonLife()))
                    .value(
                        Quantity.PROVISIONS_NON_LIFE,
                        provisions(
                            BusinessSide.NON_LIFE,
                            "non-life",
                            "the non-life lines",
                            Line::isNonLife)));
  }

  public Figure provisionsAdjustment() {
    return context
        .rules()
        .figure(
            Topic.LOSS_ABSORBENCY,
            scr.part(ScrIds.PROVISIONS_ADJUSTMENT),
            Quantity.PROVISIONS_ADJUSTMENT,
            question ->
                question
                    .value(Quantity.BASIC_SCR, charge(GrossOrNet.GROSS))
                    .value(Quantity.NET_BASIC_SCR, charge(GrossOrNet.NET))
                    .value(Quantity.DISCRETIONARY_BENEFITS, discretionary()));
  }

  private Derivation withIntangible(FigureId id, Derivation diversified, Figure charge) {
    return context
        .rules()
        .ask(
            Topic.SCR_SUM,
            id,
            question ->
                question.fact(
                    new BasicScrParts(diversified.value(), charge.value()),
                    diversified.grounds().and(Grounds.of(charge))))
        .derivation(Quantity.SCR_SUM);
  }

  private Figure discretionary() {
    return activity == BusinessSide.WHOLE
        ? basis.discretionary()
        : basis.sum(
            basis.id(LiabilityIds.DISCRETIONARY_OF_SIDE, activity.key()),
            "sum of this side's future discretionary benefits",
            group -> activity.covers(group.line()),
            basis::discretionary);
  }

  private Figure volume(BusinessSide side, Item item) {
    return activity.includes(side) ? context.item(item) : none();
  }

  private Figure none() {
    return context
        .figures()
        .input(
            scr.part(ScrIds.OTHER_SIDE),
            0,
            "none: that business goes to the other reference undertaking",
            BusinessSide.APART);
  }

  private Figure provisions(BusinessSide side, String name, String what, Predicate<Line> test) {
    if (!activity.includes(side)) {
      return none();
    }
    boolean unmatched =
        reference
            && basis.liabilities().stated().stream()
                .anyMatch(group -> group.matchingAdjustment() != 0);
    Predicate<Group> covered = group -> test.test(group.line());
    Figure volume =
        basis.sum(
            basis.id(ScrIds.OPERATIONAL_VOLUME, name, unmatched ? "unmatched" : ""),
            "gross best estimate of " + what,
            covered,
            unmatched ? basis::unmatched : basis::bestEstimate);
    if (volume.isGiven()) {
      return volume;
    }
    return transitional
        .of(basis.id(PositionIds.TRANSITIONAL_OFF_OPERATIONAL_VOLUME, name), covered)
        .map(
            off ->
                basis.figure(
                    basis.id(ScrIds.OPERATIONAL_VOLUME_AFTER_TRANSITIONAL, name),
                    () ->
                        Derivation.difference(
                            "the best estimate - its part of the transitional deduction",
                            List.of(volume),
                            List.of(off))))
        .orElse(volume);
  }
}
