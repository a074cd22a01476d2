package dev.ballast.analysis.whatif;

import dev.ballast.analysis.ExtraRuns;
import dev.ballast.close.Calculator;
import dev.ballast.close.Close;
import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Memo;
import dev.ballast.figure.Result;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Given;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.ReusedCssr;
import dev.ballast.regime.Regime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Closes what-ifs, and says what they leave unchanged although the real changes would move it. */
public final class Effects {
  private final Close close;
  private final Case subject;
  private final Result base;
  private final Regime regime;
  private final Calculator calculator;
  private final AnalysisDraft draft;

  /** The close must be finished. */
  public Effects(Close close, Calculator calculator, AnalysisDraft draft) {
    this.close = close;
    this.subject = close.context().subject();
    this.base = close.result();
    this.regime = close.context().rules().regime();
    this.calculator = calculator;
    this.draft = draft;
  }

  /** The effect of each what-if, but for those that wait for runs of the undertaking's model. */
  public List<Effect> of(List<WhatIf> whatIfs, Workers workers) {
    List<WhatIf> answered =
        subject.rows(CaseTable.MODEL_RESULTS).isEmpty() ? whatIfs : answered(whatIfs);
    double income = Effect.spreadIncome(close);
    List<Supplier<Effect>> outcomes =
        answered.stream()
            .map(whatIf -> Memo.once(() -> Effect.of(whatIf, base, income, regime, calculator)))
            .toList();
    workers.map(
        "Closing each what-if", outcomes.size(), i -> new Problems().attempt(outcomes.get(i)));
    List<Effect> effects = Problems.mapAll(outcomes, Supplier::get);
    for (Effect effect : effects) {
      String title = effect.whatIf().title();
      effect
          .whatIf()
          .caveats()
          .forEach(
              caveat ->
                  draft.report(Finding.warning(caveat.code(), title + ": " + caveat.message())));
      draft.reportNew(title, effect.close());
    }
    sayWhatStays();
    return effects;
  }

  private List<WhatIf> answered(List<WhatIf> whatIfs) {
    ExtraRuns runs = new ExtraRuns();
    List<WhatIf> answered = new ArrayList<>();
    for (WhatIf whatIf : whatIfs) {
      boolean lacks = runs.addLacking(whatIf.changed(), close.context(), regime, calculator);
      if (runs.addLacking(Effect.atVaOf(base, whatIf), close.context(), regime, calculator)
          || lacks) {
        String reason = "The table of model results has no runs for it.";
        draft.page().gap(new StudyResult.Gap(whatIf.id(), whatIf.title(), reason));
        draft.report(
            Finding.warning("what-if-left-out", whatIf.title() + " is left out. " + reason));
      } else {
        answered.add(whatIf);
        if (whatIf.changed().stress().shocks().isEmpty()) {
          draft.report(
              Finding.note(
                  "model-unchanged",
                  whatIf.title()
                      + ": the undertaking's model is taken not to respond, except to another"
                      + " curve."));
        }
      }
    }
    runs.addTo(draft, "the case's model results");
    return answered;
  }

  private void sayWhatStays() {
    warnOf(
        "given-not-changed",
        subject.given().map(Given::figure).items(),
        "The given figures keep their values after every change, and so does what rests on them"
            + " alone: %s.");
    warnOf(
        "cssr-not-changed",
        subject.reusedCssr().keySet().stream()
            .filter(currency -> base.figures().containsKey("case." + ReusedCssr.key(currency)))
            .toList(),
        "The CSSR of %s is reused from an earlier quarter, so no trade moves it. Remove reused-cssr"
            + " to see what the trades do to the VA.");
    warnOf(
        "own-spread-not-changed",
        subject.bra().keySet().stream()
            .filter(
                currency -> base.figures().containsKey("case." + Bra.key(currency) + ".own-rcs"))
            .toList(),
        "The own spread for the BRA in %s is stated, so no trade moves it. Remove own-rcs to have"
            + " it derived from the bonds.");
    warnOf(
        "matching-adjustment-not-changed",
        subject.groups().where(group -> group.matchingAdjustment() != 0).map(Group::name).items(),
        "The matching adjustment of %s keeps its amount, whatever is traded.");
    warnOf(
        "cash-flows-not-changed",
        close.valuation().liabilities().sharingInvestments().stream()
            .filter(group -> group.line() != Line.UNIT_LINKED)
            .map(Group::name)
            .toList(),
        "The cash flows of %s stay as they are. So bonuses do not follow the new investments, and"
            + " what they absorb in a market shock is what they absorb today.");
  }

  private void warnOf(String code, List<String> names, String message) {
    if (!names.isEmpty()) {
      draft.report(Finding.warning(code, message.replace("%s", Names.few(names))));
    }
  }
}
