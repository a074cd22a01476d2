package dev.ballast.eiopa;

import static dev.ballast.eiopa.MarketFolder.TO_FILL;

import dev.ballast.facts.Lookup;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Codes;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Publication;
import dev.ballast.model.SmoothedMarket;
import dev.ballast.regime.Regime;
import dev.ballast.table.CsvText;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Starts the market tables of a date from 2027, from an earlier set. No rate or spread is carried
 * over. Each has a cell marked {@link MarketFolder#TO_FILL}, and the tables are refused while one
 * is left.
 */
public final class StarterTables {
  private static final String INDEX =
      """
      # Started from the set of %s. Replace each %s in these tables with EIOPA's figure for the
      # date below, as 0.0251 or 2.51%%. Empty the llfr if EIOPA publishes none.
      # Check smoothing_point and previous_tenor in areas.csv against the publication too.
      # If the figures are not EIOPA's, add the line 'illustrative: yes'.
      format: %s
      date: %s
      method: smoothing-point
      """;

  private StarterTables() {}

  /**
   * The files by name.
   *
   * @param law the regime that lists the first smoothing points, for a set that has none
   * @param countries the countries of sale whose risk-corrected spreads are needed
   */
  public static Map<String, byte[]> files(
      Publication set,
      Regime law,
      LocalDate date,
      List<String> currencies,
      List<String> countries) {
    check(set, date, currencies, countries);
    CsvText areas =
        new CsvText(List.of("area", "name", "smoothing_point", "previous_tenor", "ufr", "llfr"));
    CsvText curves = new CsvText(SmoothedTables.CURVES.columns().all());
    CsvText spreads = new CsvText(SmoothedTables.SPREADS.columns().all());
    for (String currency : currencies) {
      AreaCurves area = set.area(currency);
      SmoothedMarket earlier = area.smoothed();
      Optional<Integer> point =
          earlier != null
              ? Optional.of(earlier.smoothingPoint())
              : years(law, "extrapolation.smoothing-point", currency, date);
      Optional<Integer> previous =
          earlier != null
              ? Optional.of(earlier.previous())
              : years(law, "extrapolation.previous-tenor", currency, date);
      // EIOPA sets the UFR for one calendar year at a time.
      boolean sameUfr = set.date().getYear() == date.getYear() && !set.illustrative();
      areas.add(
          area.area(),
          area.name(),
          point.isPresent() ? point.get() : TO_FILL,
          previous.isPresent() ? previous.get() : TO_FILL,
          sameUfr ? area.ufr() : TO_FILL,
          TO_FILL);
      for (int year = 1; year <= point.orElse(area.lastLiquidPoint()); year++) {
        curves.add(area.area(), year, TO_FILL);
      }
      if (hasVa(set, currency)) {
        spreads.add(currency, TO_FILL, null);
      }
    }
    countries.forEach(country -> spreads.add(country, TO_FILL, TO_FILL));

    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put(SmoothedTables.AREAS.file(), areas.bytes());
    files.put(SmoothedTables.CURVES.file(), curves.bytes());
    files.put(SmoothedTables.SPREADS.file(), spreads.bytes());
    files.put(
        MarketTables.INDEX,
        INDEX
            .formatted(set.date(), TO_FILL, Integer.toString(MarketTables.FORMAT), date)
            .getBytes(StandardCharsets.UTF_8));
    return files;
  }

  private static void check(
      Publication set, LocalDate date, List<String> currencies, List<String> countries) {
    Problems problems = new Problems();
    if (set.date().isAfter(date)) {
      problems.add(
          Location.NOWHERE,
          "The set is of %s, which is after %s. Start from an earlier one."
              .formatted(set.date(), date));
    }
    for (String currency : currencies) {
      if (Codes.isCurrency(currency)) {
        problems.attempt(() -> set.area(currency));
      } else {
        problems.add(Location.NOWHERE, Codes.notACurrency(currency));
      }
    }
    for (String country : countries) {
      if (!Codes.isCountry(country)) {
        problems.add(Location.NOWHERE, Codes.notACountry(country));
      }
    }
    problems.refuseIfAny();
  }

  private static boolean hasVa(Publication set, String currency) {
    return set.area(currency).va() != null || set.spreads().containsKey(currency);
  }

  private static Optional<Integer> years(
      Regime law, String parameter, String currency, LocalDate date) {
    return law.parameter(parameter).at(date).value() instanceof Lookup<?> table
            && table.has(currency)
            && table.get(currency) instanceof Double years
        ? Optional.of(years.intValue())
        : Optional.empty();
  }
}
