package dev.ballast.va;

import static java.util.Objects.requireNonNull;

import dev.ballast.facts.Quantity;
import dev.ballast.facts.VaRequest;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Scope;
import dev.ballast.ids.VaIds;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Codes;
import dev.ballast.model.Group;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.RuleBase;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import java.util.List;
import java.util.function.Supplier;

/** The VA that a close uses for each currency and country of sale. */
public final class VolatilityAdjustment {
  private final CloseContext context;
  private final Basis withoutVa;
  private final CalculatedVa calculated;
  private final Supplier<RuleBase> officialRules;

  /**
   * The official rules, those behind EIOPA's published VA, are compiled only if a what-if needs
   * them.
   */
  public VolatilityAdjustment(Basis withoutVa, Supplier<RuleBase> officialRules) {
    this.context = withoutVa.context();
    this.withoutVa = withoutVa;
    this.calculated =
        new CalculatedVa(
            context,
            Scope.SHARED,
            withoutVa,
            context.subject().isAnchored()
                ? new SpreadAnchors(context, officialRules)::of
                : new SpreadScales(context, officialRules)::of);
    this.officialRules = officialRules;
  }

  public Figure of(Group group) {
    String currency = group.currency();
    String country = group.country();
    FigureId id = id(group);
    return context
        .rules()
        .figure(
            Topic.VA,
            id,
            Quantity.VA,
            question -> {
              AreaCurves area = context.areaOfSale(currency, country);
              ReferenceSpreads spreads = calculated.spreads();
              VaRequest request =
                  new VaRequest(
                      currency,
                      country,
                      isInOwnCurrency(group),
                      area.va() != null,
                      spreads.hasPortfolio(currency),
                      !currency.equals(Codes.EURO) && spreads.hasPortfolio(Codes.area(currency)));
              context
                  .withChangedTopics(question)
                  .fact(request, area.va() == null ? Grounds.citing(area.citation()) : Grounds.NONE)
                  .offer(
                      Quantity.PUBLISHED_VA,
                      () ->
                          context
                              .figures()
                              .input(
                                  id.part(VaIds.PUBLISHED),
                                  requireNonNull(area.va()),
                                  "as EIOPA publishes it for " + area.area(),
                                  area.citation()))
                  .offer(Quantity.CALCULATED_VA, () -> calculated.of(currency, country))
                  .offer(Quantity.OFFICIAL_CALCULATED_VA, () -> official().of(currency, country));
            });
  }

  /**
   * Adds the spreads and the calculated VA where the case allows. The close does not depend on
   * them: they let a reader compare the published VA with the market.
   */
  public void addComparisons() {
    List<Group> groups =
        withoutVa.liabilities().stated().stream()
            .filter(group -> context.figures().isCalculated(id(group)))
            .toList();
    groups.forEach(group -> calculated.bra().review(group.currency()));
    if (context.subject().spreads().size() == 0) {
      return;
    }
    ReferenceSpreads spreads = calculated.spreads();
    for (Group group : groups) {
      if (!spreads.hasPortfolio(group.currency())) {
        continue;
      }
      try {
        spreads.ofCurrency(group.currency());
        if (isInOwnCurrency(group) && spreads.hasPortfolio(group.country())) {
          spreads.ofCountry(group.currency(), group.country());
        }
        calculated.of(group.currency(), group.country());
      } catch (Refusal refusal) {
        if (refusal.isRuleFault()) {
          throw refusal;
        }
        context
            .figures()
            .report(
                Finding.note(
                        "comparison-left-out",
                        "A risk-corrected spread for %s business in %s is left out. The close does not rest on it. %s"
                            .formatted(
                                group.currency(), group.country(), refusal.problems().get(0)))
                    .citing("Ballast's method"));
      }
    }
  }

  public ReferenceSpreads spreads() {
    return calculated.spreads();
  }

  public Figure applicationRatio(String currency) {
    return calculated.ratios().of(currency);
  }

  private static FigureId id(Group group) {
    return VaIds.VA.of(group.currency(), group.country());
  }

  private boolean isInOwnCurrency(Group group) {
    return context.country(group.country()).fact().currency().equals(group.currency());
  }

  private CalculatedVa official() {
    CloseContext aside = context.underLaw(officialRules.get());
    return new CalculatedVa(
        aside, Scope.OFFICIAL, withoutVa, new SpreadScales(context, officialRules)::of);
  }
}
