package dev.ballast.analysis.contribution;

import static java.util.Objects.requireNonNull;

import dev.ballast.analysis.Portfolio;
import dev.ballast.close.Calculator;
import dev.ballast.close.Close;
import dev.ballast.concurrent.Workers;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The SCR shared out by Euler's rule: each amount gets its size times the SCR's response to it. */
final class Allocation {
  private final Close close;
  private final HoldingSlopes slopes;
  private final Map<String, Slope> ofExposures;
  private final List<Holding> holdings = new ArrayList<>();
  private final List<OtherSlopes.Part> others;

  /** A row of the balance sheet, with all that it holds if it is a fund. */
  record Holding(Asset asset, double value, Slope slope, List<Bond> bonds) {}

  /** The close must be finished. */
  Allocation(Close close, Calculator calculator, Workers workers) {
    this.close = close;
    CloseContext context = close.context();
    PooledCase pooled = new PooledCase(close, calculator);
    this.slopes = new HoldingSlopes(close, pooled, workers);
    this.ofExposures = slopes.ofExposures();
    List<OtherSlopes.Part> parts = OtherSlopes.of(close, pooled, workers);
    this.others = parts.stream().filter(part -> part.kind() != OtherSlopes.Kind.FUND).toList();
    parts.stream()
        .filter(part -> part.kind() == OtherSlopes.Kind.FUND)
        .forEach(part -> ofExposures.merge(part.id(), part.slope(), Slope::plus));

    Portfolio held = Portfolio.of(context);
    UnaryOperator<Asset> outermost = held.outermost();
    Map<String, Slope> sums = new HashMap<>();
    held.assets()
        .items()
        .forEach(
            asset ->
                sums.merge(
                    outermost.apply(asset).id(),
                    requireNonNull(ofExposures.get(asset.id())),
                    Slope::plus));
    Map<String, List<Bond>> bonds =
        Stream.concat(
                close.valuation().bonds().all().items().stream(),
                close.valuation().bonds().owed().items().stream())
            .collect(Collectors.groupingBy(bond -> outermost.apply(bond.asset()).id()));
    for (Asset asset : held.assets().where(row -> row.fund().isEmpty()).items()) {
      Slope slope = requireNonNull(sums.get(asset.id()));
      // A fund's rows may add up to a little more than the fund.
      double excess =
          slopes.ofNetAssets().untaxed() == 0 || asset.assetClass() != AssetClass.FUND
              ? 0
              : slope.untaxed() - context.value(asset);
      if (Math.abs(excess) > 1e-4 * context.value(asset)) {
        ofExposures.merge(asset.id(), slopes.ofNetAssets().times(-excess), Slope::plus);
        slope = slope.plus(slopes.ofNetAssets().times(-excess));
      }
      holdings.add(
          new Holding(
              asset, context.value(asset), slope, bonds.getOrDefault(asset.id(), List.of())));
    }
  }

  List<Holding> holdings() {
    return holdings;
  }

  List<OtherSlopes.Part> others() {
    return others;
  }

  HoldingSlopes slopes() {
    return slopes;
  }

  /** The response to each issuer's group, after looking through funds, with its exposure. */
  Map<String, Issuer> issuers() {
    Map<String, Issuer> issuers = new LinkedHashMap<>();
    for (Asset asset : close.context().holdings().exposures().items()) {
      String name =
          asset.unitLinked()
              ? "Unit-linked assets"
              : asset.issuerGroup().isBlank() ? "No issuer named" : asset.issuerGroup();
      issuers.merge(
          name,
          new Issuer(close.context().value(asset), requireNonNull(ofExposures.get(asset.id()))),
          (one, other) -> new Issuer(one.value() + other.value(), one.slope().plus(other.slope())));
    }
    return issuers;
  }

  record Issuer(double value, Slope slope) {}

  /**
   * The part of a contribution that arises only because the net assets, and so the deferred tax,
   * change.
   */
  double throughTax(Slope slope) {
    return slopes.ofNetAssets().scr() * slope.untaxed();
  }

  double throughRisk(Slope slope) {
    return slope.scr() - throughTax(slope);
  }
}
