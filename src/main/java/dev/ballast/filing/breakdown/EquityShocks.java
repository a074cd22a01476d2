package dev.ballast.filing.breakdown;

import dev.ballast.capital.scr.AssetRisks;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.RiskClass;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.ids.AssetIds;
import dev.ballast.model.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Each type of equity before and after its shock, by kind of holding. */
final class EquityShocks {
  private final Breakdown breakdown;
  private final AssetRisks assets;

  EquityShocks(Breakdown breakdown, AssetRisks assets) {
    this.breakdown = breakdown;
    this.assets = assets;
  }

  /**
   * Reports infrastructure equity. The close includes it in type 2, but the templates show it
   * separately.
   */
  void infrastructure() {
    for (RiskClass type :
        List.of(RiskClass.INFRASTRUCTURE_EQUITY, RiskClass.INFRASTRUCTURE_CORPORATE_EQUITY)) {
      ShockedValues values = new ShockedValues(breakdown, Names.of(type));
      if (breakdown.basis().context().holdings().isAbsent() || !assets.holds(type)) {
        values.nil();
      } else if (breakdown
          .figures()
          .isCalculated(AssetIds.EQUITY_TYPE_LOSS.of(Names.of(RiskClass.EQUITY_TYPE_2)))) {
        byHolding(type, List.of(), List.of());
        values.chargeOnAssets();
      }
    }
  }

  /**
   * Reports one equity type by kind of holding. Derivatives and unit-linked equity are included
   * with the ordinary holdings.
   */
  ShockedValues byHolding(RiskClass type, List<Figure> hedges, List<Figure> hedgeLosses) {
    Map<String, List<Figure>> held = new HashMap<>(Map.of("other", new ArrayList<>(hedges)));
    Map<String, List<Figure>> losses = new HashMap<>(Map.of("other", new ArrayList<>(hedgeLosses)));
    for (String strategic : List.of("", "strategic")) {
      for (String longTerm : List.of("", "long-term")) {
        String[] keys = {Names.of(type), strategic, longTerm};
        FigureId loss = AssetIds.EQUITY_LOSS.of(keys);
        if (breakdown.has(loss)) {
          String kind = !strategic.isEmpty() ? strategic : isRelieved(loss) ? "long-term" : "other";
          held.computeIfAbsent(kind, k -> new ArrayList<>())
              .add(breakdown.need(AssetIds.HOLDINGS.of(keys)));
          losses.computeIfAbsent(kind, k -> new ArrayList<>()).add(breakdown.need(loss));
        }
      }
    }
    List<Figure> allHeld = new ArrayList<>();
    List<Figure> allLosses = new ArrayList<>();
    for (String kind : List.of("other", "strategic", "long-term")) {
      ShockedValues part = new ShockedValues(breakdown, Names.of(type), kind);
      List<Figure> value = held.getOrDefault(kind, List.of());
      List<Figure> loss = losses.getOrDefault(kind, List.of());
      if (value.isEmpty()) {
        part.nil();
      } else {
        part.assets(value, loss);
      }
      allHeld.addAll(value);
      allLosses.addAll(loss);
    }
    ShockedValues whole = new ShockedValues(breakdown, Names.of(type));
    whole.assets(allHeld, allLosses);
    return whole;
  }

  /**
   * Whether the reduced long-term equity shock was applied. Under a regime without that relief, a
   * holding marked long-term takes the ordinary shock.
   */
  private boolean isRelieved(FigureId loss) {
    return breakdown
        .figures()
        .known(Quantity.SHOCK.stepOf(loss))
        .filter(shock -> shock.parameters().contains("equity.long-term.shock"))
        .isPresent();
  }
}
