package dev.ballast.analysis.whatif;

import dev.ballast.analysis.SideBySide;
import dev.ballast.analysis.Stressed;
import dev.ballast.close.Calculator;
import dev.ballast.close.Close;
import dev.ballast.close.VaSource;
import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.Tabulation;
import dev.ballast.figure.Result;
import dev.ballast.figure.Scope;
import dev.ballast.figure.Unit;
import dev.ballast.ids.PositionIds;
import dev.ballast.model.Case;
import dev.ballast.regime.Regime;
import java.util.List;

/**
 * What a what-if does to the SCR ratio with the VA. The three parts add up to the change.
 *
 * @param byOwnFunds the change in eligible own funds at the base case's VA, over the base case's
 *     SCR
 * @param byScr the rest of the change at the base case's VA
 * @param byVa what is left: the effect of the VA's own response
 * @param income the change in the bonds' yearly spread income
 */
public record Effect(
    WhatIf whatIf, Result close, double byOwnFunds, double byScr, double byVa, double income) {
  public double total() {
    return byOwnFunds + byScr + byVa;
  }

  /** Closes the changed case in full and, if its VA differs, once more at the base case's VA. */
  static Effect of(
      WhatIf whatIf, Result base, double baseIncome, Regime regime, Calculator calculator) {
    Close full = calculator.finish(whatIf.changed(), regime);
    Result close = full.result();
    double income = spreadIncome(full) - baseIncome;
    double ownFunds = close.value(SideBySide.OWN_FUNDS);
    double atBaseVa = close.value(SideBySide.RATIO);
    if (!Stressed.vas(close).equals(Stressed.vas(base))) {
      Close held = calculator.open(atVaOf(base, whatIf), regime, VaSource.REGIME);
      atBaseVa = held.reported().scrRatio().value();
      ownFunds =
          held.context()
              .figures()
              .known(PositionIds.ELIGIBLE_FOR_SCR.of(Scope.WITH_VA))
              .orElseThrow()
              .value();
    }
    double byOwnFunds = (ownFunds - base.value(SideBySide.OWN_FUNDS)) / base.value(SideBySide.SCR);
    return new Effect(
        whatIf,
        close,
        byOwnFunds,
        atBaseVa - base.value(SideBySide.RATIO) - byOwnFunds,
        close.value(SideBySide.RATIO) - atBaseVa,
        income);
  }

  static Case atVaOf(Result base, WhatIf whatIf) {
    return Stressed.holding(whatIf.changed(), Stressed.vas(base));
  }

  /**
   * What the bonds earn a year above the basic rates, before defaults. A bond without known
   * payments has no spread.
   */
  static double spreadIncome(Close close) {
    return close
        .valuation()
        .bonds()
        .all()
        .sum(bond -> close.context().value(bond.asset()) * bond.spread());
  }

  /** Records its figures under the what-if's id, and returns them in the order of the record. */
  public List<Tabulation.Amount> record(AnalysisDraft draft) {
    String id = whatIf.id() + ".change.";
    return List.of(
        draft
            .figure(
                id + "ratio",
                total(),
                Unit.RATE,
                "the SCR ratio after the changes - that of the base case")
            .signed(),
        draft
            .figure(
                id + "by-own-funds",
                byOwnFunds,
                Unit.RATE,
                "the change in eligible own funds at the base case's VA / the base case's SCR")
            .signed(),
        draft
            .figure(
                id + "by-scr",
                byScr,
                Unit.RATE,
                "the change in the ratio at the base case's VA - the part through own funds")
            .signed(),
        draft
            .figure(
                id + "by-va",
                byVa,
                Unit.RATE,
                "the ratio after the changes - the same at the base case's VA")
            .signed(),
        draft
            .figure(
                id + "spread-income",
                income,
                Unit.AMOUNT,
                "the change in the sum over the bonds of market value x z-spread")
            .signed()
            .finer());
  }
}
