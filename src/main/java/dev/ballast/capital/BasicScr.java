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
  private final boolean reference;

  /**
   * The figures' ids start with the prefix. The reference undertaking has no matching adjustment.
   */
  BasicScr(
      Basis basis,
      String prefix,
      Function<Side, Map<String, Figure>> modules,
      Supplier<Optional<Figure>> intangible,
      boolean reference) {
    this.basis = basis;
    this.inputs = basis.inputs();
    this.prefix = prefix;
    this.modules = modules;
    this.intangible = intangible;
    this.reference = reference;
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
                    .value(Quantity.EARNED_PREMIUM, inputs.item(Item.EARNED_PREMIUM_LIFE))
                    .value(
                        Quantity.EARNED_PREMIUM_UNIT_LINKED,
                        inputs.item(Item.EARNED_PREMIUM_UNIT_LINKED))
                    .value(
                        Quantity.EARNED_PREMIUM_NON_LIFE, inputs.item(Item.EARNED_PREMIUM_NON_LIFE))
                    .value(
                        Quantity.PREVIOUS_EARNED_PREMIUM,
                        inputs.item(Item.PREVIOUS_EARNED_PREMIUM_LIFE))
                    .value(
                        Quantity.PREVIOUS_EARNED_PREMIUM_UNIT_LINKED,
                        inputs.item(Item.PREVIOUS_EARNED_PREMIUM_UNIT_LINKED))
                    .value(
                        Quantity.PREVIOUS_EARNED_PREMIUM_NON_LIFE,
                        inputs.item(Item.PREVIOUS_EARNED_PREMIUM_NON_LIFE))
                    .value(Quantity.EXPENSES_UNIT_LINKED, inputs.item(Item.EXPENSES_UNIT_LINKED))
                    .value(
                        Quantity.PROVISIONS_NOT_UNIT_LINKED,
                        provisions(
                            "not-unit-linked",
                            "every life line but unit-linked",
                            line -> line != Line.UNIT_LINKED && !line.isNonLife()))
                    .value(
                        Quantity.PROVISIONS_NON_LIFE,
                        provisions("non-life", "the non-life lines", Line::isNonLife)));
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
                    .value(Quantity.DISCRETIONARY_BENEFITS, basis.discretionary()));
  }

  /** The three figures that make an SCR before tax. */
  List<Figure> parts() {
    return List.of(charge(Side.GROSS), operational(), provisionsAdjustment());
  }

  private Figure provisions(String name, String what, Predicate<Line> test) {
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
