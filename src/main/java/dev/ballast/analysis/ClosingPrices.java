package dev.ballast.analysis;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Rows;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What a later case says about the prices of holdings that an earlier one has too. Holdings are
 * matched by id.
 */
final class ClosingPrices {
  private static final String QUANTITY = "C0130";

  /**
   * A holding of unknown size that has moved this far from the others of its class is taken to have
   * been traded.
   */
  private static final double TRADED = 0.25;

  private final Map<String, Double> changes = new HashMap<>();
  private final List<String> unsized = new ArrayList<>();
  private final double average;

  /** Compares the exposures of some classes, each in its own currency. */
  ClosingPrices(CloseContext earlier, CloseContext later, Predicate<AssetClass> classes) {
    Map<String, Asset> closing =
        later.holdings().exposures().items().stream()
            .collect(Collectors.toMap(Asset::id, asset -> asset));
    Rows<Asset> kept =
        earlier
            .holdings()
            .exposures()
            .where(
                asset ->
                    classes.test(asset.assetClass())
                        && asset.marketValue() != 0
                        && closing.containsKey(asset.id())
                        && closing.get(asset.id()).currency().equals(asset.currency()));
    kept.by(Asset::assetClass)
        .values()
        .forEach(
            rows -> {
              double[] moves =
                  rows.items().stream()
                      .mapToDouble(asset -> move(asset, requireNonNull(closing.get(asset.id()))))
                      .toArray();
              double[] sorted = Arrays.stream(moves).sorted().toArray();
              double median = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
              for (int i = 0; i < moves.length; i++) {
                Asset asset = rows.get(i);
                boolean sized =
                    Double.isFinite(growth(asset, requireNonNull(closing.get(asset.id()))));
                if (!sized && Math.abs(moves[i]) > 1e-6) {
                  unsized.add(asset.id());
                }
                changes.put(
                    asset.id(),
                    asset.marketValue()
                        * (sized || Math.abs(moves[i] - median) <= TRADED ? moves[i] : median));
              }
            });
    Rows<Asset> equity = kept.where(asset -> asset.assetClass().isEquity());
    this.average =
        equity.isEmpty()
            ? 0
            : equity.sum(
                    asset ->
                        earlier.converted(
                            requireNonNull(changes.get(asset.id())), asset.currency()))
                / equity.sum(earlier::value);
  }

  /** The change in each matched holding's value that its price explains. */
  Map<String, Double> changes() {
    return changes;
  }

  /** The holdings that have moved, and whose nominal or quantity is not known at both dates. */
  List<String> unsized() {
    return unsized;
  }

  /** The change in the price of the matched equity, as a share. */
  double equityChange() {
    return average;
  }

  private static double move(Asset before, Asset after) {
    double growth = growth(before, after);
    return after.marketValue() / before.marketValue() / (Double.isFinite(growth) ? growth : 1) - 1;
  }

  /** The later size as a multiple of the earlier one; NaN if either is not known. */
  private static double growth(Asset before, Asset after) {
    Double was = before.nominal();
    Double is = after.nominal();
    double growth =
        was != null && is != null
            ? is / was
            : after.description().number(QUANTITY) / before.description().number(QUANTITY);
    return growth > 0 ? growth : Double.NaN;
  }
}
