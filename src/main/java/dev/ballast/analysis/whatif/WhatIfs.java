package dev.ballast.analysis.whatif;

import dev.ballast.analysis.SideBySide;
import dev.ballast.close.Calculator;
import dev.ballast.close.Close;
import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.exhibit.Tabulation;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Case;
import dev.ballast.regime.Regime;
import dev.ballast.table.Content;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One case after each of several sets of changes, each a full close, beside the case as it stands.
 */
public final class WhatIfs {
  /** More columns than this do not fit on a printed page. */
  private static final int ABREAST = 5;

  private final Result base;
  private final AnalysisDraft draft;

  private WhatIfs(Result base) {
    this.base = base;
    this.draft = new AnalysisDraft("what-if", "what-ifs", base);
  }

  public static StudyResult of(
      Case subject, Content file, Regime regime, Calculator calculator, Workers workers) {
    SideBySide.requireCalculatedRatio(subject);
    Close close = calculator.finish(subject, regime);
    Result base = close.result();
    List<WhatIf> whatIfs = WhatIfFile.read(file, close);
    WhatIfs work = new WhatIfs(base);
    AnalysisDraft draft = work.draft;
    draft.page().cite(List.of(file.source()));
    draft.copy("base", base, id -> true);
    List<Effect> effects = new Effects(close, calculator, draft).of(whatIfs, workers);
    draft.restsOn(base);
    effects.forEach(effect -> draft.copy(effect.whatIf().id(), effect.close(), id -> true));
    work.answer(effects, whatIfs.size() - effects.size());
    work.overview(effects);
    work.sideBySide(effects);
    work.changes(whatIfs);
    return draft.finish();
  }

  private void answer(List<Effect> effects, int waiting) {
    List<Effect> ranked =
        effects.stream().sorted(Comparator.comparingDouble(Effect::total).reversed()).toList();
    StringBuilder text =
        new StringBuilder(
            "The SCR ratio is " + AnalysisDraft.percent(base.value(SideBySide.RATIO)) + ".");
    Function<Effect, String> after =
        effect ->
            "%s (%s), after '%s'"
                .formatted(
                    AnalysisDraft.percent(effect.close().value(SideBySide.RATIO)),
                    AnalysisDraft.points(effect.total()),
                    effect.whatIf().title());
    if (ranked.size() == 1) {
      text.append(" It would be ").append(after.apply(ranked.get(0))).append(".");
    } else if (!ranked.isEmpty()) {
      text.append(" It would be highest at ")
          .append(after.apply(ranked.get(0)))
          .append(", and lowest at ")
          .append(after.apply(ranked.get(ranked.size() - 1)))
          .append(".");
    }
    if (waiting > 0) {
      text.append(waiting == 1 ? " One what-if waits" : " " + waiting + " what-ifs wait")
          .append(" for runs of the undertaking's model.");
    }
    draft.page().answer(text.toString());
  }

  private void overview(List<Effect> effects) {
    Tabulation table =
        new Tabulation(
            "What-ifs",
            "Each what-if",
            "What-if",
            "SCR ratio",
            "Change, points",
            "By own funds",
            "By the SCR",
            "By the VA",
            "Spread income",
            "Without VA");
    List<Tabulation.Amount> none = Collections.nCopies(5, Tabulation.Amount.NONE);
    BiFunction<Result, List<Tabulation.Amount>, List<Tabulation.Amount>> row =
        (close, changes) ->
            Stream.of(
                    List.of(Tabulation.Amount.of(close, SideBySide.RATIO)),
                    changes,
                    List.of(Tabulation.Amount.of(close, SideBySide.RATIO_WITHOUT_VA)))
                .flatMap(List::stream)
                .toList();
    table.add("Base case", row.apply(base, none));
    table.markTotal();
    effects.forEach(
        effect ->
            table.add(effect.whatIf().title(), row.apply(effect.close(), effect.record(draft))));
    List<Exhibit> exhibits = new ArrayList<>(List.of(draft.table(table).asHeadline()));
    if (!effects.isEmpty()) {
      exhibits.add(
          new Exhibit.Bars(
              "Change in the SCR ratio",
              new Exhibit.Axis("Points", 1),
              effects.stream().map(effect -> effect.whatIf().title()).toList(),
              effects.stream().map(effect -> 100 * effect.total()).toList()));
    }
    draft
        .page()
        .chapter(
            "Each what-if",
            "Each row is a full close. The parts by own funds and by the SCR are measured at"
                + " today's volatility adjustment (VA). The part by the VA is what its own response"
                + " adds, as when longer bonds raise the credit spread sensitivity ratio (CSSR)."
                + " Spread income is the change in what the bonds earn a year above the basic"
                + " rates, before defaults.",
            exhibits);
  }

  private void sideBySide(List<Effect> effects) {
    List<Exhibit> tables = new ArrayList<>();
    for (int first = 0; first < effects.size(); first += ABREAST) {
      List<Effect> some = effects.subList(first, Math.min(first + ABREAST, effects.size()));
      tables.add(
          draft.table(
              SideBySide.of(
                  Stream.concat(
                          Stream.of("Base case"),
                          some.stream().map(effect -> effect.whatIf().title()))
                      .toList(),
                  Stream.concat(Stream.of(base), some.stream().map(Effect::close)).toList())));
    }
    draft
        .page()
        .chapter("Side by side", "Figures are with the VA unless they say otherwise.", tables);
  }

  private void changes(List<WhatIf> whatIfs) {
    Tabulation table =
        new Tabulation("Changes", "The changes", "What-if", "Action", "What", "Cash");
    for (WhatIf whatIf : whatIfs) {
      for (int i = 0; i < whatIf.deals().size(); i++) {
        WhatIf.Deal deal = whatIf.deals().get(i);
        table.add(
            List.of(i == 0 ? whatIf.title() : "", deal.action(), deal.what()),
            List.of(Tabulation.Amount.of(deal.cash(), Unit.AMOUNT).signed()));
      }
    }
    draft
        .page()
        .chapter(
            "The changes",
            "Trades are made at market value, without costs. Any difference goes to or comes from"
                + " the cash in the reporting currency. A sale moves no tax from deferred to"
                + " current.",
            List.of(draft.table(table)));
  }
}
