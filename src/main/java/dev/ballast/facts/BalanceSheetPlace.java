package dev.ballast.facts;

/** The balance sheet heading that the rules assign to a {@link ReportedAsset}. */
public record BalanceSheetPlace(BalanceSheetHeading heading) {
  public static BalanceSheetPlace of(BalanceSheetHeading heading) {
    return new BalanceSheetPlace(heading);
  }
}
