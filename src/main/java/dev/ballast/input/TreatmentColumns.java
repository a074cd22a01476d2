package dev.ballast.input;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Codes;
import dev.ballast.model.Infrastructure;
import dev.ballast.table.Table;
import java.util.List;

/** Reads and checks the columns of the assets table that decide how the law treats a holding. */
final class TreatmentColumns {
  static final List<String> NAMES =
      List.of("long_term", "strategic", "infrastructure", "senior", "guarantor", "collateral");

  /** The columns that the table's unit applies to. */
  static final List<String> AMOUNTS = List.of("collateral");

  private TreatmentColumns() {}

  static void read(Table.Row row, TableSettings settings, Asset.Builder asset) {
    asset
        .longTerm(row.get("long_term").yesOrNo().orElse(false))
        .strategic(row.get("strategic").yesOrNo().orElse(false))
        .senior(row.get("senior").yesOrNo().orElse(false))
        .guarantor(row.get("guarantor").text())
        .collateral(settings.amountOrZero(row, "collateral"));
    if (!Cells.isEmptyOrNo(row.get("infrastructure"))) {
      asset.infrastructure(
          row.get("infrastructure").choice(Infrastructure.class).orElse(Infrastructure.NONE));
    }
  }

  static void check(Checks.Row row, Asset asset) {
    AssetClass kind = asset.assetClass();
    boolean debt = AssetChecks.isDebt(kind, asset.cic());
    boolean equity = kind.isEquity() || (kind == AssetClass.BY_CIC && AssetChecks.isIn(asset, "3"));
    row.require(
        !asset.longTerm() || equity,
        "long_term",
        "only equity can be long-term. Leave this empty for other assets.");
    row.require(
        !asset.strategic() || equity,
        "strategic",
        "only equity can be a strategic participation. Leave this empty for other assets.");
    row.require(
        !asset.senior() || kind == AssetClass.SECURITISATION || AssetChecks.isIn(asset, "6"),
        "senior",
        "this is for securitisations only. Leave it empty for other assets.");
    row.require(
        asset.infrastructure() == Infrastructure.NONE
            || equity
            || kind == AssetClass.CORPORATE
            || kind == AssetClass.LOAN
            || AssetChecks.isIn(asset, "28"),
        "infrastructure",
        "only equity, corporate bonds and loans can be qualifying infrastructure.");
    row.amount(asset.collateral(), "collateral");
    row.require(
        asset.collateral() == 0 || kind == AssetClass.MORTGAGE,
        "collateral",
        "Ballast takes collateral only for the class mortgage. Leave this empty for other assets.");
    if (!asset.guarantor().isEmpty()) {
      row.require(
          debt && (Codes.isCountry(asset.guarantor()) || Codes.isSupranational(asset.guarantor())),
          "guarantor",
          "for a bond or loan, give the country whose government guarantees it, or XA for a"
              + " supranational. No other guarantee counts.");
    }
  }
}
