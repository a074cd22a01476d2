package dev.ballast.capital;

import dev.ballast.capital.scr.AssetRisks;
import dev.ballast.capital.scr.BasicScr;
import dev.ballast.capital.scr.GrossOrNet;
import dev.ballast.capital.scr.Modules;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.model.Item;
import dev.ballast.model.Problems;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import java.util.List;
import java.util.function.Supplier;

/** The SCR on one basis. */
final class Scr {
  private final Basis basis;
  private final CloseContext context;
  private final BalanceSheet balanceSheet;
  private final BasicScr basic;

  Scr(Basis basis, AssetRisks assets, BalanceSheet balanceSheet) {
    this.basis = basis;
    this.context = basis.context();
    this.balanceSheet = balanceSheet;
    this.basic = BasicScr.of(basis, new Modules(basis, assets));
  }

  Figure scr() {
    return basis.figure(
        "scr",
        () ->
            hasAddOn()
                ? Derivation.sum(
                        "the SCR as calculated + the supervisor's add-on",
                        List.of(beforeAddOn(), addOn()))
                    .citing("Directive 2009/138/EC Art 37")
                : calculated());
  }

  Figure beforeAddOn() {
    return hasAddOn() ? basis.figure("scr.before-add-on", this::calculated) : scr();
  }

  Figure addOn() {
    return basis.same("scr.add-on", () -> context.item(Item.ADD_ON));
  }

  boolean hasAddOn() {
    return context.subject().item(Item.ADD_ON).orElse(0.0) > 0 || basis.isGiven("scr.add-on");
  }

  private Derivation calculated() {
    List<Figure> parts =
        Problems.mapAll(
            List.<Supplier<Figure>>of(
                () -> basic.charge(GrossOrNet.GROSS),
                basic::operational,
                basic::provisionsAdjustment,
                this::taxAdjustment),
            Supplier::get);
    return Derivation.sum(
            "basic SCR + operational + loss absorbency of provisions + that of deferred taxes",
            parts)
        .citing("Directive 2009/138/EC Art 103");
  }

  private Figure taxAdjustment() {
    return basis.decide(
        "scr.lac-dt",
        Quantity.TAX_ADJUSTMENT,
        question ->
            question
                .value(Quantity.TAX_RATE, context.item(Item.TAX_RATE))
                .value(Quantity.BASIC_SCR, basic.charge(GrossOrNet.GROSS))
                .value(Quantity.OPERATIONAL_CHARGE, basic.operational())
                .value(Quantity.PROVISIONS_ADJUSTMENT, basic.provisionsAdjustment())
                .value(Quantity.DEFERRED_TAX, balanceSheet.deferredTax())
                .value(Quantity.FUTURE_PROFIT_RELIEF, context.item(Item.TAX_FUTURE_PROFIT_RELIEF)));
  }
}
