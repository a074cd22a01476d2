package dev.ballast.testing;

import dev.ballast.Ballast;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The worked insurers of ../shared/underwriting, as whole cases. */
public final class WorkedCases {
  private static final List<String> TABLES =
      CaseTable.UNDERWRITING.stream().map(table -> table.name() + ".csv").toList();

  private WorkedCases() {}

  /**
   * The worked cases have no balance sheet, so each line gets a token group. A present value
   * becomes one cash flow at time 0.
   */
  public static Case write(Path source, Path folder) throws IOException {
    for (String table : TABLES) {
      if (Files.exists(source.resolve(table))) {
        Files.copy(source.resolve(table), folder.resolve(table));
      }
    }
    List<String> groups =
        new ArrayList<>(
            List.of("group,line,currency,country,unit_value,capital_at_risk,written_premium"));
    List<String> flows =
        new ArrayList<>(List.of("group,scenario,time,benefits,discretionary,expenses,premiums"));
    rows(source.resolve("premium-reserve.csv")).stream()
        .map(row -> row[0])
        .distinct()
        .forEach(
            line -> {
              groups.add(line + "," + line + ",EUR,IT,,,10000000");
              flows.add(line + ",base,1,10000000,0,0,0");
            });
    if (Files.exists(source.resolve("health-slt.csv"))) {
      List<String[]> values = rows(source.resolve("health-slt.csv"));
      values.stream()
          .map(row -> row[0])
          .distinct()
          .forEach(group -> groups.add(group + ",health-life,EUR,IT,,,"));
      values.forEach(
          row -> flows.add(row[0] + "," + row[1] + ",0," + row[2] + "," + row[3] + ",0,0"));
    }
    Files.write(folder.resolve("liabilities.csv"), groups);
    Files.write(folder.resolve("cashflows.csv"), flows);
    Files.writeString(
        folder.resolve("assets.csv"),
        "id,class,currency,country,issuer,cqs,market_value\nCASH,cash,EUR,IT,Bank,1,2000000000\n");
    Files.writeString(
        folder.resolve("case.yaml"),
        """
        undertaking: {name: Worked, country: IT, currency: EUR}
        date: 2025-12-31
        market: {eiopa: '%s', symmetric-adjustment: 0}
        balance-sheet: {other-assets: 0, other-liabilities: 0}
        tax: {rate: 25%%, base-equity: 1000000000}
        capital: {projected-risk-margin: yes}
        operational: {earned-premium-life: 0, previous-earned-premium-life: 0, earned-premium-non-life: 1000, previous-earned-premium-non-life: 1000}
        tables:
          given: {file: '%s', constants: {reason: Stated in the worked case}}
        """
            .formatted(
                Example.FOLDER.resolve("market").toAbsolutePath(), source.resolve("given.csv")));
    return Ballast.readCase(folder);
  }

  public static List<String[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1)).toList();
  }
}
