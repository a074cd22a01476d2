package dev.ballast.doubt;

import dev.ballast.concurrent.BackgroundTask;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Given;
import dev.ballast.model.Location;
import dev.ballast.model.ReusedCssr;
import dev.ballast.model.Rows;
import dev.ballast.regime.Topic;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Valuation;
import java.util.List;
import java.util.stream.Stream;

/**
 * Puts what a finished close knows about its inputs to the rules, and reports the doubts that they
 * conclude.
 */
public final class Doubts {
  static final String SOURCE = "Ballast's check on its inputs";

  private final Valuation valuation;
  private final CloseContext context;

  public Doubts(Valuation valuation) {
    this.valuation = valuation;
    this.context = valuation.context();
  }

  /**
   * A law that was stored before there were doubts raises warnings of its own, and is asked nothing
   * more.
   */
  public static boolean apply(CloseContext context) {
    return context.rules().has(Topic.RECONCILIATION);
  }

  /**
   * Starts the checks that need only a table's rows, so that on a long table they run beside the
   * close. The rows keep the outcome.
   */
  public static void prepare(Case subject) {
    if (!subject.isDerived()) {
      BackgroundTask.start(
          () ->
              List.of(FlowEvidence.ofRows(subject), subject.assets().view(AssetRowEvidence.FACTS)));
    }
  }

  public void report() {
    new Plausibility(valuation).questions().forEach(facts -> ask(Topic.DATA_QUALITY, facts));
    if (apply(context)) {
      weighEvidence();
      requireReasons();
    }
    DoubtFindings.of(context.subject(), context.rules().doubts())
        .forEach(context.figures()::report);
  }

  private void weighEvidence() {
    Case subject = context.subject();
    BalanceSheetScale scale = new BalanceSheetScale(valuation);
    if (!context.holdings().isAbsent()) {
      ask(Topic.ASSET_DOUBTS, new BondEvidence(valuation).facts(), FundEvidence.facts(context));
      if (!subject.isDerived()) {
        ask(Topic.ASSET_DOUBTS, subject.assets().view(AssetRowEvidence.FACTS));
      }
    }
    ask(Topic.ASSET_DOUBTS, DerivativeEvidence.facts(valuation));
    ask(
        Topic.CASH_FLOW_DOUBTS,
        new FlowEvidence(valuation).facts(),
        scale.netAssets().stream().toList());
    ask(
        Topic.AMOUNT_DOUBTS,
        new Proportions(valuation, scale).facts(),
        scale.facts(),
        new MarketEvidence(subject).facts());
    if (!subject.isDerived()) {
      ask(Topic.RECONCILIATION, new Reconciliation(context).facts());
    }
    ExposureEvidence exposures = new ExposureEvidence(context);
    if (exposures.applies() || !subject.rows(CaseTable.RUN_OFF).isEmpty()) {
      ask(Topic.AMOUNT_DOUBTS, new ExposureProportions(valuation).facts());
    }
    if (exposures.applies()) {
      ask(Topic.EXPOSURE_DOUBTS, exposures.undescribed());
      CatastropheEvidence catastrophes = new CatastropheEvidence(context);
      ask(Topic.AMOUNT_DOUBTS, catastrophes.proportions());
      ask(Topic.ASSET_DOUBTS, catastrophes.repetitions());
      exposures.unmatched().forEach(context.rules()::raise);
    }
  }

  private void requireReasons() {
    Case subject = context.subject();
    Rows<Given> given = subject.given();
    for (int i = 0; i < given.size(); i++) {
      requireReason(given.at(i, "reason"), given.get(i).reason());
    }
    subject
        .reusedCssr()
        .forEach(
            (currency, ratio) ->
                requireReason(subject.settings().at(ReusedCssr.key(currency)), ratio.reason()));
    subject
        .justifications()
        .forEach(
            (code, text) -> requireReason(subject.settings().at("simplifications." + code), text));
  }

  private void requireReason(Location place, String text) {
    if (!Reasons.isReason(text)) {
      context.figures().report(Reasons.lacking(place, text));
    }
  }

  private void ask(Topic topic, List<?>... facts) {
    context
        .rules()
        .ask(
            topic,
            "the findings",
            question -> Stream.of(facts).flatMap(List::stream).forEach(question::fact));
  }
}
