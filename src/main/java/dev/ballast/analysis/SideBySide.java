package dev.ballast.analysis;

import dev.ballast.exhibit.Tabulation;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.ids.Catalogue;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Case;
import dev.ballast.model.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The main figures of several closes, as one table with a column for each. */
public final class SideBySide {
  public static final String RATIO = "with-va.ratio.scr";
  public static final String RATIO_WITHOUT_VA = "without-va.ratio.scr";
  public static final String OWN_FUNDS = "with-va.own-funds.eligible-scr";
  public static final String SCR = "with-va.scr";

  private SideBySide() {}

  /** Refuses a case in which no change of the investments could reach the ratio. */
  public static void requireCalculatedRatio(Case subject) {
    if (subject.assets().isEmpty()
        || Stream.of("ratio.scr", "scr", "own-funds.eligible-scr").anyMatch(subject::gives)) {
      throw new Refusal(
          subject.given().location(),
          "this analysis needs the assets table, and an SCR and own funds that are calculated."
              + " Remove the rows that give them.");
    }
  }

  public static Tabulation of(List<String> titles, List<Result> closes) {
    Tabulation table =
        new Tabulation(
            "Side by side", "Side by side", Stream.concat(Stream.of(""), titles.stream()).toList());
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put(RATIO, "SCR ratio with the VA");
    rows.put(RATIO_WITHOUT_VA, "SCR ratio without the VA");
    rows.put(OWN_FUNDS, "Eligible own funds");
    rows.put("without-va.own-funds.eligible-scr", "Eligible own funds without the VA");
    rows.put(SCR, "SCR");
    rows.put("without-va.scr", "SCR without the VA");
    rows.put("with-va.ratio.mcr", "MCR ratio");
    rows.put("assets", "Investments");
    rows.put("with-va.best-estimate", "Best estimate");
    rows.put("without-va.best-estimate", "Best estimate without the VA");
    rows.put("with-va.risk-margin", "Risk margin");
    rows.put("with-va.scr.market", "Market risk");
    rows.put("with-va.scr.market.interest", "Interest rate risk");
    rows.put("with-va.scr.market.spread", "Spread risk");
    rows.put("with-va.scr.market.equity", "Equity risk");
    rows.put("with-va.scr.default", "Counterparty default risk");
    rows.put("with-va.scr.life", "Life underwriting risk");
    closes.forEach(close -> rows.putAll(UnderwritingModules.in(close)));
    closes.forEach(
        close -> Stressed.vaIds(close).forEach(id -> rows.put(id, Stressed.vaName(id) + ", bp")));
    closes.forEach(
        close ->
            Catalogue.find(VaIds.CSSR, close.figures().keySet())
                .forEach(id -> rows.put(id.toString(), "CSSR of " + id.key("currency"))));
    rows.forEach(
        (id, label) -> {
          List<Tabulation.Amount> cells =
              closes.stream()
                  .map(close -> Tabulation.Amount.of(close, id))
                  .map(cell -> cell.unit() == Unit.NUMBER ? cell.inPercent() : cell)
                  .toList();
          if (cells.stream().anyMatch(cell -> Double.isFinite(cell.value()))) {
            table.add(label, cells);
          }
        });
    return table;
  }
}
