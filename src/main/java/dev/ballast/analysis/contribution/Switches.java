package dev.ballast.analysis.contribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ballast.analysis.Overshoot;
import dev.ballast.analysis.Sensitivities;
import dev.ballast.analysis.whatif.Effect;
import dev.ballast.analysis.whatif.Effects;
import dev.ballast.analysis.whatif.WhatIf;
import dev.ballast.analysis.whatif.WhatIfFile;
import dev.ballast.close.Calculator;
import dev.ballast.close.Close;
import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.Tabulation;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.model.Case;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The switches that raise the SCR ratio or lessen overshooting most, each confirmed by a full
 * close.
 */
final class Switches {
  private static final String FILE = "switches.yaml";
  private static final double WIDENING = 0.01;

  private final Close close;
  private final Result base;
  private final Calculator calculator;
  private final AnalysisDraft draft;
  private final Workers workers;
  private final String currency;
  private final Map<Switch, String> ids = new LinkedHashMap<>();
  private Overshoot.Widening widening = new Overshoot.Widening(0, 0);
  private @Nullable Overshoot overshoot;

  Switches(Close close, Calculator calculator, AnalysisDraft draft, Workers workers) {
    this.close = close;
    this.base = close.result();
    this.calculator = calculator;
    this.draft = draft;
    this.workers = workers;
    this.currency = base.undertaking().currency();
  }

  /** Adds the chapters, and returns a sentence on the best switch. */
  String add(Allocation allocation, CssrShares cssr, SwitchLimits limits) {
    if (limits.count() > 0) {
      measureOvershoot();
    }
    SwitchSearch search = new SwitchSearch(close, allocation, cssr, limits, widening);
    limits
        .idle(search.kinds())
        .forEach(
            place ->
                draft.report(
                    Finding.warning(
                        "limit-unused",
                        place
                            + ": this matches no kind of asset that a switch could trade, so it"
                            + " limits nothing.")));
    List<Switch> ofBonds = search.raisingRatio(true);
    List<Switch> ofOthers = search.raisingRatio(false);
    List<Switch> calming = overshoot == null ? List.of() : search.lesseningOvershoot(overshoot);
    Stream.of(ofBonds, ofOthers, calming)
        .flatMap(List::stream)
        .forEach(trade -> ids.putIfAbsent(trade, "switch-" + (ids.size() + 1)));
    Map<String, Effect> effects = closeAll();

    List<Exhibit> tables = new ArrayList<>();
    List<Switch> best =
        raising("Among bonds", "Switches among bonds and cash", ofBonds, effects, tables);
    List<Switch> others =
        raising(
            "Into bonds", "Switches out of equity, property and funds", ofOthers, effects, tables);
    draft
        .page()
        .chapter(
            "Switches that raise the ratio",
            "Each switch is of up to %s, is made alone, and has been closed in full. It sells a share of every holding of one kind, and adds to every holding of another, at today's prices. A bond marked new is not held today: it is priced at the spread of that government's longest bond. The changes in the ratio are in points. Spread income is the yearly change before defaults, and leaves out dividends and rents."
                .formatted(draft.money(search.size())),
            tables);
    if (overshoot != null) {
      lessening(calming, effects, overshoot);
    }
    if (!ids.isEmpty() && effects.isEmpty()) {
      return "The switches wait for runs of the undertaking's model.";
    }
    return Stream.concat(best.stream(), others.stream())
        .findFirst()
        .map(
            trade -> {
              Effect effect = requireNonNull(effects.get(ids.get(trade)));
              return "The best switch%s is %s from %s, into %s: %s on the SCR ratio."
                  .formatted(
                      best.isEmpty() ? "" : " among bonds",
                      draft.money(trade.amount()),
                      trade.sold().kind().words(currency),
                      trade.bought().kind().words(currency),
                      AnalysisDraft.points(effect.total()));
            })
        .orElse(limits.count() == 0 ? "" : "No switch that was tried raises the SCR ratio.");
  }

  /**
   * Widens the spreads under which the VA overshoots: those of governments, of other issuers, or
   * both.
   */
  private void measureOvershoot() {
    try {
      Function<Overshoot.Widening, Overshoot> meter = meter(close.context().subject(), base);
      List<Overshoot.Widening> both =
          List.of(new Overshoot.Widening(WIDENING, 0), new Overshoot.Widening(0, WIDENING));
      List<Overshoot> falls =
          workers.map("Measuring overshooting", both.size(), i -> meter.apply(both.get(i)));
      List<Integer> overshooting =
          IntStream.range(0, both.size())
              .filter(i -> falls.get(i).amount() > 0 && falls.get(i).liabilities() > 0)
              .boxed()
              .toList();
      if (overshooting.isEmpty()) {
        draft.report(
            Finding.note(
                "no-overshoot",
                "The VA overshoots neither if government spreads widen by 100 bp, nor if all others"
                    + " do. So no switch is sought to lessen that."));
        return;
      }
      widening =
          overshooting.size() == 1
              ? both.get(overshooting.get(0))
              : new Overshoot.Widening(WIDENING, WIDENING);
      overshoot = overshooting.size() == 1 ? falls.get(overshooting.get(0)) : meter.apply(widening);
    } catch (Refusal refusal) {
      draft.leftOut(
          List.of("overshoot"), "The search for switches that lessen overshooting", refusal);
    }
  }

  private Function<Overshoot.Widening, Overshoot> meter(Case subject, Result result) {
    return Overshoot.meter(subject, result, close.context().rules().regime(), calculator);
  }

  /**
   * The switches are closed from the very file that the user gets, so that 'what-if' gives the same
   * figures from it.
   */
  private Map<String, Effect> closeAll() {
    String spared =
        close.context().subject().assets().items().stream().anyMatch(AssetKind::isKept)
            ? ", strategic: no, participation: no, defaulted: no, own_use: no"
            : "";
    StringBuilder text =
        new StringBuilder(
            "# The switches that were tried. Edit them, and use this file with 'ballast what-if'.\n"
                + WhatIfFile.KEY
                + ":\n");
    ids.forEach((trade, id) -> text.append(trade.yaml(id, currency, spared)));
    byte[] file = text.toString().getBytes(UTF_8);
    draft.page().file(FILE, file);
    List<WhatIf> whatIfs =
        ids.isEmpty() ? List.of() : WhatIfFile.read(Content.of(FILE, file), close);
    Map<String, Effect> effects = new HashMap<>();
    for (Effect effect : new Effects(close, calculator, draft).of(whatIfs, workers)) {
      effects.put(effect.whatIf().id(), effect);
      draft.copy(effect.whatIf().id(), effect.close(), Sensitivities::isKept);
    }
    return effects;
  }

  /** Lists the switches that their close bears out, best first. */
  private List<Switch> raising(
      String sheet,
      String caption,
      List<Switch> tried,
      Map<String, Effect> effects,
      List<Exhibit> tables) {
    Tabulation table =
        new Tabulation(
            sheet,
            caption,
            "Sell",
            "Buy",
            "Amount",
            "Change in the ratio",
            "By own funds",
            "By the SCR",
            "By the VA",
            "Spread income");
    Function<Switch, Effect> effect = trade -> requireNonNull(effects.get(ids.get(trade)));
    List<Switch> closed =
        tried.stream()
            .filter(trade -> effects.containsKey(ids.get(trade)))
            .sorted(Comparator.comparingDouble(trade -> -effect.apply(trade).total()))
            .toList();
    List<Switch> helping =
        closed.stream().filter(trade -> effect.apply(trade).total() > 0).toList();
    helping.forEach(
        trade ->
            table.add(
                words(trade),
                Stream.concat(Stream.of(amount(trade)), effect.apply(trade).record(draft).stream())
                    .toList()));
    noteIdle(closed, helping, "raise the ratio");
    tables.add(helping.isEmpty() ? draft.table(table) : draft.table(table).asHeadline());
    return helping;
  }

  private void lessening(List<Switch> tried, Map<String, Effect> effects, Overshoot today) {
    List<Effect> closed =
        tried.stream().map(trade -> requireNonNull(effects.get(ids.get(trade)))).toList();
    List<Overshoot> after =
        workers.map(
            "Stressing each switch",
            closed.size(),
            i -> meter(closed.get(i).whatIf().changed(), closed.get(i).close()).apply(widening));
    Tabulation table =
        new Tabulation(
            "Overshooting",
            "Switches that lessen overshooting",
            "Sell",
            "Buy",
            "Amount",
            "Overshoot",
            "Change",
            "Change in the ratio",
            "Spread income");
    String formula = "fall in the best estimate with VA - fall in the assets, in the widening";
    draft.figure("base.overshoot", today.amount(), Unit.AMOUNT, formula);
    List<Integer> helping =
        IntStream.range(0, closed.size())
            .filter(i -> Math.abs(after.get(i).amount()) < today.amount())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> Math.abs(after.get(i).amount())))
            .toList();
    for (int i : helping) {
      String id = closed.get(i).whatIf().id();
      List<Tabulation.Amount> changes = closed.get(i).record(draft);
      table.add(
          words(tried.get(i)),
          List.of(
              amount(tried.get(i)),
              draft.figure(id + ".overshoot", after.get(i).amount(), Unit.AMOUNT, formula),
              draft
                  .figure(
                      id + ".change.overshoot",
                      after.get(i).amount() - today.amount(),
                      Unit.AMOUNT,
                      "the overshoot after the switch - that of the base case")
                  .signed(),
              changes.get(0),
              changes.get(changes.size() - 1)));
    }
    noteIdle(tried, helping.stream().map(tried::get).toList(), "lessen the overshoot");
    String spreads =
        widening.government() == 0
            ? "the spreads of all issuers but governments"
            : widening.corporate() == 0 ? "government spreads" : "all spreads";
    draft
        .page()
        .chapter(
            "Switches that lessen overshooting",
            "If %s widen by 100 bp, the best estimate falls by %s and the assets by %s. So the VA overshoots by %s. Each switch has been closed in full, and its balance sheet valued again under that widening."
                .formatted(
                    spreads,
                    draft.money(today.liabilities()),
                    draft.money(today.assets()),
                    draft.money(today.amount())),
            List.of(helping.isEmpty() ? draft.table(table) : draft.table(table).asHeadline()));
  }

  private void noteIdle(List<Switch> closed, List<Switch> helping, String aim) {
    closed.stream()
        .filter(trade -> !helping.contains(trade))
        .forEach(
            trade ->
                draft.report(
                    Finding.note(
                        "switch-not-confirmed",
                        "'%s' looked promising, but does not %s when it is closed in full."
                            .formatted(trade.title(currency), aim))));
  }

  private Tabulation.Amount amount(Switch trade) {
    return draft.figure(
        ids.get(trade) + ".amount",
        trade.amount(),
        Unit.AMOUNT,
        "the market value that is switched");
  }

  private List<String> words(Switch trade) {
    return List.of(
        Contributions.capitalised(trade.sold().kind().words(currency)),
        Contributions.capitalised(trade.bought().kind().words(currency))
            + (trade.bought().newBond().isEmpty() ? "" : " (new)"));
  }
}
