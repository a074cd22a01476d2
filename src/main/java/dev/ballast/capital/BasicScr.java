package dev.ballast.capital;

import dev.ballast.facts.Aggregation;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.Inputs;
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
final class BasicScr {
  private final Basis basis;
  private final Inputs inputs;
  private final String prefix;
  private final Function<Side, Map<String, Figure>> modules;
  private final Supplier<Optional<Figure>> intangible;
  private final Activity activity;
  private final boolean reference;

  private BasicScr(
      Basis basis,
      String prefix,
      Function<Side, Map<String, Figure>> modules,
      Supplier<Optional<Figure>> intangible,
      Activity activity,
      boolean reference) {
    this.basis = basis;
    this.inputs = basis.inputs();
    this.prefix = prefix;
    this.modules = modules;
    this.intangible = intangible;
    this.activity = activity;
    this.reference = reference;
  }

  static BasicScr of(Basis basis, Modules modules) {
    return new BasicScr(
        basis, basis.id("scr"), modules::all, modules::intangible, Activity.WHOLE, false);
  }

  /** It has no matching adjustment and no intangibles. The figures' ids start with the prefix. */
  static BasicScr ofReference(
      Basis basis, String prefix, Activity activity, Function<Side, Map<String, Figure>> modules) {
    return new BasicScr(basis, prefix, modules, Optional::empty, activity, true);
  }

  Figure charge(Side side) {
    return inputs
        .figures()
        .get(
            prefix + side.name(".basic"),
            () -> {
              Derivation diversified =
                  Aggregator.aggregate(inputs, Aggregation.Level.BASIC, modules.apply(side));
              return intangible
                  .get()
                  .map(
                      charge ->
                          new Derivation(
                                  diversified.value() + charge.value(),
                                  Unit.AMOUNT,
                                  diversified.formula() + ", + the charge on intangible assets",
                                  diversified.grounds())
                              .from(charge))
                  .orElse(diversified);
            });
  }

  Figure operational() {
    return inputs
        .rules()
        .figure(
            prefix + ".operational",
            Quantity.OPERATIONAL_CHARGE,
            question ->
                question
                    .value(Quantity.BASIC_SCR, charge(Side.GROSS))
                    .value(Quantity.EARNED_PREMIUM, volume(Activity.LIFE, Item.EARNED_PREMIUM_LIFE))
                    .value(
                        Quantity.EARNED_PREMIUM_UNIT_LINKED,
                        volume(Activity.LIFE, Item.EARNED_PREMIUM_UNIT_LINKED))
                    .value(
                        Quantity.EARNED_PREMIUM_NON_LIFE,
                        volume(Activity.NON_LIFE, Item.EARNED_PREMIUM_NON_LIFE))
                    .value(
                        Quantity.PREVIOUS_EARNED_PREMIUM,
                        volume(Activity.LIFE, Item.PREVIOUS_EARNED_PREMIUM_LIFE))
                    .value(
                        Quantity.PREVIOUS_EARNED_PREMIUM_UNIT_LINKED,
                        volume(Activity.LIFE, Item.PREVIOUS_EARNED_PREMIUM_UNIT_LINKED))
                    .value(
                        Quantity.PREVIOUS_EARNED_PREMIUM_NON_LIFE,
                        volume(Activity.NON_LIFE, Item.PREVIOUS_EARNED_PREMIUM_NON_LIFE))
                    .value(
                        Quantity.EXPENSES_UNIT_LINKED,
                        volume(Activity.LIFE, Item.EXPENSES_UNIT_LINKED))
                    .value(
                        Quantity.PROVISIONS_NOT_UNIT_LINKED,
                        provisions(
                            Activity.LIFE,
                            "not-unit-linked",
                            "every life line but unit-linked",
                            line -> line != Line.UNIT_LINKED && !line.isNonLife()))
                    .value(
                        Quantity.PROVISIONS_NON_LIFE,
                        provisions(
                            Activity.NON_LIFE, "non-life", "the non-life lines", Line::isNonLife)));
  }

  Figure provisionsAdjustment() {
    return inputs
        .rules()
        .figure(
            prefix + ".lac-tp",
            Quantity.PROVISIONS_ADJUSTMENT,
            question ->
                question
                    .value(Quantity.BASIC_SCR, charge(Side.GROSS))
                    .value(Quantity.NET_BASIC_SCR, charge(Side.NET))
                    .value(Quantity.DISCRETIONARY_BENEFITS, discretionary()));
  }

  /** The three figures that make an SCR before tax. */
  List<Figure> parts() {
    return List.of(charge(Side.GROSS), operational(), provisionsAdjustment());
  }

  private Figure discretionary() {
    return activity == Activity.WHOLE
        ? basis.discretionary()
        : basis.sum(
            activity.name("discretionary-of"),
            "sum of this side's future discretionary benefits",
            group -> activity.covers(group.line()),
            basis::discretionary);
  }

  private Figure volume(Activity side, Item item) {
    return activity.includes(side) ? inputs.item(item) : none();
  }

  private Figure none() {
    return inputs
        .figures()
        .input(
            prefix + ".other-side",
            0,
            Unit.AMOUNT,
            "none: that business goes to the other reference undertaking",
            ReferenceUndertaking.APART);
  }

  private Figure provisions(Activity side, String name, String what, Predicate<Line> test) {
    if (!activity.includes(side)) {
      return none();
    }
    boolean unmatched =
        reference
            && basis.liabilities().stated().stream()
                .anyMatch(group -> group.matchingAdjustment() != 0);
    return basis.sum(
        "provisions." + name + (unmatched ? ".unmatched" : ""),
        "gross best estimate of " + what,
        group -> test.test(group.line()),
        unmatched ? basis::unmatched : basis::bestEstimate);
  }
}
