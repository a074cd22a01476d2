package dev.ballast.capital;

import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.capital.scr.AssetRisks;
import dev.ballast.capital.scr.BasicScr;
import dev.ballast.capital.scr.Modules;
import dev.ballast.facts.CapitalAddOn;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.ScrParts;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Grounds;
import dev.ballast.ids.ScrIds;
import dev.ballast.model.Item;
import dev.ballast.model.Problems;
import dev.ballast.regime.Topic;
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
    this.basic =
        BasicScr.of(basis, new Modules(basis, assets), balanceSheet.transitional()::offVolume);
  }

  Figure scr() {
    if (!hasAddOn()) {
      return calculated(ScrIds.SCR);
    }
    return basis.decide(
        Topic.SCR_SUM,
        ScrIds.SCR,
        Quantity.SCR_SUM,
        question ->
            question.fact(
                new CapitalAddOn(beforeAddOn().value(), addOn().value()),
                Grounds.of(beforeAddOn(), addOn())));
  }

  Figure beforeAddOn() {
    return hasAddOn() ? calculated(ScrIds.BEFORE_ADD_ON) : scr();
  }

  Figure addOn() {
    return basis.same(basis.id(ScrIds.ADD_ON), () -> context.item(Item.ADD_ON));
  }

  boolean hasAddOn() {
    return context.subject().item(Item.ADD_ON).orElse(0.0) > 0 || basis.isGiven(ScrIds.ADD_ON);
  }

  private Figure calculated(FigureKind kind) {
    return basis.decide(
        Topic.SCR_SUM,
        kind,
        Quantity.SCR_SUM,
        question -> {
          List<Figure> parts =
              Problems.mapAll(
                  List.<Supplier<Figure>>of(
                      () -> basic.charge(GrossOrNet.GROSS),
                      basic::operational,
                      basic::provisionsAdjustment,
                      this::taxAdjustment),
                  Supplier::get);
          question.fact(
              new ScrParts(
                  parts.get(0).value(),
                  parts.get(1).value(),
                  parts.get(2).value(),
                  parts.get(3).value()),
              Grounds.of(parts));
        });
  }

  private Figure taxAdjustment() {
    return basis.decide(
        Topic.LOSS_ABSORBENCY,
        ScrIds.TAX_ADJUSTMENT,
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
