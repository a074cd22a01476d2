package dev.ballast.analysis;

import dev.ballast.close.Calculator;
import dev.ballast.figure.Result;
import dev.ballast.ids.Catalogue;
import dev.ballast.ids.VaIds;
import dev.ballast.input.CaseChecks;
import dev.ballast.model.Case;
import dev.ballast.model.EarlierSets;
import dev.ballast.model.Given;
import dev.ballast.model.Item;
import dev.ballast.model.Problem;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A mix of two cases, in which one input after another is replaced for the analysis of change. From
 * the curve step on, the VAs are given figures. That way they move only in their own step, although
 * the curve, the assets and the liabilities all affect them.
 */
final class MixedCase {

  static final Pattern BEHIND_THE_VA =
      Pattern.compile("(va|rcs|own-rcs|cssr|bra|ar5|portfolio)\\..*");

  private final Case to;
  private final Result end;
  private final Case.Builder builder;
  private final List<Given> otherGiven;
  private final Map<String, Double> heldVa = new TreeMap<>();

  MixedCase(Case from, Result start, Case to, Result end) {
    this.to = to;
    this.end = end;
    this.builder = from.toBuilder();
    this.otherGiven =
        from.given().items().stream()
            .filter(given -> !BEHIND_THE_VA.matcher(given.figure()).matches())
            .toList();
    hold(start);
  }

  boolean holdsGivenFigures() {
    return !otherGiven.isEmpty();
  }

  /** The VAs that only one of the two closes has. */
  static List<String> unmatchedVas(Result first, Result second) {
    return Stream.of(first, second)
        .flatMap(result -> result.figures().keySet().stream())
        .filter(id -> Catalogue.isOf(VaIds.VA, id))
        .filter(id -> !first.figures().containsKey(id) || !second.figures().containsKey(id))
        .toList();
  }

  /**
   * Applies the next change and closes the case. The change stays applied even if the close is
   * refused.
   */
  Result close(ChangeAnalysis.Cause cause, Regime regime, Calculator calculator) {
    switch (cause) {
      case REGIME -> {
        Result result = calculator.position(builder.build(), regime);
        hold(result);
        return result;
      }
      // Keep the old date until the assets change, because some of the old bonds have since
      // matured.
      case CURVE -> builder.market(to.market().dated(builder.build().date()));
      case VA -> hold(end);
      case ASSETS -> takeAssets();
      case LIABILITIES -> takeLiabilities();
      default -> throw new IllegalArgumentException(cause + " is not a mix");
    }
    Case mixed = builder.given(given()).build();
    check(mixed);
    return calculator.position(mixed, regime);
  }

  private void takeAssets() {
    builder.market(to.market()).assetsOf(to);
    to.item(Item.SYMMETRIC_ADJUSTMENT)
        .ifPresent(value -> builder.set(Item.SYMMETRIC_ADJUSTMENT, value));
    Set<String> known = builder.build().exchangeRates().keySet();
    to.exchangeRates().entrySet().stream()
        .filter(rate -> !known.contains(rate.getKey()))
        .forEach(rate -> builder.exchangeRate(rate.getKey(), rate.getValue()));
  }

  /** Takes the second case's liabilities, with the premiums and expenses that go with them. */
  private void takeLiabilities() {
    builder.liabilitiesOf(to);
    Stream.of(Item.values())
        .filter(item -> item.key().startsWith("operational."))
        .forEach(item -> builder.set(item, to.item(item).orElse(0.0)));
  }

  private void hold(Result result) {
    result.figures().values().stream()
        .filter(figure -> Catalogue.isOf(VaIds.VA, figure.id()))
        .forEach(figure -> heldVa.put(figure.id(), figure.value()));
  }

  private List<Given> given() {
    Set<String> wanted =
        builder.build().groups().items().stream()
            .map(group -> VaIds.VA.of(group.currency(), group.country()).toString())
            .collect(Collectors.toSet());
    List<Given> given = new ArrayList<>(otherGiven);
    heldVa.entrySet().stream()
        .filter(va -> wanted.contains(va.getKey()))
        .forEach(va -> given.add(Given.of(va.getKey(), va.getValue(), "held for this step")));
    return given;
  }

  /**
   * Validates the mixed case, ignoring problems in inputs that only the VA's calculation would
   * read.
   */
  private static void check(Case mixed) {
    try {
      CaseChecks.check(mixed);
    } catch (Refusal refusal) {
      List<Problem> relevant =
          refusal.problems().stream()
              .filter(problem -> !problem.location().column().startsWith("volatility-adjustment."))
              .filter(problem -> !problem.location().column().equals(EarlierSets.PREVIOUS_KEY))
              .filter(problem -> !problem.location().column().equals(Case.PORTFOLIO_SET))
              .toList();
      if (!relevant.isEmpty()) {
        throw new Refusal(relevant);
      }
    }
  }
}
