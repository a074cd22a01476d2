package dev.ballast.report.terminal;

import dev.ballast.close.PublishedCurves;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Codes;
import dev.ballast.model.Numbers;
import dev.ballast.model.Publication;
import dev.ballast.regime.Regimes;
import dev.ballast.report.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** EIOPA's publication on a terminal. */
public final class MarketView {
  private static final int[] MATURITIES = {1, 2, 3, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 100, 150};

  private MarketView() {}

  public static String overview(Publication market) {
    if (market.isSmoothed()) {
      return smoothed(market);
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Area", "Name", "VA", "10-year rate", "LLP", "UFR", "Alpha"));
    for (AreaCurves area : market.areas().values()) {
      rows.add(
          area.area().equals(Codes.EURO) ? 1 : rows.size(),
          List.of(
              area.area(),
              area.name(),
              va(area),
              rate(area.basic().at(10)),
              Integer.toString(area.lastLiquidPoint()),
              Numbers.percent(area.ufr()),
              Numbers.grouped(area.alpha(), 6)));
    }
    return notes(
        new TerminalText()
            .line("EIOPA's risk-free rates at " + market.date())
            .blank()
            .table(2, rows),
        market);
  }

  public static String area(Publication market, PublishedCurves curves) {
    AreaCurves area = curves.area();
    List<List<Double>> columns =
        List.of(curves.basic(), curves.withVa(), curves.up(), curves.down());
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Years", "Basic", "With VA", "Shocked up", "Shocked down"));
    for (int year : MATURITIES) {
      rows.add(
          Stream.concat(
                  Stream.of(Integer.toString(year)),
                  columns.stream().map(rates -> rate(rates.get(year - 1))))
              .toList());
    }
    double gap =
        IntStream.range(0, AreaCurves.YEARS)
            .mapToDouble(i -> Math.abs(curves.rebuiltWithVa().get(i) - area.withVa().at(i + 1)))
            .max()
            .orElse(0);
    TerminalText page =
        new TerminalText()
            .line(
                "EIOPA's risk-free rates at %s: %s (%s)"
                    .formatted(market.date(), area.name(), area.area()))
            .line(
                "VA %s, UFR %s, last liquid point %s years, convergence at %s years, alpha %s"
                    .formatted(
                        va(area),
                        Numbers.percent(area.ufr()),
                        area.lastLiquidPoint(),
                        area.lastLiquidPoint() + area.convergence(),
                        Numbers.plain(area.alpha())))
            .blank()
            .table(0, rows)
            .blank()
            .line("The shocks are calculated, without VA, under " + Regimes.first().id() + ".")
            .line(
                "Ballast's rebuild of the curve with VA is within "
                    + Numbers.basisPoints(gap)
                    + " of the published one.");
    return notes(page, market);
  }

  public static String json(Publication market, PublishedCurves curves) {
    return Json.of(
        Json.object(
            "date", market.date(),
            "area", curves.area().area(),
            "va", Optional.ofNullable(curves.area().va()),
            "basic", curves.basic(),
            "with-va", curves.withVa(),
            "rebuilt-with-va", curves.rebuiltWithVa(),
            "up", curves.up(),
            "down", curves.down()));
  }

  private static String smoothed(Publication market) {
    List<List<String>> areas =
        new ArrayList<>(
            List.of(List.of("Area", "Name", "10-year rate", "First smoothing point", "UFR")));
    market
        .areas()
        .values()
        .forEach(
            area ->
                areas.add(
                    List.of(
                        area.area(),
                        area.name(),
                        rate(area.basic().at(10)),
                        Integer.toString(area.lastLiquidPoint()),
                        Numbers.percent(area.ufr()))));
    List<List<String>> spreads =
        new ArrayList<>(List.of(List.of("Portfolio", "Risk-corrected spread", "Debt share")));
    market
        .spreads()
        .forEach(
            (name, spread) ->
                spreads.add(
                    List.of(
                        name,
                        Numbers.basisPoints(spread.rcs()),
                        spread.debtShare() == null ? "" : Numbers.percent(spread.debtShare()))));
    return notes(
        new TerminalText()
            .line(
                (market.illustrative() ? "Illustrative" : "EIOPA's")
                    + " risk-free rates at "
                    + market.date())
            .blank()
            .table(2, areas)
            .blank()
            .table(1, spreads),
        market);
  }

  private static String notes(TerminalText page, Publication market) {
    if (!market.notes().isEmpty()) {
      page.blank().line("EIOPA's notes");
      market.notes().forEach(note -> page.wrapped("  ", note));
    }
    return page.toString();
  }

  private static String va(AreaCurves area) {
    return area.va() == null ? "none" : Numbers.basisPoints(area.va());
  }

  private static String rate(double rate) {
    return Numbers.grouped(100 * rate, 3) + "%";
  }
}
