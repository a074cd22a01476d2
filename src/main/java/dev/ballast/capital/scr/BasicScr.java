package dev.ballast.capital.scr;

import dev.ballast.facts.Aggregation;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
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
  private final String prefix;
  private final Function<GrossOrNet, Map<String, Figure>> modules;
  private final Supplier<Optional<Figure>> intangible;
  private final BusinessSide activity;
  private final boolean reference;

  private BasicScr(
      Basis basis,
      String prefix,
      Function<GrossOrNet, Map<String, Figure>> modules,
      Supplier<Optional<Figure>> intangible,
      BusinessSide activity,
      boolean reference) {
    this.basis = basis;
    this.context = basis.context();
    this.prefix = prefix;
    this.modules = modules;
    this.intangible = intangible;
    this.activity = activity;
    this.reference = reference;
  }

  public static BasicScr of(Basis basis, Modules modules) {
    return new BasicScr(
        basis, basis.id("scr"), modules::all, modules::intangible, BusinessSide.WHOLE, false);
  }

  /** It has no matching adjustment and no intangibles. The figures' ids start with the prefix. */
  public static BasicScr ofReference(
      Basis basis,
      String prefix,
      BusinessSide activity,
      Function<GrossOrNet, Map<String, Figure>> modules) {
    return new BasicScr(basis, prefix, modules, Optional::empty, activity, true);
  }

  public Figure charge(GrossOrNet side) {
    return context
        .figures()
        .get(
            prefix + side.name(".basic"),
            () -> {
              Derivation diversified =
                  Aggregator.aggregate(context, Aggregation.Level.BASIC, modules.apply(side));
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

  public Figure operational() {
    return context
        .rules()
        .figure(
            prefix + ".operational",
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
            prefix + ".lac-tp",
            Quantity.PROVISIONS_ADJUSTMENT,
            question ->
                question
                    .value(Quantity.BASIC_SCR, charge(GrossOrNet.GROSS))
                    .value(Quantity.NET_BASIC_SCR, charge(GrossOrNet.NET))
                    .value(Quantity.DISCRETIONARY_BENEFITS, discretionary()));
  }

  /** The three figures that make an SCR before tax. */
  public List<Figure> parts() {
    return List.of(charge(GrossOrNet.GROSS), operational(), provisionsAdjustment());
  }

  private Figure discretionary() {
    return activity == BusinessSide.WHOLE
        ? basis.discretionary()
        : basis.sum(
            activity.name("discretionary-of"),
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
            prefix + ".other-side",
            0,
            Unit.AMOUNT,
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
    return basis.sum(
        "provisions." + name + (unmatched ? ".unmatched" : ""),
        "gross best estimate of " + what,
        group -> test.test(group.line()),
        unmatched ? basis::unmatched : basis::bestEstimate);
  }
}
