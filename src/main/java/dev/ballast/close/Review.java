package dev.ballast.close;

import dev.ballast.capital.Position;
import dev.ballast.doubt.Doubts;
import dev.ballast.doubt.Reasons;
import dev.ballast.facts.Country;
import dev.ballast.facts.Coverage;
import dev.ballast.facts.HeadOffice;
import dev.ballast.facts.Justification;
import dev.ballast.facts.MarketData;
import dev.ballast.facts.Standing;
import dev.ballast.facts.VaUse;
import dev.ballast.model.Case;
import dev.ballast.model.Group;
import dev.ballast.model.Permission;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Topic;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Passes a finished close to the rules that raise findings. */
final class Review {
  private final Valuation valuation;
  private final CloseContext context;
  private final Case subject;

  Review(Valuation valuation) {
    this.valuation = valuation;
    this.context = valuation.context();
    this.subject = context.subject();
  }

  void report(Position withVa, Position withoutVa) {
    Regime regime = context.rules().regime();
    ask(
        Topic.REPORTING,
        new Standing(
            regime.id(), subject.date(), regime.builtIn(), regime.isLawAt(subject.date())));
    if (!subject.market().areas().isEmpty()) {
      ask(
          Topic.REPORTING,
          new MarketData(subject.market().isSmoothed(), subject.market().illustrative()));
    }
    ask(
        Topic.COVERAGE,
        new Coverage("SCR", withVa.scrRatio().value(), withoutVa.scrRatio().value()));
    ask(
        Topic.COVERAGE,
        new Coverage("MCR", withVa.mcrRatio().value(), withoutVa.mcrRatio().value()));
    LiabilityReview liabilities = new LiabilityReview(valuation);
    AssetReview assets = new AssetReview(valuation);
    Country home = context.country(subject.undertaking().country()).fact();
    ask(Topic.REPORTING, new HeadOffice(home.code(), home.eea()));
    // Without groups, only a difference between the given bases shows that the VA is used.
    if (subject.groups().isEmpty()
        ? withVa.scrRatio().value() != withoutVa.scrRatio().value()
        : subject.groups().items().stream().anyMatch(Group::va)) {
      ask(
          Topic.APPROVAL,
          new VaUse(
              home.code(),
              context.byNow(Permission.VA_APPROVED).isPresent(),
              context.byNow(Permission.VA_IN_USE_SINCE).orElse(null)));
    }
    List<Object> simplified = new ArrayList<>(liabilities.simplified());
    simplified.addAll(context.simplifications().facts());
    assets.data().ifPresent(simplified::add);
    assets.otherAssets().ifPresent(simplified::add);
    subject
        .justifications()
        .forEach(
            (code, text) -> {
              if (Reasons.isReason(text) || !Doubts.apply(context)) {
                simplified.add(new Justification(code, text));
              }
            });
    ask(Topic.SIMPLIFICATIONS, simplified.toArray());
    ask(Topic.APPROVAL, liabilities.scopes().toArray());
    ask(Topic.DATA_QUALITY, liabilities.basisRows().toArray());
    ask(Topic.OWN_FUNDS, liabilities.debts().toArray());
    assets.queryTreatment();
    ask(Topic.LONG_TERM_EQUITY, assets.longTermEquity().toArray());
    new UnderwritingReview(context).report();
    new Doubts(valuation).report();

    new InputFindings(valuation).report(withVa, withoutVa);
  }

  private void ask(Topic topic, Object... facts) {
    context
        .rules()
        .ask(topic, "the findings", question -> Arrays.stream(facts).forEach(question::fact));
  }
}
