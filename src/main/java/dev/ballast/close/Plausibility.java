package dev.ballast.close;

import dev.ballast.facts.Scale;
import dev.ballast.facts.SplitName;
import dev.ballast.facts.SpreadLevel;
import dev.ballast.facts.UnitCover;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Asset;
import dev.ballast.model.Quote;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.model.Series;
import dev.ballast.valuation.Inputs;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Measures a case's inputs, for the rules that query those which are probably wrong. */
final class Plausibility {
  private static final int MOST_NAMES = 10;

  private final Valuation valuation;
  private final Inputs inputs;

  Plausibility(Valuation valuation) {
    this.valuation = valuation;
    this.inputs = valuation.inputs();
  }

  /** The facts of each question. */
  List<List<?>> questions() {
    List<List<?>> questions = new ArrayList<>();
    boolean hasAssets = !inputs.holdings().isAbsent();
    Liabilities liabilities = valuation.liabilities();
    if (inputs.figures().isCalculated("charge.spread")) {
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
    if (hasAssets) {
      questions.add(splitNames());
    }
    return questions;
  }

  /** Spellings of one name that differ in case or punctuation, and issuers with several groups. */
  private List<SplitName> splitNames() {
    Rows<Asset> assets = inputs.ownAssets();
    Set<SplitName> split = new LinkedHashSet<>();
    List<Function<Asset, String>> names = List.of(Asset::issuer, Asset::issuerGroup);
    Map<String, String> letters = new HashMap<>();
    for (Function<Asset, String> name : names) {
      for (Rows<Asset> rows :
          assets
              .by(name.andThen(text -> letters.computeIfAbsent(text, Plausibility::letters)))
              .values()) {
        List<String> variants =
            rows.items().stream()
                .map(Asset::issuerGroup)
                .distinct()
                .sorted()
                .map(group -> "'" + group + "'")
                .toList();
        if (variants.size() > 1) {
          split.add(new SplitName(variants, rows.at(0, "").toString()));
        }
      }
    }
    return split.stream().limit(MOST_NAMES).toList();
  }

  private static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  private UnitCover unitCover() {
    return new UnitCover(
        inputs.holdings().onBalanceSheet().where(Asset::unitLinked).sum(inputs::value),
        inputs
            .subject()
            .groups()
            .sum(group -> inputs.converted(group.unitValue(), group.currency())));
  }

  private Scale scale() {
    Liabilities liabilities = valuation.liabilities();
    return new Scale(
        liabilities.groups().stream()
            .mapToDouble(
                group ->
                    inputs.converted(
                        liabilities.base(group).projection().outgo(), group.currency()))
            .sum(),
        inputs.ownAssets().sum(inputs::value));
  }

  /** Government spreads hover around zero, so only corporate ones can show a wrong unit. */
  private Optional<SpreadLevel> spreadLevel() {
    double spreads = 0;
    double averages = 0;
    int count = 0;
    for (Quote quote : inputs.subject().spreads().items()) {
      Series ltas = inputs.subject().market().longTermSpreads().get(quote.bond());
      Optional<AreaCurves> area =
          inputs.subject().market().findArea(quote.bond().split("_", -1)[0]);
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
