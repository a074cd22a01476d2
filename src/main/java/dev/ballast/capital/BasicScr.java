package dev.ballast.capital;

import dev.ballast.facts.Aggregation;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Figure;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.Inputs;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A basic SCR with the operational charge and the loss absorbency of provisions that follow from
 * it: the undertaking's own, or that of the risk margin's reference undertaking.
 */
final class BasicScr {
  private final Basis basis;
  private final String prefix;
  private final Function<Side, Map<String, Figure>> modules;

  /** The figures' ids start with the prefix; the modules are keyed by their names in the matrix. */
  BasicScr(Basis basis, String prefix, Function<Side, Map<String, Figure>> modules) {
    this.basis = basis;
    this.prefix = prefix;
    this.modules = modules;
  }

  Figure charge(Side side) {
    Inputs inputs = basis.inputs();
    return inputs
        .figures()
        .get(
            prefix + side.name(".basic"),
            () -> Aggregator.aggregate(inputs, Aggregation.Level.BASIC, modules.apply(side)));
  }

  Figure operational() {
    Inputs inputs = basis.inputs();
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
                        Quantity.PREVIOUS_EARNED_PREMIUM,
                        inputs.item(Item.PREVIOUS_EARNED_PREMIUM_LIFE))
                    .value(
                        Quantity.PREVIOUS_EARNED_PREMIUM_UNIT_LINKED,
                        inputs.item(Item.PREVIOUS_EARNED_PREMIUM_UNIT_LINKED))
                    .value(Quantity.EXPENSES_UNIT_LINKED, inputs.item(Item.EXPENSES_UNIT_LINKED))
                    .value(
                        Quantity.PROVISIONS_NOT_UNIT_LINKED,
                        basis.sum(
                            "provisions.not-unit-linked",
                            "best estimate of every line but unit-linked",
                            group -> group.line() != Line.UNIT_LINKED,
                            basis::bestEstimate)));
  }

  Figure provisionsAdjustment() {
    return basis
        .inputs()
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
}
