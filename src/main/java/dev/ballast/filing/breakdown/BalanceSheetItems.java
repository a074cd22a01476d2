package dev.ballast.filing.breakdown;

import static java.util.Objects.requireNonNull;

import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Derivative;
import dev.ballast.model.Item;
import dev.ballast.model.Names;
import dev.ballast.model.Rows;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.SubordinatedDebts;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The balance sheet under the headings that it is reported by. */
final class BalanceSheetItems {
  private static final String NAME = "balance-sheet.";

  private enum Heading {
    INTANGIBLE,
    OWN_USE_PROPERTY,
    PROPERTY,
    PARTICIPATIONS,
    LISTED_EQUITY,
    UNLISTED_EQUITY,
    GOVERNMENT_BONDS,
    CORPORATE_BONDS,
    STRUCTURED_NOTES,
    COLLATERALISED,
    FUNDS,
    DEPOSITS,
    UNIT_LINKED,
    POLICY_LOANS,
    LOANS_TO_INDIVIDUALS,
    OTHER_LOANS,
    DEPOSITS_TO_CEDANTS,
    RECEIVABLES,
    CASH
  }

  private final Breakdown breakdown;
  private final CloseContext context;

  BalanceSheetItems(Breakdown breakdown) {
    this.breakdown = breakdown;
    this.context = breakdown.basis().context();
  }

  void add() {
    if (!context.holdings().isAbsent() && !context.figures().isGiven("assets")) {
      breakdown.attempt(this::investments);
    }
    breakdown.put(
        NAME + "deferred-tax-assets",
        () -> deferredTax(-1, "the net deferred tax, if it is an asset"));
    breakdown.put(
        NAME + "deferred-tax-liabilities",
        () -> deferredTax(1, "the net deferred tax, if it is a liability"));
    // Behind a given excess of assets, the two sides need not lead to it.
    if (breakdown.isCalculated("excess-before-tax")
        && !breakdown.basis().isGiven("excess-of-assets")
        && !breakdown.basis().isGiven("own-funds.basic")) {
      totals();
    }
  }

  private void investments() {
    Map<Heading, Rows<Asset>> held =
        context.holdings().onBalanceSheet().by(BalanceSheetItems::heading);
    for (Heading heading : Heading.values()) {
      Rows<Asset> rows = held.get(heading);
      breakdown.put(
          NAME + Names.of(heading),
          rows != null,
          () ->
              context.total(
                  "market value of the assets under this heading",
                  requireNonNull(rows),
                  Asset::currency,
                  Asset::marketValue));
    }
  }

  private void totals() {
    derivatives("derivative-assets", 1);
    derivatives("derivative-liabilities", -1);
    if (!breakdown.has("recoverables")) {
      breakdown.nil("recoverables");
    }
    SubordinatedDebts debts = new SubordinatedDebts(breakdown.basis().valuation());
    breakdown.put(
        NAME + "other-subordinated-debt",
        !debts.outsideOwnFunds().isEmpty(),
        () ->
            Derivation.sum(
                "the subordinated debt that is not own funds",
                List.of(debts.tier(SubordinatedDebt.Tier.NONE))));
    breakdown.put(
        NAME + "total-assets",
        () ->
            total(
                "investments + other assets + recoverables + derivatives + deferred tax",
                List.of(
                    breakdown.need("assets"),
                    context.item(Item.OTHER_ASSETS),
                    breakdown.own(NAME + "deferred-tax-assets")),
                "recoverables",
                NAME + "derivative-assets"));
    breakdown.put(
        NAME + "total-liabilities",
        () ->
            total(
                "technical provisions + other liabilities + subordinated debt + derivatives +"
                    + " deferred tax",
                List.of(
                    breakdown.own("technical-provisions"),
                    context.item(Item.OTHER_LIABILITIES),
                    breakdown.own("subordinated-debt"),
                    breakdown.own(NAME + "deferred-tax-liabilities")),
                NAME + "other-subordinated-debt",
                NAME + "derivative-liabilities"));
  }

  private Derivation total(String formula, List<Figure> always, String... ifHeld) {
    return Derivation.sum(
        formula,
        Stream.concat(always.stream(), Stream.of(ifHeld).filter(breakdown::has).map(breakdown::own))
            .toList());
  }

  private void derivatives(String name, int sign) {
    Rows<Derivative> rows =
        context.subject().rows(CaseTable.DERIVATIVES).where(row -> sign * row.marketValue() > 0);
    breakdown.put(
        NAME + name,
        !rows.isEmpty(),
        () ->
            Derivation.of(
                    sign * rows.sum(Derivative::marketValue),
                    Unit.AMOUNT,
                    "market value of the derivatives that are "
                        + (sign > 0 ? "assets" : "liabilities"))
                .citing(rows.citation()));
  }

  private Derivation deferredTax(int sign, String formula) {
    Figure net = breakdown.own("deferred-tax");
    return Derivation.of(Math.max(sign * net.value(), 0), Unit.AMOUNT, formula).from(net);
  }

  /** A CIC code says more than the class does, and the list of assets must agree with it. */
  private static Heading heading(Asset asset) {
    if (asset.unitLinked()) {
      return Heading.UNIT_LINKED;
    }
    String cic = asset.cic().length() == 4 ? asset.cic().substring(2) : "";
    return switch (asset.assetClass()) {
      case GOVERNMENT, SUPRANATIONAL -> Heading.GOVERNMENT_BONDS;
      case CORPORATE, COVERED ->
          cic.startsWith("1")
              ? Heading.GOVERNMENT_BONDS
              : cic.startsWith("5") ? Heading.STRUCTURED_NOTES : Heading.CORPORATE_BONDS;
      case SECURITISATION -> Heading.COLLATERALISED;
      case LOAN -> cic.equals("86") ? Heading.POLICY_LOANS : Heading.OTHER_LOANS;
      case MORTGAGE -> Heading.LOANS_TO_INDIVIDUALS;
      case DEPOSIT -> cic.equals("75") ? Heading.DEPOSITS_TO_CEDANTS : Heading.DEPOSITS;
      case EQUITY_TYPE_1, EQUITY_TYPE_2 -> equity(asset, cic);
      case FUND -> Heading.FUNDS;
      case PROPERTY ->
          List.of("93", "95", "96").contains(cic) ? Heading.OWN_USE_PROPERTY : Heading.PROPERTY;
      case CASH -> Heading.CASH;
      case RECEIVABLE, OVERDUE_RECEIVABLE -> Heading.RECEIVABLES;
      case INTANGIBLE -> Heading.INTANGIBLE;
      case BY_CIC -> throw new IllegalStateException("The holdings are classed");
    };
  }

  private static Heading equity(Asset asset, String cic) {
    if (asset.strategic()) {
      return Heading.PARTICIPATIONS;
    }
    if (cic.startsWith("4")) {
      return Heading.FUNDS;
    }
    boolean listed =
        cic.isEmpty()
            ? asset.assetClass() == AssetClass.EQUITY_TYPE_1
            : !asset.cic().matches("X[LT]..");
    return listed ? Heading.LISTED_EQUITY : Heading.UNLISTED_EQUITY;
  }
}
