package dev.ballast.analysis.contribution;

import dev.ballast.model.Numbers;

/**
 * A sale of one kind of asset that pays for the purchase of another. The amount is in the reporting
 * currency.
 */
record Switch(Offer sold, Offer bought, double amount) {
  /**
   * A kind of asset, with what one unit of it does.
   *
   * @param held the value of its holdings; 0 for a bond that is not held today
   * @param ratio its effect on the SCR ratio at today's VA
   * @param fall its fall in value at the notional VA
   * @param stressed its fall in value in the widening that measures overshooting
   * @param newBond for a bond that is not held today, its row without the amounts; else empty
   */
  record Offer(
      AssetKind kind, double held, double ratio, double fall, double stressed, String newBond) {}

  String title(String currency) {
    return "Sell "
        + sold.kind().words(currency)
        + "; buy "
        + bought.kind().words(currency)
        + (bought.newBond().isEmpty() ? "" : " (new)");
  }

  /**
   * Its entry in a what-if file. {@code spared} has the conditions that keep participations and the
   * like out of it.
   */
  String yaml(String id, String currency, String spared) {
    String size = Numbers.plain(amount);
    return "  "
        + id
        + ":\n    title: "
        + title(currency)
        + "\n    sell:\n      - {"
        + sold.kind().filter()
        + spared
        + ", amount: "
        + size
        + "}\n"
        + (bought.newBond().isEmpty()
            ? "    buy-more:\n      - {"
                + bought.kind().filter()
                + spared
                + ", amount: "
                + size
                + "}\n"
            : "    buy:\n      - {"
                + bought.newBond()
                + ", market_value: "
                + size
                + ", nominal: "
                + size
                + "}\n");
  }
}
