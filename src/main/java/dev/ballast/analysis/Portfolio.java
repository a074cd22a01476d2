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
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The investments at one moment of the projection. Every asset has its class. */
record Portfolio(Rows<Asset> assets, Rows<AssetFlow> flows, Rows<Derivative> derivatives) {
  static Portfolio of(CloseContext context) {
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
  Portfolio renewed(Function<Asset, Renewal> ofHolding) {
    Map<String, Asset> byId = new HashMap<>();
    assets.items().forEach(asset -> byId.put(asset.id(), asset));
    Function<String, Renewal> of =
        id -> {
          Asset holding = requireNonNull(byId.get(id));
          while (!holding.fund().isEmpty()) {
            holding = requireNonNull(byId.get(holding.fund()));
          }
          return ofHolding.apply(holding);
        };
    return new Portfolio(
        assets.map(asset -> of.apply(asset.id()).of(asset)),
        flows.map(
            flow ->
                AssetFlow.of(
                    flow.asset(), flow.time(), flow.amount() * of.apply(flow.asset()).factor())),
        derivatives.map(row -> row.fund().isEmpty() ? row : of.apply(row.fund()).of(row)));
  }

  void putInto(Case.Builder later) {
    later
        .assets(assets)
        .rows(CaseTable.ASSET_FLOWS, flows)
        .rows(CaseTable.DERIVATIVES, derivatives);
  }
}
