package dev.ballast.testing;

import dev.ballast.curve.Bootstrap;
import dev.ballast.curve.SmoothedStructure;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Permission;
import dev.ballast.model.Publication;
import dev.ballast.model.ReferencePortfolio;
import dev.ballast.model.ReferencePortfolio.Holding;
import dev.ballast.model.ReferencePortfolio.Part;
import dev.ballast.model.Scenario;
import dev.ballast.model.Series;
import dev.ballast.model.Undertaking;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Markets that are simple enough to calculate by hand, and curves quoted from EIOPA. */
public final class Markets {
  public static final LocalDate DATE = LocalDate.of(2025, 12, 31);

  private Markets() {}

  /** EIOPA's euro rates without VA for 1 to 20 years at 31 March 2017: UFR 4.2%, VA 13 bp. */
  public static double[] march2017() {
    return percent(
        -0.318, -0.230, -0.139, -0.032, 0.082, 0.205, 0.328, 0.452, 0.571, 0.677, 0.777, 0.871,
        0.954, 1.024, 1.078, 1.116, 1.147, 1.177, 1.211, 1.252);
  }

  /** The euro of EIOPA's extrapolation workbook of 19 May 2026, with its weights on the LLFR. */
  public static SmoothedStructure referenceCase(double alpha) {
    int[] tenors = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 15, 20, 25, 30, 40, 50};
    double[] swaps =
        percent(
            2.176, 2.2621, 2.3795, 2.48, 2.569, 2.651, 2.732, 2.8, 2.8631, 2.927, 2.979, 3.027,
            3.0779, 3.143, 3.233, 3.25, 3.2431, 3.206, 3.131);
    Map<Integer, Double> quotes = new HashMap<>();
    IntStream.range(0, tenors.length).forEach(i -> quotes.put(tenors[i], swaps[i]));
    Map<Integer, Double> weights = Map.of(20, 0.33, 25, 0.12, 30, 0.48, 40, 0.04, 50, 0.03);
    return new SmoothedStructure(
        Bootstrap.zeroRates(quotes, 0.001),
        new SmoothedStructure.Tenors(15, 20, weights),
        0.033,
        alpha);
  }

  public static double[] percent(double... values) {
    return Arrays.stream(values).map(value -> value / 100).toArray();
  }

  public static Series flat(double rate) {
    return Series.yearly(DoubleStream.generate(() -> rate).limit(150).toArray(), "a test");
  }

  /** A curve that is flat at its own UFR, so every extrapolation leaves it flat. */
  public static AreaCurves flatArea(String area, double rate, Double va) {
    return new AreaCurves(
        area,
        area,
        20,
        40,
        rate,
        0.1,
        va,
        flat(rate),
        flat(va == null ? rate : rate + va),
        null,
        "a test");
  }

  /** One government and one corporate class, each of five years. */
  public static ReferencePortfolio portfolio(double government, double corporate, String issuer) {
    return new ReferencePortfolio(
        government,
        corporate,
        List.of(
            new Holding(Part.GOVERNMENT, issuer, 1, 5, "a test", "a test"),
            new Holding(Part.CORPORATE, "Finan_2", 1, 5, "a test", "a test")),
        null,
        "a test");
  }

  public static Publication of(AreaCurves... areas) {
    return of(Map.of(), Map.of(), Map.of(), areas);
  }

  public static Publication of(
      Map<String, ReferencePortfolio> portfolios,
      Map<String, Series> ltas,
      Map<String, Series> fundamental,
      AreaCurves... areas) {
    Map<String, AreaCurves> byCode =
        Arrays.stream(areas).collect(Collectors.toMap(AreaCurves::area, area -> area));
    return new Publication(DATE, List.of(), List.of(), byCode, portfolios, ltas, fundamental);
  }

  /** An Italian insurer with no tax, no premiums and no other items, and as yet no tables. */
  public static Case.Builder insurer(Publication market, String currency) {
    Case.Builder builder =
        Case.builder(Undertaking.of("Test Life", "", "IT", currency), market.date(), market);
    Stream.of(
            Item.SYMMETRIC_ADJUSTMENT,
            Item.OTHER_ASSETS,
            Item.OTHER_LIABILITIES,
            Item.TAX_RATE,
            Item.TAX_BASE_EQUITY,
            Item.EARNED_PREMIUM_LIFE,
            Item.PREVIOUS_EARNED_PREMIUM_LIFE)
        .forEach(item -> builder.set(item, 0));
    return builder.set(Permission.VA_IN_USE_SINCE, LocalDate.of(2016, 1, 1));
  }

  /** One that owes a single payment in ten years, and owns one building. */
  public static Case.Builder singlePayment(
      Publication market, String currency, String country, double payment, double building) {
    return insurer(market, currency)
        .groups(List.of(Group.of("policy", Line.OTHER_LIFE, currency, country)))
        .cashFlows(List.of(CashFlow.of("policy", Scenario.BASE, 10, payment)))
        .assets(
            List.of(
                Asset.builder("B", AssetClass.PROPERTY, currency, building)
                    .issuer("Building", "IT")
                    .build()));
  }
}
