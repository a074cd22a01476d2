package dev.ballast.input;

import dev.ballast.curve.Curve;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.AssetFlow;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Codes;
import dev.ballast.model.Derivative;
import dev.ballast.model.Infrastructure;
import dev.ballast.model.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Validates the assets, their explicit cash flows and the derivatives. */
final class AssetChecks {
  static final String MATURED =
      "this has matured by the reference date. Remove it, or enter what is due as cash or other"
          + " assets.";

  private static final Pattern CIC = Pattern.compile("[A-Z]{2}[0-9A-F][0-9]");
  private static final Pattern DEBT = Pattern.compile("..([1268].|7[349])");

  private final Checks checks;
  private final Map<String, Asset> byId = new HashMap<>();
  private final Set<String> withFlows;

  AssetChecks(Checks checks) {
    this.checks = checks;
    checks.subject().assets().items().forEach(asset -> byId.putIfAbsent(asset.id(), asset));
    this.withFlows =
        checks.subject().rows(CaseTable.ASSET_FLOWS).items().stream()
            .map(AssetFlow::asset)
            .collect(Collectors.toSet());
  }

  /**
   * Whether an asset is debt. If the rules have not yet classified it, its CIC category decides:
   * bonds, notes, deposits and loans are debt.
   */
  static boolean isDebt(AssetClass assetClass, String cic) {
    return assetClass == AssetClass.BY_CIC ? DEBT.matcher(cic).matches() : assetClass.isDebt();
  }

  void run() {
    checks.unique(CaseTable.ASSETS, "id", Asset::id);
    checks.each(CaseTable.ASSETS, this::check);
    checks.each(CaseTable.ASSET_FLOWS, this::check);
    checks.unique(CaseTable.DERIVATIVES, "id", Derivative::id);
    checks.each(CaseTable.DERIVATIVES, this::check);
  }

  private void check(Checks.Row row, Asset asset) {
    AssetClass kind = asset.assetClass();
    boolean debt = isDebt(kind, asset.cic());
    boolean equity = kind.isEquity() || (kind == AssetClass.BY_CIC && isIn(asset, "3"));
    row.currency(asset.currency(), debt && !asset.unitLinked());
    boolean noIssuer = asset.country().isEmpty() && asset.cic().matches("..(71|9.)");
    if (kind == AssetClass.GOVERNMENT || !(noIssuer || Codes.isSupranational(asset.country()))) {
      row.country("country", asset.country());
    }
    row.require(
        !asset.issuer().isBlank(),
        "issuer",
        "a value is needed here: concentration risk goes by issuer. For a property, name the"
            + " building.");
    row.require(
        (asset.cic().isEmpty() && kind != AssetClass.BY_CIC) || CIC.matcher(asset.cic()).matches(),
        "cic",
        "a CIC code is a country or XL, XT or XV, then a category and a sub-category, such as"
            + " IT21.");
    row.require(
        kind != AssetClass.BY_CIC || !isIn(asset, "ABCDEF"),
        "cic",
        "this is a derivative. Move it to the derivatives table, with its value after each shock.");
    row.quality(asset.quality());
    row.require(
        Numbers.isAmount(asset.marketValue()),
        "market_value",
        "this must be 0 or more. Put an overdraft or a short position in other-liabilities.");
    row.require(
        !asset.longTerm() || equity,
        "long_term",
        "only equity can be long-term. Leave this empty for other assets.");
    row.require(
        !asset.strategic() || equity,
        "strategic",
        "only equity can be a strategic participation. Leave this empty for other assets.");
    row.require(
        !asset.senior() || kind == AssetClass.SECURITISATION || isIn(asset, "6"),
        "senior",
        "this is for securitisations only. Leave it empty for other assets.");
    row.require(
        asset.infrastructure() == Infrastructure.NONE
            || equity
            || kind == AssetClass.CORPORATE
            || kind == AssetClass.LOAN
            || isIn(asset, "28"),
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
    if (!asset.fund().isEmpty()) {
      checkFund(row, asset);
    }
    if (debt && !asset.unitLinked()) {
      checkPayments(row, asset);
    }
  }

  /** Whether its CIC code has one of these categories. */
  private static boolean isIn(Asset asset, String categories) {
    return asset.cic().length() == 4 && categories.indexOf(asset.cic().charAt(2)) >= 0;
  }

  private void checkFund(Checks.Row row, Asset asset) {
    row.refers("in_fund", asset.fund(), byId.keySet(), CaseTable.ASSETS);
    Asset fund = byId.get(asset.fund());
    row.require(
        fund == null || fund.unitLinked() == asset.unitLinked(),
        "unit_linked",
        "this must be the same as for its fund.");
    Set<String> seen = new HashSet<>(Set.of(asset.id()));
    while (fund != null && seen.add(fund.id())) {
      fund = byId.get(fund.fund());
    }
    row.require(fund == null, "in_fund", "this leads in a circle: a fund cannot be inside itself.");
  }

  private void checkPayments(Checks.Row row, Asset asset) {
    Double duration = asset.duration();
    row.require(
        duration == null || (duration >= 0 && duration <= 100),
        "duration",
        "a modified duration is from 0 to 100 years.");
    if (asset.terms() != null) {
      row.terms(asset.terms());
    } else if (duration == null
        && !withFlows.contains(asset.id())
        && checks.loaded().isRead(CaseTable.ASSET_FLOWS)) {
      row.reject(
          "coupon",
          "a bond or loan needs its nominal, coupon, frequency and maturity; or rows in the"
              + " asset-cashflows table; or at least its duration.");
    }
  }

  private void check(Checks.Row row, AssetFlow flow) {
    row.refers("id", flow.asset(), byId.keySet(), CaseTable.ASSETS);
    Asset asset = byId.get(flow.asset());
    String second = flow.asset() + " #2";
    if (byId.containsKey(second)
        && !withFlows.contains(second)
        && checks.isNews("split " + second)) {
      row.reject(
          "id",
          "the list of assets has this on several lines. Give each line its own cash flows, as '"
              + flow.asset()
              + "', '"
              + second
              + "' and so on.");
    }
    row.require(
        asset == null || isDebt(asset.assetClass(), asset.cic()),
        "id",
        "only a bond or loan is valued from its cash flows.");
    row.require(
        flow.time() > 0 && flow.time() <= Curve.YEARS,
        "time",
        "a payment must fall after the reference date, and within 150 years of it.");
    row.amount(flow.amount(), "amount");
  }

  private void check(Checks.Row row, Derivative derivative) {
    Map<Derivative.Stress, Double> stressed = derivative.stressed();
    row.currency(derivative.currency(), false);
    row.require(!derivative.counterparty().isBlank(), "counterparty", "a value is needed here.");
    row.quality(derivative.quality());
    row.number(derivative.marketValue(), "market_value");
    row.amount(derivative.lossGivenDefault(), "loss_given_default");
    Arrays.stream(Derivative.Stress.values())
        .filter(stressed::containsKey)
        .forEach(
            stress -> row.number(stressed.getOrDefault(stress, 0.0), OtherRows.column(stress)));
    row.require(
        !stressed.isEmpty(),
        "market_value",
        "give its value after each shock that moves it. With none, it would bear no market risk.");
    row.require(
        stressed.containsKey(Derivative.Stress.INTEREST_UP)
            == stressed.containsKey(Derivative.Stress.INTEREST_DOWN),
        "interest_up",
        "give both interest_up and interest_down, or neither.");
    row.require(
        stressed.containsKey(Derivative.Stress.CURRENCY_UP)
            == stressed.containsKey(Derivative.Stress.CURRENCY_DOWN),
        "currency_up",
        "give both currency_up and currency_down, or neither.");
    row.require(
        !stressed.containsKey(Derivative.Stress.CURRENCY_UP)
            || !derivative.currency().equals(checks.subject().undertaking().currency()),
        "currency",
        "name the foreign currency whose rise and fall these values are for.");
  }
}
