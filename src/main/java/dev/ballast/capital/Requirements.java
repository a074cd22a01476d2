package dev.ballast.capital;

import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.model.Codes;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.Inputs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The SCR and the MCR on one basis. */
final class Requirements {
  private final Basis basis;
  private final Inputs inputs;
  private final BalanceSheet balanceSheet;
  private final BasicScr basic;

  Requirements(Basis basis, AssetRisks assets, BalanceSheet balanceSheet) {
    this.basis = basis;
    this.inputs = basis.inputs();
    this.balanceSheet = balanceSheet;
    this.basic = new BasicScr(basis, basis.id("scr"), side -> modules(basis, assets, side));
  }

  Figure scr() {
    return basis.figure(
        "scr",
        () ->
            Derivation.sum(
                    "basic SCR + operational + loss absorbency of provisions + that of deferred"
                        + " taxes",
                    Stream.concat(basic.parts().stream(), Stream.of(taxAdjustment())).toList())
                .citing("Directive 2009/138/EC Art 103"));
  }

  Figure mcr() {
    return basis.decide(
        "mcr",
        Quantity.MCR,
        question ->
            question
                .value(Quantity.LINEAR_MCR, linearMcr())
                .value(Quantity.SCR, scr())
                .value(Quantity.EURO_RATE, inputs.exchangeRate(Codes.EURO)));
  }

  private static Map<String, Figure> modules(Basis basis, AssetRisks assets, Side side) {
    Map<String, Figure> modules = new LinkedHashMap<>();
    modules.put("market", new MarketRisk(basis, assets).charge());
    modules.put("default", basis.same("scr.default", assets::counterpartyDefault));
    modules.put("life", new LifeRisk(basis).charge(side));
    for (String module : List.of("health", "non-life")) {
      Derivation none =
          Derivation.of(0, Unit.AMOUNT, "none: every group is life business")
              .citing(basis.inputs().subject().groups().citation());
      modules.put(module, basis.inputs().figures().fixed(basis.id("scr." + module), () -> none));
    }
    return modules;
  }

  private Figure taxAdjustment() {
    return basis.decide(
        "scr.lac-dt",
        Quantity.TAX_ADJUSTMENT,
        question ->
            question
                .value(Quantity.TAX_RATE, inputs.item(Item.TAX_RATE))
                .value(Quantity.BASIC_SCR, basic.charge(Side.GROSS))
                .value(Quantity.OPERATIONAL_CHARGE, basic.operational())
                .value(Quantity.PROVISIONS_ADJUSTMENT, basic.provisionsAdjustment())
                .value(Quantity.DEFERRED_TAX, balanceSheet.deferredTax())
                .value(Quantity.FUTURE_PROFIT_RELIEF, inputs.item(Item.TAX_FUTURE_PROFIT_RELIEF)));
  }

  private Figure linearMcr() {
    return basis.decide(
        "mcr.linear",
        Quantity.LINEAR_MCR,
        question ->
            question
                .value(
                    Quantity.WITH_PROFIT_GUARANTEED,
                    provisions(
                        Line.WITH_PROFIT, "-guaranteed", "guaranteed values", basis::guaranteed))
                .value(
                    Quantity.WITH_PROFIT_DISCRETIONARY,
                    provisions(
                        Line.WITH_PROFIT,
                        "-discretionary",
                        "discretionary values",
                        basis::discretionary))
                .value(
                    Quantity.UNIT_LINKED_PROVISIONS,
                    provisions(Line.UNIT_LINKED, "", "best estimates", basis::bestEstimate))
                .value(
                    Quantity.OTHER_LIFE_PROVISIONS,
                    provisions(Line.OTHER_LIFE, "", "best estimates", basis::bestEstimate))
                .value(Quantity.CAPITAL_AT_RISK, basis.liabilities().capitalAtRisk()));
  }

  private Figure provisions(Line line, String suffix, String what, Function<Group, Figure> value) {
    return basis.sum(
        "provisions." + Names.of(line) + suffix,
        "sum of the " + Names.of(line) + " groups' " + what,
        group -> group.line() == line,
        value);
  }
}
