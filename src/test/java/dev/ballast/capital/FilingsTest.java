package dev.ballast.capital;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Real insurers' published results, from their module charges and own-fund items alone: no table
 * but the given one, and no market.
 */
class FilingsTest {
  private static final List<String> MODULES =
      List.of("market", "default", "life", "health", "non-life");
  private static final List<String> LIFE_VOLUMES =
      List.of("with-profit-guaranteed", "with-profit-discretionary", "unit-linked", "other-life");

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> eachFilingIsReproducedWhereItCanBe() throws IOException {
    Map<String, List<Map<String, String>>> filings =
        rows("qrt/filings.csv").stream()
            .collect(
                Collectors.groupingBy(row -> row.get("filing"), TreeMap::new, Collectors.toList()));
    List<Map<String, String>> checks = rows("qrt/filings-checks.csv");
    assertThat(filings).hasSize(10);
    return filings.entrySet().stream()
        .map(
            filing ->
                dynamicTest(
                    filing.getKey(),
                    () -> {
                      Map<String, Double> cells =
                          filing.getValue().stream()
                              .collect(
                                  Collectors.toMap(
                                      row ->
                                          row.get("template").substring(0, 4)
                                              + " "
                                              + row.get("row")
                                              + " "
                                              + row.get("column"),
                                      row -> Double.parseDouble(row.get("value")),
                                      (first, second) -> first));
                      Map<String, Map<String, String>> byName =
                          checks.stream()
                              .filter(row -> row.get("filing").equals(filing.getKey()))
                              .collect(
                                  Collectors.toMap(
                                      row -> row.get("check"),
                                      row -> row,
                                      (first, second) -> first));
                      reproduce(
                          new Filed(cells, filing.getValue()),
                          byName,
                          Files.createDirectory(folder.resolve(filing.getKey())));
                    }));
  }

  private static void reproduce(Filed filed, Map<String, Map<String, String>> checks, Path folder)
      throws IOException {
    String sum = "SCR = BSCR + op + LAC TP + LAC DT";
    Result result = close(filed, folder, Map.of());
    int compared =
        compare(
            result,
            checks,
            Map.of(
                "BSCR from modules",
                "scr.basic",
                sum,
                "scr",
                "MCR linear from volumes",
                "mcr.linear",
                "basic own funds",
                "own-funds.basic",
                "reconciliation reserve",
                "own-funds.reconciliation-reserve"));
    if (!checks.get(sum).get("result").equals("ok")) {
      // Its SCR holds an amount that it does not publish, so what follows starts from the filed
      // one.
      result = close(filed, folder, Map.of("scr", filed.at("S.23", "R0580", "C0010")));
    }
    compared +=
        compare(
            result,
            checks,
            Map.of(
                "MCR",
                "mcr",
                "eligible own funds (SCR)",
                "own-funds.eligible-scr",
                "eligible own funds (MCR)",
                "own-funds.eligible-mcr",
                "SCR ratio",
                "ratio.scr",
                "MCR ratio",
                "ratio.mcr"));
    assertThat(compared).isGreaterThanOrEqualTo(8);
    if (filed.isComposite()) {
      assertThat(result.value("with-va.mcr.life") / 1000)
          .isCloseTo(filed.at("S.28", "R0560", "C0150"), within(4.0));
    }
  }

  private static int compare(
      Result result, Map<String, Map<String, String>> checks, Map<String, String> figures) {
    List<String> names =
        figures.keySet().stream()
            .filter(name -> checks.containsKey(name) && checks.get(name).get("result").equals("ok"))
            .toList();
    for (String name : names) {
      double unit = name.endsWith("ratio") ? 1 : 1000;
      assertThat(result.value("with-va." + figures.get(name)) / unit)
          .as(name)
          .isCloseTo(
              Double.parseDouble(checks.get(name).get("published")),
              within(Double.parseDouble(checks.get(name).get("tolerance"))));
    }
    return names.size();
  }

  private static Result close(Filed filed, Path folder, Map<String, Double> more)
      throws IOException {
    Map<String, Double> given = new TreeMap<>(more);
    for (int i = 0; i < MODULES.size(); i++) {
      given.put("scr." + MODULES.get(i), filed.at("S.25", "R00" + (i + 1) + "0", "C0040", "C0110"));
    }
    given.put("scr.operational", filed.at("S.25", "R0130", "C0100"));
    given.put("scr.lac-tp", filed.at("S.25", "R0140", "C0100"));
    given.put("scr.lac-dt", filed.at("S.25", "R0150", "C0100"));
    given.put("excess-of-assets", filed.at("S.23", "R0700", "C0060"));
    given.put("own-funds.ring-fenced", filed.at("S.23", "R0740", "C0060"));
    given.put(
        "deferred-tax", filed.at("S.02", "R0780", "C0010") - filed.at("S.02", "R0040", "C0010"));
    for (int i = 0; i < LIFE_VOLUMES.size(); i++) {
      given.put(
          "provisions." + LIFE_VOLUMES.get(i),
          filed.total("R02" + (i + 1) + "0", "C0050", "C0090", "C0110"));
    }
    given.put("capital-at-risk", filed.total("R0250", "C0060", "C0100", "C0120"));
    List<Line> lines = Arrays.stream(Line.values()).filter(Line::isNonLife).toList();
    for (int i = 0; i < lines.size(); i++) {
      String row = "R%04d".formatted(20 + 10 * i);
      double provisions =
          filed.isComposite() ? filed.total(row, "C0030", "C0050") : filed.total(row, "C0020");
      double premiums =
          filed.isComposite() ? filed.total(row, "C0040", "C0060") : filed.total(row, "C0030");
      if (provisions + premiums > 0) {
        given.put("provisions." + Names.of(lines.get(i)), provisions);
        given.put("written-premium." + Names.of(lines.get(i)), premiums);
      }
    }
    if (filed.isComposite()
        && given.keySet().stream().noneMatch(id -> id.startsWith("written-premium."))) {
      given.put("mcr.linear.non-life", 0.0);
    }
    Files.writeString(
        folder.resolve("given.csv"),
        given.entrySet().stream()
            .map(
                entry ->
                    entry.getKey() + "," + Numbers.plain(1000 * entry.getValue()) + ",As filed")
            .collect(joining("\n", "figure,value,reason\n", "\n")));
    Map<String, Double> funds =
        Map.of(
            "share-capital",
            filed.at("S.23", "R0010", "C0010"),
            "share-premium",
            filed.at("S.23", "R0030", "C0010"),
            "surplus-funds",
            filed.at("S.23", "R0070", "C0010"),
            "restricted-tier-1",
            filed.at("S.23", "R0140", "C0030"),
            "tier-2",
            filed.at("S.23", "R0140", "C0040"),
            "tier-3",
            filed.at("S.23", "R0140", "C0050"),
            "own-shares",
            filed.at("S.23", "R0710", "C0060"),
            "foreseeable-dividends",
            filed.at("S.23", "R0720", "C0060"));
    Files.writeString(
        folder.resolve("case.yaml"),
        "undertaking: {name: Filed, country: IT, currency: EUR%s}\ndate: %s-12-31\nown-funds:\n"
                .formatted(
                    filed.isComposite() ? ", authorisation: composite" : "",
                    filed.rows().get(0).get("year"))
            + funds.entrySet().stream()
                .map(
                    entry ->
                        "  "
                            + entry.getKey()
                            + ": "
                            + Numbers.plain(1000 * entry.getValue())
                            + "\n")
                .collect(joining()));
    return Rules.close(Ballast.readCase(folder), "sii-2016");
  }

  /** In thousands. A cell that is not there is zero. */
  private record Filed(Map<String, Double> cells, List<Map<String, String>> rows) {
    double at(String template, String row, String... columns) {
      return Stream.of(columns)
          .flatMap(column -> Stream.ofNullable(cells.get(template + " " + row + " " + column)))
          .findFirst()
          .orElse(0.0);
    }

    double total(String row, String... columns) {
      return Stream.of(columns).mapToDouble(column -> at("S.28", row, column)).sum();
    }

    boolean isComposite() {
      return rows.stream().anyMatch(row -> row.get("template").startsWith("S.28.02"));
    }
  }

  private static List<Map<String, String>> rows(String file) throws IOException {
    try (CsvReader<NamedCsvRecord> reader =
        CsvReader.builder().ofNamedCsvRecord(Shared.path(file))) {
      return reader.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
    }
  }
}
