package dev.ballast.facts;

/** Concluded for a {@link ReportedAsset}: the heading of the balance sheet that it stands under. */
public record BalanceSheetPlace(BalanceSheetHeading heading) {
  public static BalanceSheetPlace of(BalanceSheetHeading heading) {
    return new BalanceSheetPlace(heading);
  }
}
