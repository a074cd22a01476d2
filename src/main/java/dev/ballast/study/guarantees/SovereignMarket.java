package dev.ballast.study.guarantees;

import dev.ballast.figure.Memo;
import dev.ballast.model.Location;
import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.model.Series;
import dev.ballast.study.StudyFiles;
import dev.ballast.table.Columns;
import dev.ballast.table.Field;
import dev.ballast.table.Yaml;
import dev.ballast.valuation.Payments;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Swap rates, CDS spreads and government yields, turned into prices and survival probabilities. */
final class SovereignMarket {
  private static final double QUARTER = 0.25;
  private static final double LONGEST = 100;

  private final Rows<MarketRate> swaps;
  private final Map<String, Rows<MarketRate>> cds;
  private final Map<String, Rows<MarketRate>> yields;
  private final double recovery;
  private final Memo<String, Series> logDiscounts = new Memo<>();

  private record MarketRate(String issuer, double years, double rate) {}

  SovereignMarket(Yaml market, StudyFiles files) {
    market.allowing("date", "swaps", "cds", "yields", "recovery");
    Optional<LocalDate> date = market.get("date").date();
    swaps = read(files, market.get("swaps"), date, Columns.required("maturity", "rate"), -0.1);
    cds =
        read(files, market.get("cds"), date, Columns.required("issuer", "maturity", "spread"), 0)
            .by(MarketRate::issuer);
    yields =
        read(
                files,
                market.get("yields"),
                date,
                Columns.required("issuer", "maturity", "yield"),
                -0.1)
            .by(MarketRate::issuer);
    if (!cds.isEmpty()) {
      market.get("swaps").required();
      market.get("recovery").required();
    }
    recovery = StudyFiles.rate(market.get("recovery"), 0, 0.95).orElse(0.0);
  }

  private static Rows<MarketRate> read(
      StudyFiles files, Yaml key, Optional<LocalDate> date, Columns columns, double least) {
    boolean named = columns.required().contains("issuer");
    String column = columns.required().get(columns.required().size() - 1);
    Rows<MarketRate> rows =
        files.table(
            key,
            columns,
            row -> {
              String issuer = named ? row.get("issuer").required().text() : "";
              Optional<Double> rate = StudyFiles.rate(row.get(column).required(), least, 0.25);
              return maturity(row.get("maturity").required(), date)
                  .flatMap(years -> rate.map(value -> new MarketRate(issuer, years, value)));
            });
    files.requireUnique(rows, "maturity", "maturity", row -> List.of(row.issuer(), row.years()));
    return rows;
  }

  /** Reads a maturity, written in years or as a date. */
  private static Optional<Double> maturity(Field cell, Optional<LocalDate> today) {
    if (cell.text().matches("\\d{0,3}([.,]\\d+)?")) {
      return StudyFiles.number(cell, 0.001, LONGEST);
    }
    Optional<Double> years =
        cell.date().flatMap(day -> today.map(start -> Payments.years(start, day)));
    if (years.filter(value -> value > 0 && value <= LONGEST).isEmpty()) {
      cell.reject(
          "a maturity is a number of years, or a date within a century after market.date, which"
              + " must then be stated.");
      return Optional.empty();
    }
    return years;
  }

  Set<String> issuers() {
    return Stream.concat(cds.keySet().stream(), yields.keySet().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The risk-free zero-coupon price at each swap's maturity. */
  SortedMap<Double, Double> riskFreePrices() {
    SortedMap<Double, Double> prices = new TreeMap<>();
    swaps.items().forEach(swap -> prices.put(swap.years(), discount(swap.years())));
    return prices;
  }

  /** An issuer's zero-coupon prices by maturity, from annually compounded zero yields. */
  SortedMap<Double, Double> bondPrices(String issuer) {
    SortedMap<Double, Double> prices = new TreeMap<>();
    rows(yields, issuer)
        .forEach(bond -> prices.put(bond.years(), StrictMath.pow(1 + bond.rate(), -bond.years())));
    return prices;
  }

  /**
   * An issuer's survival probabilities by maturity. Beyond the longest CDS they come from the
   * bonds, with the liquidity spread held at its value at that maturity.
   */
  SortedMap<Double, Double> survival(String issuer) {
    SortedMap<Double, Double> survival = new TreeMap<>();
    Map<Double, Double> hazard = new TreeMap<>(Map.of(0.0, 0.0));
    double before = 0;
    for (MarketRate swap : rows(cds, issuer)) {
      DoubleUnaryOperator value =
          total -> {
            hazard.put(swap.years(), total);
            return sellersValue(swap, Series.of(hazard, ""));
          };
      double most = before + 20;
      if (value.applyAsDouble(before) < 0 || value.applyAsDouble(most) > 0) {
        throw new Refusal(
            "No default rate explains the CDS spread of %s at %s years after the shorter ones. Check the spreads and the recovery."
                .formatted(issuer, Numbers.brief(swap.years(), 2)));
      }
      before = new BrentSolver(1e-13).solve(200, value::applyAsDouble, before, most);
      hazard.put(swap.years(), before);
      survival.put(swap.years(), StrictMath.exp(-before));
    }
    SortedMap<Double, Double> bonds = bondPrices(issuer);
    if (!survival.isEmpty() && !bonds.isEmpty()) {
      double last = survival.lastKey();
      Map<Double, Double> logs = new TreeMap<>(Map.of(0.0, 0.0));
      bonds.forEach((years, price) -> logs.put(years, StrictMath.log(price)));
      double liquidity =
          (Series.of(logs, "").at(last) - StrictMath.log(discount(last)) + before) / last;
      bonds
          .tailMap(Math.nextUp(last))
          .forEach(
              (years, price) ->
                  survival.put(
                      years, price / discount(years) * StrictMath.exp(-liquidity * years)));
    }
    return survival;
  }

  /**
   * The value of a CDS to the protection seller. Premiums are quarterly, and on average half of one
   * has accrued at a default.
   */
  private double sellersValue(MarketRate swap, Series hazard) {
    double value = 0;
    for (double start = 0; start < swap.years() - 1e-9; start += QUARTER) {
      double end = Math.min(start + QUARTER, swap.years());
      double alive = StrictMath.exp(-hazard.at(end));
      double defaults = StrictMath.exp(-hazard.at(start)) - alive;
      value +=
          discount(end)
              * (swap.rate() * (end - start) * (alive + defaults / 2) - (1 - recovery) * defaults);
    }
    return value;
  }

  private double discount(double years) {
    return StrictMath.exp(logDiscounts.get("", this::bootstrap).at(years));
  }

  /**
   * Bootstraps the log discount factors. Quotes below a year are simple interest. Longer ones are
   * annual par rates, interpolated linearly.
   */
  private Series bootstrap() {
    Series par =
        Series.of(
            swaps.items().stream().collect(Collectors.toMap(MarketRate::years, MarketRate::rate)),
            "");
    Map<Double, Double> logs = new TreeMap<>(Map.of(0.0, 0.0));
    swaps
        .where(swap -> swap.years() < 1)
        .items()
        .forEach(swap -> logs.put(swap.years(), -StrictMath.log1p(swap.rate() * swap.years())));
    double annuity = 0;
    for (int year = 1; year <= LONGEST; year++) {
      double price = (1 - par.at(year) * annuity) / (1 + par.at(year));
      if (price <= 0) {
        throw new Refusal(
            Location.of(swaps.source().file()),
            "these rates give no positive discount factor at " + year + " years. Check them.");
      }
      annuity += price;
      logs.put((double) year, StrictMath.log(price));
    }
    return Series.of(logs, "");
  }

  private static List<MarketRate> rows(Map<String, Rows<MarketRate>> table, String issuer) {
    Rows<MarketRate> rows = table.get(issuer);
    return rows == null
        ? List.of()
        : rows.items().stream().sorted(Comparator.comparingDouble(MarketRate::years)).toList();
  }
}
