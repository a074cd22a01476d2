package dev.ballast.capital.underwriting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.ids.Catalogue;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Case;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A fire insurer in a folder, whose tables a test replaces one by one. Its claims are 30 and 20
 * million, and its premium provision is 10 million.
 */
final class SmallInsurer {
  static final String VOLUMES =
      "line,region,premium_next_12m,premium_last_12m,fp_existing,fp_future,fp_future_multi_year,claims_provision\n";
  static final String GROUPS =
      "group,line,currency,country,unit_value,capital_at_risk,written_premium\n";
  static final String FLOWS =
      "group,scenario,provision,time,benefits,discretionary,expenses,premiums\n";
  static final String HOME_FLOWS =
      FLOWS
          + "homes,base,claims,1,30000000,,,\n"
          + "homes,base,claims,2,20000000,,,\n"
          + "homes,base,premium,1,6000000,,,\n"
          + "homes,base,premium,2,4000000,,,\n";
  static final String PERILS = "peril,country,zone,property,onshore_property,motor\n";
  static final String TREATIES =
      "risk,country,quota_share,retention,limit,reinstatements,reinstatement_premium,reinsurer\n";
  static final String GIVEN = "figure,value,reason\n";
  static final String REASON = ",From the broker's catastrophe model\n";

  private final Path folder;
  private String settings = "";

  SmallInsurer(Path folder) {
    this.folder = folder;
    table(
        "assets",
        "id,class,currency,country,issuer,cqs,market_value\nCASH,cash,EUR,IT,Bank,1,200000000\n");
    table("liabilities", GROUPS + "homes,fire-property,EUR,IT,,,40000000\n");
    table("cashflows", HOME_FLOWS);
    table("premium-reserve", VOLUMES + "fire-property,southern-europe,40000000,38000000,0,0,0,\n");
    table(
        "non-life-lapse",
        "group,line,provision,provision_if_discontinued\nhomes,fire-property,10000000,10000000\n");
    table("natural-perils", PERILS + "hail,LU,1,5000000000,,\n");
    table("largest-risks", "risk,name,sum_insured\nfire,Mill,2400000\n");
  }

  /** The value of millions that are paid at the end of each year, on EIOPA's curve. */
  static double value(boolean withVa, double... millions) {
    return IntStream.rangeClosed(1, millions.length)
        .mapToDouble(year -> 1e6 * millions[year - 1] * discount(withVa, year))
        .sum();
  }

  static double discount(boolean withVa, int year) {
    AreaCurves curves = Example.CASE.market().area("IT");
    return year == 0
        ? 1
        : Math.pow(1 + (withVa ? curves.withVa() : curves.basic()).at(year), -year);
  }

  /** Articles 115 and 117(2) for fire alone: premiums at 80% x 8%, and reserves at 10%. */
  static double fireCharge(double premiums, double reserves) {
    double p = 0.064 * premiums;
    double r = 0.1 * reserves;
    return 3 * Math.sqrt(p * p + p * r + r * r);
  }

  /** An empty text removes the table. */
  SmallInsurer table(String name, String text) {
    try {
      Files.deleteIfExists(folder.resolve(name + ".csv"));
      if (!text.isEmpty()) {
        Files.writeString(folder.resolve(name + ".csv"), text);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  SmallInsurer setting(String line) {
    settings += line + "\n";
    return this;
  }

  Case read() {
    try {
      Files.writeString(
          folder.resolve("case.yaml"),
          """
          undertaking: {name: Small Fire, country: IT, currency: EUR}
          date: 2025-12-31
          market: {eiopa: '%s', symmetric-adjustment: 0}
          volatility-adjustment: {in-use-since: 2016-01-01}
          balance-sheet: {other-assets: 0, other-liabilities: 0}
          tax: {rate: 25%%, base-equity: 135000000}
          operational: {earned-premium-non-life: 38000000, previous-earned-premium-non-life: 38000000, earned-premium-life: 0, previous-earned-premium-life: 0}
          simplifications: {risk-margin-run-off: The mix of risks is stable over the run-off.}
          """
                  .formatted(Example.FOLDER.resolve("market").toAbsolutePath())
              + settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Shared.readCase(folder);
  }

  Result close() {
    return close("sii-2016");
  }

  /** Also checks that every figure is of a declared kind. */
  Result close(String regime) {
    Result result = Rules.closeInFull(read(), regime);
    assertThat(result.figures().keySet()).allMatch(Catalogue::knows);
    return result;
  }

  /** The codes of the findings that keep the result pro-forma. */
  List<String> barring() {
    return close().findings().stream().filter(Finding::barsFiling).map(Finding::code).toList();
  }
}
