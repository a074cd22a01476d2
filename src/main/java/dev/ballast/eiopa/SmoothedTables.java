package dev.ballast.eiopa;

import static dev.ballast.eiopa.MarketFolder.bounded;
import static dev.ballast.eiopa.MarketFolder.only;
import static java.util.Objects.requireNonNull;

import dev.ballast.curve.Bootstrap;
import dev.ballast.curve.SmoothedStructure;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Codes;
import dev.ballast.model.Numbers;
import dev.ballast.model.PublishedSpread;
import dev.ballast.model.Rows;
import dev.ballast.model.Series;
import dev.ballast.model.SmoothedMarket;
import dev.ballast.table.Columns;
import dev.ballast.table.Table;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the market tables of a publication whose curves have a first smoothing point: curves, swap
 * quotes or zero rates, and risk-corrected spreads.
 */
final class SmoothedTables {
  static final MarketFolder.Form SPREADS =
      new MarketFolder.Form(
          "risk-corrected-spreads.csv", Columns.required("portfolio", "rcs", "debt_share"));

  static final MarketFolder.Form AREAS =
      new MarketFolder.Form(
          "areas.csv",
          Columns.required("area", "smoothing_point", "previous_tenor", "ufr")
              .optional("name", "llfr", "cra"));
  static final MarketFolder.Form CURVES =
      new MarketFolder.Form("curves.csv", Columns.required("area", "maturity", "basic"));
  private static final MarketFolder.Form SWAPS =
      new MarketFolder.Form(
          "swaps.csv", Columns.required("area", "maturity", "rate").optional("llfr_weight"));

  private static final MarketFolder.Form ZEROS =
      new MarketFolder.Form(
          "zero-rates.csv", Columns.required("area", "maturity", "rate").optional("llfr_weight"));

  /**
   * How far a forward rate between two tenors, times its term, moves with the rounding of each
   * year's rate.
   */
  private static final double ROUNDING = 1.01e-5;

  private final MarketFolder folder;

  SmoothedTables(MarketFolder folder) {
    this.folder = folder;
  }

  Map<String, AreaCurves> areas() {
    Map<String, Series> curves = MarketFolder.series(folder.rowsIfAny(CURVES), "area", "basic");
    Map<String, Rows<Table.Row>> swaps = folder.rowsIfAny(SWAPS).by(SmoothedTables::area);
    Map<String, Rows<Table.Row>> zeros = folder.rowsIfAny(ZEROS).by(SmoothedTables::area);
    Map<String, AreaCurves> areas = new TreeMap<>();
    folder
        .rows(AREAS)
        .by(SmoothedTables::area)
        .forEach(
            (area, rows) -> {
              Table.Row row = only(rows, "area");
              int point = row.get("smoothing_point").required().wholeNumber().orElse(0);
              int previous = row.get("previous_tenor").required().wholeNumber().orElse(0);
              double ufr = bounded(row.get("ufr"), 0, 0.2);
              Series curve = curves.get(area);
              Rows<Table.Row> quotes = swaps.get(area);
              Rows<Table.Row> zeroRates = zeros.get(area);
              if (previous < 1 || previous >= point || point > AreaCurves.YEARS) {
                row.get("previous_tenor")
                    .reject(
                        "this is the last liquid tenor before the first smoothing point, in whole"
                            + " years from 1.");
              } else if (curve != null
                  && !MarketFolder.isYearly(curve, AreaCurves.YEARS)
                  && !MarketFolder.isYearly(curve, point)) {
                row.get("area")
                    .reject(
                        CURVES.file()
                            + " must hold this area's rate for each year from 1 to 150, or from 1"
                            + " to its first smoothing point.");
              } else if (quotes != null && zeroRates != null) {
                row.get("area")
                    .reject(
                        "this area is in both "
                            + SWAPS.file()
                            + " and "
                            + ZEROS.file()
                            + ". Keep one of the two.");
              } else if (curve == null && quotes == null && zeroRates == null) {
                row.get("area")
                    .reject(
                        "this area needs its basic rates in "
                            + CURVES.file()
                            + ", its swap quotes in "
                            + SWAPS.file()
                            + ", or its zero rates in "
                            + ZEROS.file()
                            + ".");
              } else {
                (quotes != null
                        ? bootstrapped(row, previous, point, quotes)
                        : zeroRates != null
                            ? interpolated(row, previous, point, zeroRates, curve)
                            : Optional.of(published(row, previous, point, requireNonNull(curve))))
                    .ifPresent(
                        market -> {
                          Series basic = curve != null ? curve : market.liquid();
                          if (IntStream.rangeClosed(1, point)
                              .anyMatch(
                                  year ->
                                      Math.abs(basic.at(year) - market.liquid().at(year))
                                          > ROUNDING)) {
                            row.get("area")
                                .reject(
                                    "its rates in "
                                        + CURVES.file()
                                        + " do not follow from its swap quotes or zero rates."
                                        + " Correct them, or keep one of the two.");
                          }
                          areas.put(
                              area,
                              new AreaCurves(
                                  area,
                                  row.get("name").text(),
                                  point,
                                  0,
                                  ufr,
                                  0,
                                  null,
                                  basic,
                                  basic,
                                  null,
                                  rows.citation(),
                                  market));
                        });
              }
            });
    return areas;
  }

  Map<String, PublishedSpread> spreads() {
    Map<String, PublishedSpread> spreads = new TreeMap<>();
    folder
        .rows(SPREADS)
        .by(row -> Codes.country(row.get("portfolio").required().text()))
        .forEach(
            (name, rows) -> {
              Table.Row row = only(rows, "portfolio");
              boolean country = Codes.isCountry(name);
              if (!country && !Codes.isCurrency(name)) {
                row.get("portfolio")
                    .reject(
                        "'"
                            + name
                            + "' is neither a currency nor a country. Use an ISO code, such as EUR"
                            + " or IT.");
              }
              if (Math.abs(bounded(row.get("rcs"), -0.1, 0.1)) > 0.02
                  && row.get("rcs").text().matches(".*\\d")) {
                row.get("rcs")
                    .reject(
                        "this would be more than 200 bp. If it is meant, write it with % or bp.");
              }
              spreads.put(
                  name,
                  new PublishedSpread(
                      bounded(row.get("rcs"), -0.1, 0.1),
                      country ? bounded(row.get("debt_share"), 0.05, 1) : null,
                      rows.citation()));
            });
    return spreads;
  }

  private static SmoothedMarket published(Table.Row row, int previous, int point, Series curve) {
    Series liquid = Series.yearly(Arrays.copyOf(curve.values(), point), curve.citation());
    SmoothedMarket market =
        new SmoothedMarket(previous, point, Map.of(point, 1.0), liquid, publishedLlfr(row), true);
    checkLlfr(
        row,
        market,
        ROUNDING * point / (point - previous),
        " It is continuously compounded. If tenors beyond the first smoothing point have weight in"
            + " it, the shocks need their rates too: give the swap quotes in "
            + SWAPS.file()
            + ", or the zero rates in "
            + ZEROS.file()
            + ".");
    return market;
  }

  /** An area's quoted rates by tenor, and the weights of the tenors in the LLFR. */
  private record Quotes(NavigableMap<Integer, Double> rates, Map<Integer, Double> weights) {
    NavigableMap<Integer, Double> weighted() {
      return rates.headMap(Collections.max(weights.keySet()), true);
    }
  }

  private static Optional<Quotes> quotes(int point, Rows<Table.Row> quotes) {
    NavigableMap<Integer, Double> rates = new TreeMap<>();
    Map<Integer, Double> weights = new TreeMap<>();
    for (Table.Row quote : quotes.items()) {
      int tenor = quote.get("maturity").required().wholeNumber().orElse(1);
      double rate = bounded(quote.get("rate"), -0.1, 0.2);
      if (tenor < 1
          || tenor > AreaCurves.YEARS
          || rates.put(tenor, rate) != null
          || Math.abs(rate) > 0.2) {
        quote
            .get("maturity")
            .reject("each tenor is a whole year from 1 to 150, given once, with an annual rate.");
        return Optional.empty();
      }
      if (!quote.get("llfr_weight").isEmpty() && bounded(quote.get("llfr_weight"), 0, 1) > 0) {
        weights.put(tenor, bounded(quote.get("llfr_weight"), 0, 1));
      }
    }
    if (weights.isEmpty()) {
      weights.put(point, 1.0);
    }

    if (Math.abs(weights.values().stream().mapToDouble(weight -> weight).sum() - 1) > 1e-9
        || Collections.min(weights.keySet()) < point) {
      quotes
          .get(0)
          .get("llfr_weight")
          .reject(
              "the weights must add up to 100%, and lie on the first smoothing point and beyond.");
      return Optional.empty();
    }
    return Optional.of(new Quotes(rates, weights));
  }

  private static boolean hasTenors(
      Table.Row area, int previous, int point, Quotes quotes, MarketFolder.Form form) {
    boolean has =
        quotes.rates().containsKey(point)
            && Objects.equals(quotes.rates().lowerKey(point), previous);
    if (!has) {
      area.get("previous_tenor")
          .reject(
              form.file()
                  + " must quote the first smoothing point, and this must be the tenor before it"
                  + " there.");
    }
    return has;
  }

  private static Optional<SmoothedMarket> bootstrapped(
      Table.Row area, int previous, int point, Rows<Table.Row> rows) {
    double adjustment = bounded(area.get("cra"), 0, 0.01);
    try {
      return quotes(point, rows)
          .filter(quotes -> hasTenors(area, previous, point, quotes, SWAPS))
          .map(
              quotes -> {
                Series liquid =
                    Series.yearly(
                        Bootstrap.zeroRates(quotes.weighted(), adjustment), rows.citation());
                SmoothedMarket market =
                    new SmoothedMarket(previous, point, quotes.weights(), liquid, null, false);
                checkLlfr(area, market, ROUNDING, " Check the quotes and their weights.");
                return market;
              });
    } catch (MathRuntimeException e) {
      rows.get(0)
          .get("rate")
          .reject(
              "no curve fits this area's swap quotes. Check them and the credit risk adjustment.");
      return Optional.empty();
    }
  }

  /**
   * A market from zero rates. Those up to the first smoothing point may come from the curve
   * instead.
   */
  private static Optional<SmoothedMarket> interpolated(
      Table.Row area, int previous, int point, Rows<Table.Row> rows, @Nullable Series curve) {
    if (area.get("cra").rate().orElse(0.0) != 0) {
      area.get("cra")
          .reject(
              "zero rates are used as they stand. Deduct the adjustment from them, and leave this"
                  + " empty.");
    }
    return quotes(point, rows)
        .filter(quotes -> curve != null || hasTenors(area, previous, point, quotes, ZEROS))
        .map(
            quotes -> {
              NavigableMap<Integer, Double> rates = new TreeMap<>(quotes.weighted());
              if (curve != null) {
                IntStream.rangeClosed(1, point)
                    .forEach(year -> rates.putIfAbsent(year, curve.at(year)));
              }
              Series liquid =
                  Series.yearly(
                      Bootstrap.interpolated(rates),
                      rows.citation() + (curve == null ? "" : "; " + curve.citation()));
              SmoothedMarket market =
                  new SmoothedMarket(
                      previous, point, quotes.weights(), liquid, publishedLlfr(area), true);
              int nearest =
                  quotes.weights().keySet().stream()
                      .filter(tenor -> tenor > point)
                      .mapToInt(tenor -> tenor - point)
                      .min()
                      .orElse(point);
              checkLlfr(
                  area,
                  market,
                  ROUNDING * (point + nearest) / Math.min(nearest, point - previous),
                  " It is continuously compounded. Check the zero rates and their weights.");
              return market;
            });
  }

  private static @Nullable Double publishedLlfr(Table.Row area) {
    return area.get("llfr").isEmpty() ? null : bounded(area.get("llfr"), -0.1, 0.2);
  }

  private static void checkLlfr(
      Table.Row row, SmoothedMarket market, double tolerance, String advice) {
    double implied =
        new SmoothedStructure(
                market.liquid().values(),
                new SmoothedStructure.Tenors(
                    market.previous(), market.smoothingPoint(), market.weights()),
                0,
                1)
            .lastLiquidForward(market.liquid().values(), 0);
    row.get("llfr")
        .rate()
        .filter(llfr -> Math.abs(llfr - implied) > tolerance)
        .ifPresent(
            llfr ->
                row.get("llfr")
                    .reject(
                        "the liquid rates give an LLFR of "
                            + Numbers.percent(implied)
                            + "."
                            + advice));
  }

  private static String area(Table.Row row) {
    return Codes.area(row.get("area").required().text());
  }
}
