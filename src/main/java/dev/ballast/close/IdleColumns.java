package dev.ballast.close;

import dev.ballast.facts.Distress;
import dev.ballast.facts.GuaranteeShare;
import dev.ballast.facts.Issuer;
import dev.ballast.facts.NameRelief;
import dev.ballast.facts.PublicBody;
import dev.ballast.facts.Secured;
import dev.ballast.facts.Tranche;
import dev.ballast.figure.Finding;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.IssuerType;
import dev.ballast.model.Names;
import dev.ballast.model.Particulars;
import dev.ballast.model.Rows;
import dev.ballast.regime.Regime;
import dev.ballast.valuation.CloseContext;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Warns of columns of the assets table that no rule of the regime reads. A regime that an earlier
 * release exported has no rules for the columns that were added since.
 */
final class IdleColumns {
  /**
   * @param fact the fact by which the column reaches the rules
   * @param stated whether a row fills the column in a way that the built-in rules act on
   */
  private record Column(String name, Class<?> fact, Predicate<Asset> stated) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column(
              "securitisation_type",
              Tranche.class,
              asset -> asset.particulars().securitisation() != Particulars.Securitisation.OTHER),
          new Column(
              "ratings",
              Tranche.class,
              asset ->
                  asset.assetClass() == AssetClass.SECURITISATION
                      && asset.particulars().ratings() > 0),
          new Column(
              "issuer_type",
              Issuer.class,
              asset ->
                  asset.particulars().issuerType() != IssuerType.UNSTATED
                      && asset.particulars().issuerType() != IssuerType.OTHER),
          new Column(
              "solvency_ratio", Issuer.class, asset -> asset.particulars().solvencyRatio() > 0),
          new Column("forborne", Distress.class, asset -> asset.particulars().forborne()),
          new Column("recoveries", Distress.class, asset -> asset.particulars().recoveries() > 0),
          new Column(
              "guaranteed", GuaranteeShare.class, asset -> asset.particulars().guaranteed() > 0),
          new Column(
              "collateral",
              Secured.class,
              asset -> asset.collateral() > 0 && asset.assetClass() != AssetClass.MORTGAGE),
          new Column(
              "guarantor",
              PublicBody.class,
              asset -> asset.assetClass() == AssetClass.CASH && !asset.guarantor().isEmpty()),
          new Column(
              "concentration_relief",
              NameRelief.class,
              asset -> asset.particulars().relief() != Particulars.Relief.NONE));

  private IdleColumns() {}

  static void report(CloseContext context) {
    for (Column column : COLUMNS) {
      Rows<Asset> rows = context.ownAssets().where(column.stated());
      if (!rows.isEmpty() && !reads(context.rules().regime(), column.fact())) {
        context
            .figures()
            .report(
                Finding.warning(
                        "column-reaches-no-rule",
                        "This regime's rules for the charges do not read the column '"
                            + column.name()
                            + "' of "
                            + Names.few(rows.map(Asset::id).items())
                            + ". If an earlier release exported the regime, export it again and"
                            + " repeat your edits.")
                    .citing(InputFindings.METHOD));
      }
    }
  }

  private static boolean reads(Regime regime, Class<?> fact) {
    Pattern use = Pattern.compile("\\b" + fact.getSimpleName() + "\\s*(\\(|\\.of\\b)");
    return regime.topics().values().stream().anyMatch(rules -> use.matcher(rules.text()).find());
  }
}
