package dev.ballast.bench;

import dev.ballast.curve.Curve;
import dev.ballast.curve.SmithWilson;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Rows;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.Revaluation;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The two loops that a close repeats most, on the same work as their yardsticks. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class Kernels {
  private static final LocalDate DATE = LocalDate.of(2025, 12, 31);

  /** EIOPA's euro rates at that date, in percent. */
  private static final double[] EURO = {
    2.076, 2.163, 2.283, 2.386, 2.479, 2.565, 2.651, 2.724, 2.793, 2.863,
    2.921, 2.975, 3.033, 3.076, 3.107, 3.133, 3.156, 3.176, 3.194, 3.209
  };

  /** Those rates with their VA of 14 bp. */
  @State(Scope.Benchmark)
  public static class Market {
    double[] rates = Arrays.stream(EURO).map(rate -> rate / 100 + 0.0014).toArray();
    double ufr = 0.033;
    SmithWilson.Convergence convergence = new SmithWilson.Convergence(60, 0.05, 0.0001);
  }

  /** Annual 3% bonds of half a year to 30 years, each with its own spread of up to about 2%. */
  @State(Scope.Benchmark)
  public static class Portfolio {
    @Param("100000")
    int size;

    Rows<Bond> bonds = Rows.inMemory("assets", List.of());

    @Setup
    public void price() {
      Random random = new Random(1);
      Curve basic = euro(0);
      List<Bond> priced = new ArrayList<>();
      for (int i = 0; i < size; i++) {
        double term = random.nextDouble(0.5, 30);
        double growth = 1 + basic.spot(term) + random.nextDouble(0.02);
        double price = 100 * Math.pow(growth, -term);
        for (double time = term; time > 0; time--) {
          price += 3 * Math.pow(growth, -time);
        }
        Asset asset =
            Asset.builder("B" + i, AssetClass.GOVERNMENT, "EUR", price)
                .issuer("Italy", "IT")
                .terms(100, 0.03, 1, DATE.plusDays(Math.round(365 * term)))
                .build();
        priced.add(Bond.of(asset, List.of(), DATE, basic));
      }
      bonds = Rows.inMemory("assets", priced);
    }
  }

  @Benchmark
  public double[] curve(Market market) {
    return SmithWilson.fit(market.rates, market.ufr, market.convergence).spots(Curve.YEARS);
  }

  /** The curve is made anew, so that whatever it works out once is timed too. */
  @Benchmark
  public double bonds(Portfolio portfolio) {
    Curve shocked = euro(0.01);
    return Revaluation.of(portfolio.bonds, shocked, 0).sum(value -> value);
  }

  private static Curve euro(double shift) {
    return Curve.of(year -> EURO[Math.min(year, EURO.length) - 1] / 100 + shift);
  }
}
