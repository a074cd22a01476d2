package dev.ballast.input;

import dev.ballast.curve.Curve;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.AssetFlow;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Codes;
import dev.ballast.model.Numbers;
import dev.ballast.valuation.Bond;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Validates the assets and their explicit cash flows. */
final class AssetChecks {
  static final String MATURED =
      "this has matured by the reference date. Remove it, or enter what is due as cash or other"
          + " assets.";

  private static final Pattern CIC = Pattern.compile("[A-Z]{2}[0-9A-F][0-9]");
  private static final Pattern DEBT = Pattern.compile("..([1268].|7[349])");

  private final Checks checks;
  private final Map<String, Asset> byId = new HashMap<>();
  private final Set<String> withFlows;
  private final Set<String> soundIds = new HashSet<>();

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
  }

  private void check(Checks.Row row, Asset asset) {
    AssetClass kind = asset.assetClass();
    boolean debt = isDebt(kind, asset.cic());
    row.currency(
        asset.currency(),
        debt && !asset.unitLinked() && Bond.dependsOnRates(asset, withFlows.contains(asset.id())));
    boolean noIssuer =
        asset.country().isEmpty()
            && (asset.isPooled()
                || isIn(asset, "79")
                || (!asset.fund().isEmpty() && !isIn(asset, "1")));
    if (kind == AssetClass.GOVERNMENT || !(noIssuer || Codes.isSupranational(asset.country()))) {
      row.country("country", asset.country());
    }
    row.require(
        !asset.issuer().isBlank() || asset.isPooled() || asset.marketValue() < 0,
        "issuer",
        "a value is needed here: concentration risk goes by issuer. For a property, name the"
            + " building. For a row that adds up loans to individuals, give its CIC code, such as"
            + " XT88, or set issuer_type to individuals.");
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
    boolean mayBeOwed = !asset.fund().isEmpty() || kind == AssetClass.CASH || isIn(asset, "7");
    row.require(
        Numbers.isAmount(mayBeOwed ? Math.abs(asset.marketValue()) : asset.marketValue()),
        "market_value",
        "this must be 0 or more. Only cash that is overdrawn, or a row that looks through a fund,"
            + " may be negative. Put a short position in other-liabilities.");
    TreatmentColumns.check(row, asset);
    if (!asset.fund().isEmpty()) {
      checkFund(row, asset);
    }
    if (debt && !asset.unitLinked()) {
      DebtColumns.check(
          asset,
          checks.loaded().date() ? checks.subject().date() : null,
          withFlows.contains(asset.id()) || !checks.loaded().isRead(CaseTable.ASSET_FLOWS),
          row::reject);
    }
  }

  /** Whether its CIC code has one of these categories. */
  static boolean isIn(Asset asset, String categories) {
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

  private void check(Checks.Row row, AssetFlow flow) {
    if (!soundIds.contains(flow.asset())) {
      checkId(row, flow.asset());
    }
    row.require(
        flow.time() > 0 && flow.time() <= Curve.YEARS,
        "time",
        "a payment must fall after the reference date, and within 150 years of it.");
    row.amount(flow.amount(), "amount");
  }

  /** An asset has many payments, so an id that passes is not checked again. */
  private void checkId(Checks.Row row, String id) {
    row.refers("id", id, byId.keySet(), CaseTable.ASSETS);
    Asset asset = byId.get(id);
    String second = id + " #2";
    if (byId.containsKey(second)
        && !withFlows.contains(second)
        && checks.isNews("split " + second)) {
      row.reject(
          "id",
          "the list of assets has this on several lines. Give each line its own cash flows, as '"
              + id
              + "', '"
              + second
              + "' and so on.");
    }
    if (asset != null && isDebt(asset.assetClass(), asset.cic())) {
      soundIds.add(id);
    } else if (asset != null) {
      row.reject("id", "only a bond or loan is valued from its cash flows.");
    }
  }
}
