package dev.ballast.va;

import dev.ballast.facts.BraQuarter;
import dev.ballast.facts.BraRequest;
import dev.ballast.facts.BraStatus;
import dev.ballast.facts.GivenBra;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Memo;
import dev.ballast.figure.Scope;
import dev.ballast.figure.Unit;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Bra;
import dev.ballast.model.Problems;
import dev.ballast.model.Settings;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Answer;
import dev.ballast.regime.engine.Decided;
import dev.ballast.regime.engine.Question;
import dev.ballast.valuation.Bonds;
import dev.ballast.valuation.CloseContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a currency's spread is adjusted to the undertaking's own portfolio (the BRA), and
 * by what factor.
 */
final class BraDecisions {
  private final CloseContext context;
  private final Scope scope;
  private final ReferenceSpreads spreads;
  private final Bonds bonds;
  private final Memo<String, Answer> answers = new Memo<>();

  BraDecisions(CloseContext context, Scope scope, ReferenceSpreads spreads, Bonds bonds) {
    this.bonds = bonds;
    this.context = context;
    this.scope = scope;
    this.spreads = spreads;
  }

  /** Adds the status to a question about the currency's VA, and the factor where there is one. */
  void addTo(Question question, String currency) {
    Bra request = request(currency);
    if (request == null) {
      question.fact(BraStatus.of(BraStatus.State.NONE));
      return;
    }
    Answer answer = answer(currency, request);
    Decided<BraStatus> status = answer.one(BraStatus.class);
    if (status.fact().state() == BraStatus.State.NONE) {
      question.fact(status.fact());
    } else {
      Figure factor = context.figures().get(id(currency), () -> answer.derivation(Quantity.BRA));
      question.value(Quantity.BRA, factor).fact(status.fact(), Grounds.of(factor));
    }
  }

  /**
   * Submits a currency's request to the rules, so that it always gets a finding. Also calculates
   * the spreads that later quarters will need as history, even if the BRA is refused now.
   */
  void review(String currency) {
    Bra request = request(currency);
    if (request == null) {
      return;
    }
    Decided<BraStatus> status = answer(currency, request).one(BraStatus.class);
    if (status.fact().state() == BraStatus.State.NONE) {
      return;
    }
    double applied = status.fact().state() == BraStatus.State.APPLIED ? 1 : 0;
    context
        .figures()
        .get(
            VaIds.BRA_APPLIED.of(scope, currency),
            () ->
                Derivation.of(applied, Unit.NUMBER, "1 if the BRA is applied, else 0")
                    .on(status.grounds()));
    // This close does not need these spreads, so ignore failures. If a later close needs them, the
    // ledger reports the gap.
    Problems lacking = new Problems();
    lacking.attempt(() -> spreads.ofCurrency(currency));
    lacking.attempt(() -> ownRcs(currency, request));
  }

  /**
   * The currency's BRA request, if any. A given factor counts as a request, so that it too needs
   * approval.
   */
  private @Nullable Bra request(String currency) {
    Bra stated = context.subject().bra().get(currency);
    return stated == null && context.figures().isGiven(id(currency))
        ? Bra.of(null, null, List.of())
        : stated;
  }

  private Answer answer(String currency, Bra request) {
    return answers.get(
        currency,
        () ->
            context
                .rules()
                .ask(Topic.BRA, id(currency), question -> describe(question, currency, request)));
  }

  private void describe(Question question, String currency, Bra request) {
    LocalDate date = context.subject().date();
    LocalDate approved = request.approved();
    Settings settings = context.subject().settings();
    Optional<Double> given = context.figures().givenValue(id(currency));
    if (given.isPresent()) {
      question.fact(
          new GivenBra(currency, approved != null && !approved.isAfter(date), given.get()));
      return;
    }
    question
        .fact(
            new BraRequest(currency, approved != null && !approved.isAfter(date)),
            Grounds.citing(settings.cite(Bra.key(currency))))
        .offer(Quantity.CURRENCY_RCS, () -> spreads.ofCurrency(currency))
        .offer(Quantity.OWN_RCS, () -> ownRcs(currency, request));
    for (Bra.Quarter quarter : request.history()) {
      boolean afterApproval = approved != null && !quarter.date().isBefore(approved);
      question.context(
          fact(quarter, date, afterApproval),
          Grounds.citing(settings.cite(Bra.key(currency) + ".history")));
    }
  }

  static BraQuarter fact(Bra.Quarter quarter, LocalDate date, boolean afterApproval) {
    return new BraQuarter(
        quarter.quartersBefore(date),
        quarter.date(),
        quarter.ownRcs(),
        quarter.referenceRcs(),
        quarter.applied(),
        afterApproval);
  }

  private Figure ownRcs(String currency, Bra request) {
    String key = Bra.key(currency) + ".own-rcs";
    if (request.ownRcs() == null) {
      return spreads.ofOwn(currency, bonds.in(currency));
    }
    return context.setting(key, request.ownRcs(), Unit.SPREAD, "as stated");
  }

  private FigureId id(String currency) {
    return VaIds.BRA.of(scope, currency);
  }
}
