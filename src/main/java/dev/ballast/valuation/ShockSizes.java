package dev.ballast.valuation;

import dev.ballast.facts.EquityHolding;
import dev.ballast.facts.ForeignCurrency;
import dev.ballast.facts.Quantity;
import dev.ballast.figure.Figure;
import dev.ballast.ids.AssetIds;
import dev.ballast.ids.DerivativeIds;
import dev.ballast.model.Election;
import dev.ballast.model.Item;
import dev.ballast.model.Names;
import dev.ballast.regime.Topic;

/** The size of a regime's equity and currency shocks, for what is repriced rather than scaled. */
public final class ShockSizes {
  private ShockSizes() {}

  /**
   * The fall in one kind of equity. It is the same figure that shocks the holdings of that kind.
   */
  public static Figure equity(CloseContext context, EquityHolding holding) {
    return context
        .rules()
        .ask(
            Topic.EQUITY_RISK,
            AssetIds.EQUITY_LOSS.of(
                Names.of(holding.riskClass()),
                holding.strategic() ? "strategic" : "",
                holding.longTerm() ? "long-term" : ""),
            question ->
                question
                    .fact(holding)
                    .value(Quantity.SYMMETRIC_ADJUSTMENT, symmetricAdjustment(context)))
        .step(Quantity.SHOCK);
  }

  /** The symmetric adjustment of the equity shock, within the regime's corridor. */
  public static Figure symmetricAdjustment(CloseContext context) {
    return context
        .rules()
        .figure(
            Topic.SYMMETRIC_ADJUSTMENT,
            AssetIds.SYMMETRIC_ADJUSTMENT.of(),
            Quantity.SYMMETRIC_ADJUSTMENT,
            question ->
                question.value(
                    Quantity.STATED_SYMMETRIC_ADJUSTMENT, context.item(Item.SYMMETRIC_ADJUSTMENT)));
  }

  /** The rise or fall in a foreign currency. */
  public static Figure currency(CloseContext context, String currency) {
    return context
        .rules()
        .figure(
            Topic.CURRENCY_RISK,
            DerivativeIds.CURRENCY_SHOCK.of(currency),
            Quantity.SHOCK,
            question -> question.fact(foreign(context, currency)));
  }

  public static ForeignCurrency foreign(CloseContext context, String currency) {
    return new ForeignCurrency(
        currency,
        context.subject().undertaking().currency(),
        context.subject().elects(Election.PEGGED_CURRENCY_SHOCK));
  }
}
