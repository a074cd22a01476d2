package dev.ballast.filing.lists;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.Rows;
import dev.ballast.valuation.CloseContext;
import java.util.EnumSet;
import java.util.Set;

/** Which rows of the assets table the lists hold, and what kind of asset they take each for. */
public final class ReportedAssets {
  private static final Set<AssetClass> NOT_INVESTMENTS =
      EnumSet.of(
          AssetClass.RECEIVABLE,
          AssetClass.OVERDUE_RECEIVABLE,
          AssetClass.OTHER_RECEIVABLE,
          AssetClass.INTANGIBLE);

  private ReportedAssets() {}

  /**
   * What is held directly, without receivables and intangibles, which have no CIC category, and
   * overdrafts, which are liabilities.
   */
  public static Rows<Asset> of(Case subject) {
    return subject
        .assets()
        .where(
            asset ->
                asset.fund().isEmpty()
                    && asset.marketValue() >= 0
                    && !NOT_INVESTMENTS.contains(asset.assetClass()));
  }

  public static boolean isFund(Asset asset) {
    return category(asset) == '4';
  }

  public static boolean isStructured(Asset asset) {
    return category(asset) == '5' || category(asset) == '6';
  }

  static boolean isCedantDeposit(Asset asset) {
    return !asset.unitLinked()
        && (asset.assetClass() == AssetClass.CEDANT_DEPOSIT || asset.cic().endsWith("75"));
  }

  /** The third character of its CIC code, or else the one that its class implies. */
  static char category(Asset asset) {
    if (NOT_INVESTMENTS.contains(asset.assetClass())) {
      return '0';
    }
    return asset.cic().length() == 4
        ? asset.cic().charAt(2)
        : switch (asset.assetClass()) {
          case GOVERNMENT, SUPRANATIONAL, REGIONAL_GOVERNMENT -> '1';
          case CORPORATE, COVERED -> '2';
          case EQUITY_TYPE_1, EQUITY_TYPE_2 -> '3';
          case FUND -> '4';
          case SECURITISATION -> '6';
          case CASH, DEPOSIT, CEDANT_DEPOSIT -> '7';
          case LOAN, MORTGAGE -> '8';
          case PROPERTY -> '9';
          default -> '0';
        };
  }

  /** In the reporting currency; NaN if it is not known. */
  static double nominal(CloseContext context, Asset asset) {
    Double nominal = asset.nominal();
    return nominal == null
        ? asset.description().number("C0140")
        : context.converted(nominal, asset.currency());
  }
}
