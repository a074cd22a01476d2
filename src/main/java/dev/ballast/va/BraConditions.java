package dev.ballast.va;

import dev.ballast.facts.BraRequest;
import dev.ballast.facts.BraStatus;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.Value;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Scope;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Bra;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Answer;
import dev.ballast.regime.engine.Decisions;
import dev.ballast.regime.engine.RuleBase;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Asks the rules whether a close could apply the BRA, at dates and on histories that need not be
 * real. The question is the one that a close asks, so the answer holds for a user's own rules too.
 */
public final class BraConditions {
  private final RuleBase rules;
  private final String currency;

  public BraConditions(RuleBase rules, String currency) {
    this.rules = rules;
    this.currency = currency;
  }

  /** A quarter still to come, whose own spread is as far below the reference as can be wished. */
  public static Bra.Quarter favourable(LocalDate date) {
    return new Bra.Quarter(date, 0, 1, false);
  }

  /** Whether a close of this quarter, with approval and this history, would apply the BRA. */
  public boolean allow(Bra.Quarter now, List<Bra.Quarter> history) {
    LocalDate date = now.date();
    Answer answer =
        new Decisions(rules, date, new Figures())
            .ask(
                Topic.BRA,
                VaIds.BRA.of(Scope.SHARED, currency),
                question -> {
                  question
                      .fact(new BraRequest(currency, true))
                      .fact(Value.of(Quantity.OWN_RCS, now.ownRcs(), "supposed"))
                      .fact(Value.of(Quantity.CURRENCY_RCS, now.referenceRcs(), "supposed"));
                  history.forEach(quarter -> question.fact(BraDecisions.fact(quarter, date, true)));
                });
    return answer.one(BraStatus.class).fact().state() == BraStatus.State.APPLIED;
  }

  /**
   * Whether a quarter's spreads count towards entry: the entry test would pass at this date if all
   * of its quarters had them.
   */
  public boolean qualifies(Bra.Quarter quarter, LocalDate date, int entryQuarters) {
    return allow(
        favourable(date),
        IntStream.rangeClosed(1, entryQuarters)
            .mapToObj(ago -> date.minus(ago, IsoFields.QUARTER_YEARS))
            .map(day -> new Bra.Quarter(day, quarter.ownRcs(), quarter.referenceRcs(), false))
            .toList());
  }
}
