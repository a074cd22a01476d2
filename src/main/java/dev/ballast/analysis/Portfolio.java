package dev.ballast.analysis;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.AssetFlow;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Derivative;
import dev.ballast.model.Rows;
import dev.ballast.valuation.CloseContext;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The investments at one moment. Every asset has its class. */
public record Portfolio(Rows<Asset> assets, Rows<AssetFlow> flows, Rows<Derivative> derivatives) {
  private static final Rows.View<Asset, Map<String, Asset>> BY_ID =
      new Rows.View<>(
          rows -> rows.items().stream().collect(Collectors.toMap(Asset::id, asset -> asset)));

  public static Portfolio of(CloseContext context) {
    Rows<Asset> stated = context.subject().assets();
    Rows<Asset> classed = context.holdings().exposures();
    return new Portfolio(
        stated.with(
            IntStream.range(0, stated.size())
                .mapToObj(
                    i ->
                        stated.get(i).assetClass() == AssetClass.BY_CIC
                            ? stated.get(i).toBuilder()
                                .assetClass(classed.get(i).assetClass())
                                .build()
                            : stated.get(i))
                .toList()),
        context.subject().rows(CaseTable.ASSET_FLOWS),
        context.subject().rows(CaseTable.DERIVATIVES));
  }

  /** Renews each holding on the balance sheet. What a fund holds is renewed with the fund. */
  public Portfolio renewed(Function<Asset, Renewal> ofHolding) {
    UnaryOperator<Asset> outermost = outermost();
    Map<String, Asset> byId = assets.view(BY_ID);
    Function<String, Renewal> of =
        id -> ofHolding.apply(outermost.apply(requireNonNull(byId.get(id))));
    return new Portfolio(
        assets.map(asset -> ofHolding.apply(outermost.apply(asset)).of(asset)),
        flows.map(
            flow ->
                AssetFlow.of(
                    flow.asset(), flow.time(), flow.amount() * of.apply(flow.asset()).factor())),
        derivatives.map(row -> row.fund().isEmpty() ? row : of.apply(row.fund()).of(row)));
  }

  /**
   * Finds the row on the balance sheet that an asset belongs to: itself, or the outermost fund
   * around it.
   */
  public UnaryOperator<Asset> outermost() {
    return asset -> {
      Asset holding = asset;
      while (!holding.fund().isEmpty()) {
        holding = requireNonNull(assets.view(BY_ID).get(holding.fund()));
      }
      return holding;
    };
  }

  public Portfolio with(Rows<Asset> others) {
    return new Portfolio(others, flows, derivatives);
  }

  public void putInto(Case.Builder later) {
    later
        .assets(assets)
        .rows(CaseTable.ASSET_FLOWS, flows)
        .rows(CaseTable.DERIVATIVES, derivatives);
  }
}
