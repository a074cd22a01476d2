package dev.ballast.doubt;

import dev.ballast.model.Asset;
import dev.ballast.valuation.CloseContext;

/**
 * A fund's rows come from its manager, and the undertaking cannot mend them. So only those of some
 * size are doubted.
 */
final class FundRows {
  private static final double LEAST_SHARE_OF_ASSETS = 0.001;

  private final CloseContext context;
  private final double least;

  FundRows(CloseContext context) {
    this.context = context;
    this.least =
        context.holdings().isAbsent()
            ? 0
            : LEAST_SHARE_OF_ASSETS * context.holdings().onBalanceSheet().sum(context::value);
  }

  boolean matters(Asset asset) {
    return matters(asset.fund(), context.value(asset));
  }

  /** True for any row outside a fund. The amount is in the reporting currency. */
  boolean matters(String fund, double amount) {
    return fund.isEmpty() || Math.abs(amount) > least;
  }
}
