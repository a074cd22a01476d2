package dev.ballast.doubt;

import dev.ballast.facts.Scale;
import dev.ballast.facts.SpreadLevel;
import dev.ballast.facts.UnitCover;
import dev.ballast.ids.AssetIds;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Asset;
import dev.ballast.model.Quote;
import dev.ballast.model.Scenario;
import dev.ballast.model.Series;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Summarises a case's inputs for the data quality rules, which flag those that are probably wrong.
 */
final class Plausibility {
  private final Valuation valuation;
  private final CloseContext context;

  Plausibility(Valuation valuation) {
    this.valuation = valuation;
    this.context = valuation.context();
  }

  /** One list of facts for each question to the rules. */
  List<List<?>> questions() {
    List<List<?>> questions = new ArrayList<>();
    boolean hasAssets = !context.holdings().isAbsent();
    Liabilities liabilities = valuation.liabilities();
    if (context.figures().isCalculated(AssetIds.SPREAD_LOSS.of())) {
      questions.add(valuation.bonds().prices().stream().toList());
    }
    if (hasAssets && !liabilities.isAbsent()) {
      questions.add(List.of(unitCover()));
      if (liabilities.groups().stream()
          .allMatch(group -> liabilities.gross().has(group, "", Scenario.BASE))) {
        questions.add(List.of(scale()));
      }
    }
    questions.add(spreadLevel().stream().toList());
    FlowPlausibility flows = new FlowPlausibility(valuation);
    liabilities.stated().forEach(group -> questions.add(flows.of(group)));
    questions.add(new SplitNames(context).find());
    return questions;
  }

  private UnitCover unitCover() {
    return new UnitCover(
        context.holdings().onBalanceSheet().where(Asset::unitLinked).sum(context::value),
        context
            .subject()
            .groups()
            .sum(group -> context.converted(group.unitValue(), group.currency())));
  }

  private Scale scale() {
    Liabilities liabilities = valuation.liabilities();
    return new Scale(
        liabilities.groups().stream()
            .mapToDouble(
                group ->
                    context.converted(
                        liabilities.base(group).projection().outgo(), group.currency()))
            .sum(),
        context.ownAssets().sum(context::value));
  }

  /**
   * Compares the quoted spreads with their long-term averages, to detect a wrong unit. Only
   * corporate spreads are used, because government spreads are near zero.
   */
  private Optional<SpreadLevel> spreadLevel() {
    double spreads = 0;
    double averages = 0;
    int count = 0;
    for (Quote quote : context.subject().spreads().items()) {
      Series ltas = context.subject().market().longTermSpreads().get(quote.bond());
      Optional<AreaCurves> area =
          context.subject().market().findArea(quote.bond().split("_", -1)[0]);
      if (quote.bond().contains("_") && ltas != null && area.isPresent()) {
        spreads += quote.rate() - (quote.isYield() ? area.get().basic().at(quote.maturity()) : 0);
        averages += ltas.at(quote.maturity());
        count++;
      }
    }
    return count == 0
        ? Optional.empty()
        : Optional.of(new SpreadLevel(spreads / count, averages / count));
  }
}
