package dev.ballast.close;

import dev.ballast.capital.Position;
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
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Puts the finished close before the rules that raise findings. */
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
        new Standing(
            regime.id(), subject.date(), regime.builtIn(), regime.isLawAt(subject.date())));
    if (!subject.market().areas().isEmpty()) {
      ask(new MarketData(subject.market().isSmoothed(), subject.market().illustrative()));
    }
    ask(new Coverage("SCR", withVa.scrRatio().value(), withoutVa.scrRatio().value()));
    ask(new Coverage("MCR", withVa.mcrRatio().value(), withoutVa.mcrRatio().value()));
    LiabilityReview liabilities = new LiabilityReview(valuation);
    AssetReview assets = new AssetReview(valuation);
    Country home = context.country(subject.undertaking().country()).fact();
    ask(new HeadOffice(home.code(), home.eea()));
    // Without groups, only a difference between the given bases shows that the VA is used.
    if (subject.groups().isEmpty()
        ? withVa.scrRatio().value() != withoutVa.scrRatio().value()
        : subject.groups().items().stream().anyMatch(Group::va)) {
      ask(
          new VaUse(
              home.code(),
              context.byNow(Permission.VA_APPROVED).isPresent(),
              context.byNow(Permission.VA_IN_USE_SINCE).orElse(null)));
    }
    List<Object> simplified = new ArrayList<>(liabilities.simplified());
    assets.data().ifPresent(simplified::add);
    subject.justifications().forEach((code, text) -> simplified.add(new Justification(code, text)));
    Stream.of(
            simplified,
            liabilities.scopes(),
            liabilities.basisRows(),
            liabilities.debts(),
            assets.longTermEquity())
        .forEach(facts -> ask(facts.toArray()));
    new Plausibility(valuation).questions().forEach(facts -> ask(facts.toArray()));

    new InputFindings(valuation).report(withVa, withoutVa);
  }

  private void ask(Object... facts) {
    context.rules().ask("the findings", question -> Arrays.stream(facts).forEach(question::fact));
  }
}
