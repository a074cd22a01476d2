package dev.ballast.analysis;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Rows;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a later case says about the prices of holdings that an earlier one has too. Holdings are
 * matched by id, and a fund moves as a whole.
 */
final class ClosingPrices {
  private static final String QUANTITY = "C0130";

  /** A move this far from that of its class is not taken to be the market's. */
  private static final double UNLIKELY = 0.25;

  private static final double UNLIKELY_FOR_DEBT = 0.1;

  /**
   * The median of fewer holdings than this is no guide, so they are compared with no move at all.
   */
  private static final int ENOUGH = 3;

  private final Map<String, Double> changes = new HashMap<>();
  private final List<String> unsized = new ArrayList<>();
  private final List<String> doubted = new ArrayList<>();
  private final double equityChange;

  /**
   * A holding at both dates.
   *
   * @param value the later value as a multiple of the earlier one
   * @param size the same for its nominal or quantity; NaN if that is not known
   */
  private record Pair(Asset earlier, double value, double size) {
    boolean isSized() {
      return size > 0 && Double.isFinite(size);
    }

    double move() {
      return value / (isSized() ? size : 1) - 1;
    }
  }

  /** Compares the holdings of some classes, at the earlier exchange rates. */
  ClosingPrices(CloseContext earlier, CloseContext later, Predicate<AssetClass> classes) {
    Map<String, Asset> closing =
        later.holdings().onBalanceSheet().items().stream()
            .collect(Collectors.toMap(Asset::id, asset -> asset));
    Map<String, Double> restated = atEarlierRates(earlier, later);
    Rows<Pair> pairs =
        earlier
            .holdings()
            .onBalanceSheet()
            .where(asset -> classes.test(asset.assetClass()) && asset.marketValue() != 0)
            .flatMap(
                asset ->
                    Stream.ofNullable(closing.get(asset.id()))
                        .filter(after -> after.currency().equals(asset.currency()))
                        .map(
                            after ->
                                new Pair(
                                    asset,
                                    after.marketValue()
                                        * restated.getOrDefault(asset.id(), 1.0)
                                        / asset.marketValue(),
                                    size(asset, after)))
                        .toList());
    Map<String, Double> moves = new HashMap<>();
    pairs
        .by(pair -> pair.earlier().assetClass())
        .values()
        .forEach(
            rows -> {
              double[] sorted = rows.items().stream().mapToDouble(Pair::move).sorted().toArray();
              double usual =
                  sorted.length < ENOUGH
                      ? 0
                      : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
              rows.items().forEach(pair -> moves.put(pair.earlier().id(), move(pair, usual)));
            });
    UnaryOperator<Asset> outermost = Portfolio.of(earlier).outermost();
    earlier
        .holdings()
        .exposures()
        .items()
        .forEach(
            asset ->
                Optional.ofNullable(moves.get(outermost.apply(asset).id()))
                    .ifPresent(move -> changes.put(asset.id(), move * asset.marketValue())));
    Rows<Asset> equity = pairs.map(Pair::earlier).where(asset -> asset.assetClass().isEquity());
    this.equityChange =
        equity.isEmpty()
            ? 0
            : equity.sum(asset -> requireNonNull(moves.get(asset.id())) * earlier.value(asset))
                / equity.sum(earlier::value);
  }

  /** The change in each exposure that prices explain, in its own currency. */
  Map<String, Double> changes() {
    return changes;
  }

  /**
   * The holdings whose change in value is taken for a price move, because their size is not known.
   */
  List<String> unsized() {
    return unsized;
  }

  /** The holdings whose move is too far from that of their class to be taken at face value. */
  List<String> doubted() {
    return doubted;
  }

  /** The change in the price of the matched equity, as a share. */
  double equityChange() {
    return equityChange;
  }

  private double move(Pair pair, double usual) {
    Asset asset = pair.earlier();
    DoublePredicate likely =
        move ->
            Math.abs(move - usual) <= (asset.assetClass().isDebt() ? UNLIKELY_FOR_DEBT : UNLIKELY);
    if (pair.isSized()) {
      // After a share split, the quantity has changed and the value has not.
      boolean split =
          !asset.assetClass().isDebt()
              && !likely.test(pair.move())
              && likely.test(pair.value() - 1);
      if (split) {
        doubted.add(asset.id());
      }
      return split ? pair.value() - 1 : pair.move();
    }
    if (asset.assetClass() == AssetClass.DEPOSIT) {
      return 0;
    }
    if (Math.abs(pair.move()) > 1e-6) {
      (likely.test(pair.move()) ? unsized : doubted).add(asset.id());
    }
    return likely.test(pair.move()) ? pair.move() : usual;
  }

  private static double size(Asset before, Asset after) {
    Double was = before.nominal();
    Double is = after.nominal();
    return was != null && is != null
        ? is / was
        : after.description().number(QUANTITY) / before.description().number(QUANTITY);
  }

  /**
   * For each fund that is looked through, what takes the moves of its holdings' currencies out of
   * its later value.
   */
  private static Map<String, Double> atEarlierRates(CloseContext earlier, CloseContext later) {
    ToDoubleFunction<String> back =
        currency ->
            earlier.subject().exchangeRates().getOrDefault(currency, later.converted(1, currency))
                / later.converted(1, currency);
    UnaryOperator<Asset> outermost = Portfolio.of(later).outermost();
    Map<String, Double> factors = new HashMap<>();
    later
        .holdings()
        .exposures()
        .where(asset -> !asset.fund().isEmpty())
        .by(outermost)
        .forEach(
            (fund, rows) ->
                factors.put(
                    fund.id(),
                    1
                        + rows.sum(
                                row ->
                                    later.value(row)
                                        * (back.applyAsDouble(row.currency())
                                                / back.applyAsDouble(fund.currency())
                                            - 1))
                            / later.value(fund)));
    factors.values().removeIf(factor -> !Double.isFinite(factor));
    return factors;
  }
}
