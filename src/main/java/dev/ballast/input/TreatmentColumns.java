package dev.ballast.input;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Codes;
import dev.ballast.model.Infrastructure;
import dev.ballast.model.IssuerType;
import dev.ballast.model.Particulars;
import dev.ballast.table.Field;
import dev.ballast.table.Table;
import java.util.List;
import java.util.Optional;

/** Reads and checks the columns of the assets table that decide how the law treats a holding. */
final class TreatmentColumns {
  static final List<String> NAMES =
      List.of(
          "long_term",
          "strategic",
          "infrastructure",
          "senior",
          "guarantor",
          "collateral",
          "issuer_type",
          "solvency_ratio",
          "securitisation_type",
          "ratings",
          "forborne",
          "recoveries",
          "guaranteed",
          "participation",
          "capital_tier",
          "concentration_relief");

  /** The columns that the table's unit applies to. */
  static final List<String> AMOUNTS = List.of("collateral", "recoveries", "guaranteed");

  /** A higher solvency ratio is likelier to be a percentage without its sign. */
  private static final double HIGHEST_RATIO = 20;

  private static final String ONLY_SECURITISATIONS =
      "this is for securitisations only. Leave it empty for other assets.";

  private TreatmentColumns() {}

  static void read(Table.Row row, TableSettings settings, Asset.Builder asset) {
    asset
        .longTerm(row.get("long_term").yesOrNo().orElse(false))
        .strategic(row.get("strategic").yesOrNo().orElse(false))
        .senior(row.get("senior").yesOrNo().orElse(false))
        .guarantor(row.get("guarantor").text())
        .collateral(settings.amountOrZero(row, "collateral"))
        .particulars(particulars(row, settings));
    if (!Cells.isEmptyOrNo(row.get("infrastructure"))) {
      asset.infrastructure(
          row.get("infrastructure").choice(Infrastructure.class).orElse(Infrastructure.NONE));
    }
  }

  private static Particulars particulars(Table.Row row, TableSettings settings) {
    Particulars.Builder read =
        Particulars.builder()
            .forborne(row.get("forborne").yesOrNo().orElse(false))
            .recoveries(settings.amountOrZero(row, "recoveries"))
            .guaranteed(settings.amountOrZero(row, "guaranteed"));
    row.get("issuer_type").choice(IssuerType.class).ifPresent(read::issuerType);
    solvencyRatio(row).ifPresent(read::solvencyRatio);
    row.get("securitisation_type")
        .choice(Particulars.Securitisation.class)
        .ifPresent(read::securitisation);
    row.get("ratings").wholeNumber().ifPresent(read::ratings);
    unlessNo(row.get("participation"), Particulars.Participation.class)
        .ifPresent(read::participation);
    unlessNo(row.get("capital_tier"), Particulars.CapitalTier.class).ifPresent(read::capitalTier);
    unlessNo(row.get("concentration_relief"), Particulars.Relief.class).ifPresent(read::relief);
    Particulars particulars = read.build();
    // Most rows state none of these, and a portfolio has very many rows.
    return particulars.equals(Particulars.NONE) ? Particulars.NONE : particulars;
  }

  /** Reads the column {@code solvency_ratio}, in which 0 would be taken for an empty cell. */
  static Optional<Double> solvencyRatio(Table.Row row) {
    Optional<Double> ratio = row.get("solvency_ratio").rate();
    if (ratio.isPresent() && (ratio.get() <= 0 || ratio.get() > HIGHEST_RATIO)) {
      row.get("solvency_ratio")
          .reject("give the eligible own funds over the SCR, as 185% or 1.85.");
      return Optional.empty();
    }
    return ratio;
  }

  private static <E extends Enum<E>> Optional<E> unlessNo(Field cell, Class<E> type) {
    return Cells.isEmptyOrNo(cell) ? Optional.empty() : cell.choice(type);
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
    row.require(!asset.senior() || isSecuritisation(asset), "senior", ONLY_SECURITISATIONS);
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
        asset.collateral() == 0
            || isLoan(asset)
            || kind == AssetClass.CORPORATE
            || AssetChecks.isIn(asset, "2"),
        "collateral",
        "Ballast takes collateral only for mortgages, loans and corporate bonds. Leave this empty"
            + " for other assets.");
    if (!asset.guarantor().isEmpty()) {
      row.require(
          (debt || kind == AssetClass.CASH || AssetChecks.isIn(asset, "7"))
              && (Codes.isCountry(asset.guarantor()) || Codes.isSupranational(asset.guarantor())),
          "guarantor",
          "for a bond, a loan or cash, give the country whose government guarantees it, or XA for a"
              + " supranational. No other guarantee counts.");
    }
    if (!Particulars.NONE.equals(asset.particulars())) {
      checkParticulars(row, asset, debt, equity);
    }
  }

  private static void checkParticulars(Checks.Row row, Asset asset, boolean debt, boolean equity) {
    Particulars stated = asset.particulars();
    row.amount(stated.solvencyRatio(), "solvency_ratio");
    row.require(
        stated.solvencyRatio() == 0
            || stated.issuerType() == IssuerType.INSURER
            || stated.issuerType() == IssuerType.INSURER_BELOW_MCR,
        "solvency_ratio",
        "only an insurer has a solvency ratio. Set issuer_type to insurer, or leave this empty.");
    row.require(
        stated.issuerType() != IssuerType.INDIVIDUALS || isLoan(asset),
        "issuer_type",
        "only loans can be pooled loans to individuals.");
    row.require(
        stated.securitisation() == Particulars.Securitisation.OTHER || isSecuritisation(asset),
        "securitisation_type",
        ONLY_SECURITISATIONS);
    row.require(stated.ratings() >= 0, "ratings", "give the number of agencies that rate it.");
    row.require(
        !stated.forborne() || isLoan(asset),
        "forborne",
        "only a loan or a mortgage can be forborne. Leave this empty for other assets.");
    row.amount(stated.recoveries(), "recoveries");
    row.require(
        stated.recoveries() == 0 || isLoan(asset),
        "recoveries",
        "this is for defaulted and forborne loans only. Leave it empty for other assets.");
    row.amount(stated.guaranteed(), "guaranteed");
    row.require(
        stated.guaranteed() == 0 || asset.assetClass() == AssetClass.MORTGAGE,
        "guaranteed",
        "this is for the class mortgage only. For other debt that is guaranteed in full, fill in"
            + " guarantor.");
    row.require(
        stated.participation() != Particulars.Participation.CONSOLIDATED
            || asset.strategic()
            || !equity,
        "participation",
        "only a strategic participation is exempt as consolidated. Mark it strategic, or write yes"
            + " here.");
    row.require(
        stated.capitalTier() == Particulars.CapitalTier.NONE
            || (debt && stated.issuerType() == IssuerType.BANK),
        "capital_tier",
        "this is for a bank's subordinated debt. Set issuer_type to bank, or leave this empty.");
    row.require(
        stated.relief() != Particulars.Relief.DEPOSIT_GUARANTEE
            || asset.assetClass() == AssetClass.DEPOSIT
            || AssetChecks.isIn(asset, "7"),
        "concentration_relief",
        "only a bank deposit can be under a deposit guarantee scheme.");
  }

  private static boolean isSecuritisation(Asset asset) {
    return asset.assetClass() == AssetClass.SECURITISATION || AssetChecks.isIn(asset, "6");
  }

  private static boolean isLoan(Asset asset) {
    return asset.assetClass() == AssetClass.LOAN
        || asset.assetClass() == AssetClass.MORTGAGE
        || AssetChecks.isIn(asset, "8");
  }
}
