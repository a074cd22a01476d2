package dev.ballast.report.page;

import dev.ballast.curve.Curve;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Derivative;
import dev.ballast.report.page.PageTable.Weight;
import dev.ballast.va.DebtPlaces;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Valuation;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reconciles the investments on the balance sheet with the assets in the credit spread sensitivity
 * ratio (CSSR). The rows are the close's own holdings, after classing and look-through, and the
 * totals are its figures.
 */
final class CssrAssets {
  private final ShownFigures figures;
  private final Valuation valuation;
  private final CloseContext context;
  private final DebtPlaces places;
  private final PageTable table;
  private final Set<Asset> counted = Collections.newSetFromMap(new IdentityHashMap<>());

  private CssrAssets(ShownFigures figures, Valuation valuation) {
    this.figures = figures;
    this.valuation = valuation;
    this.context = valuation.context();
    this.places = new DebtPlaces(context);
    this.table =
        PageTable.of(
            "The assets that are counted, and those left out",
            List.of(figures.money(), "Holdings", "Market value", "After the shift"));
  }

  /** Empty if the close revalued no holdings for a ratio. */
  static List<PageBlock> of(ShownFigures figures, Valuation valuation) {
    List<String> currencies =
        figures.currencies("cssr.", "\\.assets-at-notional-va").stream()
            .filter(
                currency ->
                    figures
                        .find("cssr." + currency + ".assets-at-notional-va")
                        .filter(after -> !after.isGiven())
                        .isPresent())
            .toList();
    if (currencies.isEmpty()) {
      return List.of();
    }
    CssrAssets assets = new CssrAssets(figures, valuation);
    currencies.forEach(assets::addCounted);
    assets.addLeftOut();
    return List.of(
        new PageBlock.Tabulated(
            assets.table,
            "A fund that is looked through is replaced by its holdings. A bond counts only in its"
                + " own currency, hedged or not. Derivatives do not count, and those held directly"
                + " are not among the investments."));
  }

  private void addCounted(String currency) {
    Curve basic = valuation.curves().basic(currency).curve();
    double shift = figures.result().value("cssr." + currency + ".notional-va");
    List<Bond> bonds =
        Stream.concat(
                valuation.bonds().in(currency).items().stream(),
                valuation.bonds().owed().items().stream()
                    .filter(bond -> bond.asset().currency().equals(currency)))
            .toList();
    bonds.forEach(bond -> counted.add(bond.asset()));
    table.group("Counted, in " + currency);
    largestFirst(bonds, this::kind, Bond::asset)
        .forEach(
            (kind, held) -> {
              double after =
                  held.stream()
                      .mapToDouble(
                          bond ->
                              places.of(bond).inCssr()
                                  ? bond.value(basic, shift)
                                  : bond.asset().marketValue())
                      .sum();
              row(
                  kind,
                  held.size(),
                  value(held, Bond::asset),
                  figures.amount(context.converted(after, currency)));
            });
    table.row(
        Weight.TOTAL,
        List.of(
            PageCell.of("Fixed-income assets in " + currency),
            count(bonds.size()),
            figures.cell(figures.find("assets.fixed-income." + currency)),
            figures.cell(figures.find("cssr." + currency + ".assets-at-notional-va"))),
        "");
  }

  private String kind(Bond bond) {
    String kind =
        bond.asset().marketValue() < 0
            ? "Debt that is owed, by funds or on overdraft"
            : name(bond.asset().assetClass());
    return places.of(bond).inCssr() ? kind : kind + ", which the shift does not move";
  }

  private void addLeftOut() {
    List<Asset> others =
        context
            .holdings()
            .exposures()
            .where(asset -> asset.marketValue() != 0 && !counted.contains(asset))
            .items();
    List<Derivative> inFunds =
        context
            .subject()
            .rows(CaseTable.DERIVATIVES)
            .where(derivative -> !derivative.fund().isEmpty())
            .items();
    if (!others.isEmpty() || !inFunds.isEmpty()) {
      table.group("Left out");
    }
    largestFirst(others, CssrAssets::whyLeftOut, asset -> asset)
        .forEach((why, held) -> row(why, held.size(), value(held, asset -> asset), PageCell.EMPTY));
    if (!inFunds.isEmpty()) {
      row(
          "Derivatives in funds",
          inFunds.size(),
          inFunds.stream().mapToDouble(Derivative::marketValue).sum(),
          PageCell.EMPTY);
    }
    List<Double> excesses = excesses(inFunds);
    if (!excesses.isEmpty()) {
      row(
          "Funds valued below the sum of their holdings",
          excesses.size(),
          -excesses.stream().mapToDouble(excess -> excess).sum(),
          PageCell.EMPTY);
    }
    figures
        .find("assets")
        .ifPresent(
            all ->
                table.row(
                    Weight.TOTAL,
                    List.of(
                        PageCell.of("Investments on the balance sheet"),
                        PageCell.EMPTY,
                        figures.cell(Optional.of(all)),
                        PageCell.EMPTY),
                    ""));
  }

  private static String whyLeftOut(Asset asset) {
    if (asset.unitLinked()) {
      return "Unit-linked assets";
    }
    if (asset.marketValue() < 0) {
      return "Overdrafts, and what funds owe";
    }
    return asset.assetClass().isDebt()
        ? "Bonds and loans in " + asset.currency()
        : name(asset.assetClass());
  }

  /**
   * A fund's holdings may add up to a little more than its value, as their prices can be a day
   * older.
   */
  private List<Double> excesses(List<Derivative> inFunds) {
    List<Asset> stated = context.subject().assets().items();
    Map<String, Double> inside = new HashMap<>();
    stated.stream()
        .filter(asset -> !asset.fund().isEmpty())
        .forEach(asset -> inside.merge(asset.fund(), context.value(asset), Double::sum));
    inFunds.forEach(
        derivative -> inside.merge(derivative.fund(), derivative.marketValue(), Double::sum));
    return stated.stream()
        .filter(fund -> inside.containsKey(fund.id()))
        .map(fund -> inside.getOrDefault(fund.id(), 0.0) - context.value(fund))
        .filter(excess -> excess >= 1)
        .toList();
  }

  private <T> Map<String, List<T>> largestFirst(
      List<T> held, Function<T, String> kind, Function<T, Asset> asset) {
    Map<String, List<T>> sorted = new LinkedHashMap<>();
    held.stream()
        .collect(Collectors.groupingBy(kind, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .sorted(Comparator.comparingDouble(entry -> -value(entry.getValue(), asset)))
        .forEach(entry -> sorted.put(entry.getKey(), entry.getValue()));
    return sorted;
  }

  private <T> double value(List<T> held, Function<T, Asset> asset) {
    return held.stream().map(asset).mapToDouble(context::value).sum();
  }

  private void row(String label, int holdings, double value, PageCell after) {
    table.row(
        Weight.PLAIN,
        List.of(PageCell.of(label), count(holdings), figures.amount(value), after),
        "");
  }

  private static PageCell count(int holdings) {
    return PageCell.of(PageCell.number(holdings, 0));
  }

  private static String name(AssetClass kind) {
    return switch (kind) {
      case GOVERNMENT, REGIONAL_GOVERNMENT, SUPRANATIONAL -> "Government and supranational bonds";
      case CORPORATE -> "Corporate bonds";
      case COVERED -> "Covered bonds";
      case LOAN, MORTGAGE -> "Loans and mortgages";
      case DEPOSIT -> "Bank deposits";
      case SECURITISATION -> "Securitisations";
      case EQUITY_TYPE_1, EQUITY_TYPE_2 -> "Equity, and assets that count as equity";
      case FUND -> "Funds that are not looked through";
      case PROPERTY -> "Property";
      case CASH -> "Cash";
      case RECEIVABLE, OVERDUE_RECEIVABLE, OTHER_RECEIVABLE -> "Receivables";
      case CEDANT_DEPOSIT -> "Deposits with cedants";
      case INTANGIBLE -> "Intangible assets";
      case BY_CIC -> throw new IllegalStateException("A close classes every holding");
    };
  }
}
