package dev.ballast.input;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Sector;
import dev.ballast.table.Columns;
import dev.ballast.table.Field;
import dev.ballast.table.Table;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the rows of the assets table. */
final class AssetRows {
  static final Columns COLUMNS =
      Columns.required("id", "class", "currency", "country", "issuer", "cqs", "market_value")
          .optional(
              "sector",
              "nominal",
              "coupon",
              "frequency",
              "maturity",
              "unit_linked",
              "long_term",
              "issuer_group");

  private static final Pattern UNRATED = Pattern.compile("(?i)NR|not rated|unrated");

  private AssetRows() {}

  static Asset read(Table.Row row, TableSettings settings) {
    Optional<AssetClass> assetClass = row.get("class").required().choice(AssetClass.class);
    boolean unitLinked = row.get("unit_linked").yesOrNo().orElse(false);
    Asset.Builder asset =
        Asset.builder(
                row.get("id").text(),
                assetClass.orElse(AssetClass.EQUITY_TYPE_2),
                row.get("currency").text(),
                settings.amount(row, "market_value"))
            .issuer(row.get("issuer").text(), row.get("country").text())
            .issuerGroup(row.get("issuer_group").text())
            .sector(row.get("sector").choice(Sector.class).orElse(null))
            .unitLinked(unitLinked)
            .longTerm(row.get("long_term").yesOrNo().orElse(false));
    Field quality = row.get("cqs");
    if (!quality.isEmpty() && !Character.isLetter(quality.text().charAt(0))) {
      asset.step(quality.wholeNumber().orElse(null));
    } else if (!UNRATED.matcher(quality.text()).matches()) {
      asset.rating(quality.text());
    }
    if (assetClass.filter(AssetClass::isDebt).isPresent() && !unitLinked) {
      asset.terms(
          settings.amount(row, "nominal"),
          row.get("coupon").required().modestRate().orElse(Double.NaN),
          row.get("frequency").wholeNumber().orElse(0),
          row.get("maturity").required().date().orElse(LocalDate.EPOCH));
    }
    return asset.build();
  }
}
