package dev.ballast.eiopa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.close.PublishedCurves;
import dev.ballast.facts.Direction;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Scope;
import dev.ballast.model.AreaCurves;
import dev.ballast.model.Publication;
import dev.ballast.model.ReferencePortfolio;
import dev.ballast.table.Archive;
import dev.ballast.table.Content;
import dev.ballast.table.Folder;
import dev.ballast.table.Sheet;
import dev.ballast.table.Xlsx;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Curves;
import dev.ballast.valuation.Shocks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every real publication at hand, against the figures that it holds itself. */
class PublishedSetsTest {

  /**
   * Each set with its date, its number of areas, the euro's VA, and whether its stored shocks are
   * usable.
   */
  private static final String SETS =
      """
      December 2015.zip,      2015-12-31, 53, 22, true
      2018-09-30,             2018-09-30, 53, 13, true
      2018-10-31,             2018-10-31, 53, 16, true
      2020-02-29,             2020-02-29, 53, 12, true
      2020-03-31,             2020-03-31, 53, 46, true
      2023-05-31,             2023-05-31, 53, 19, true
      EIOPA_RFR_20251231.zip, 2025-12-31, 41, 14, false
      EIOPA_RFR_20260131.zip, 2026-01-31, 41, 12, true
      EIOPA_RFR_20260531.zip, 2026-05-31, 41, 14, false
      2026-06-30,             2026-06-30, 41, 14, false
      """;

  @Test
  void theListHasEverySet() throws IOException {
    try (Stream<Path> files = Files.list(Shared.path("eiopa"))) {
      assertThat(files.filter(file -> Files.isDirectory(file) || file.toString().endsWith(".zip")))
          .isNotEmpty()
          .allMatch(file -> SETS.contains(file.getFileName() + ","));
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(textBlock = SETS)
  void theRebuiltCurveWithVaIsWithinTheRounding(String name, LocalDate date, int areas, double va) {
    Publication set = Shared.market(name);
    assertThat(set.date()).isEqualTo(date);
    assertThat(set.areas()).hasSize(areas).containsKeys("EUR", "GB", "LI");
    assertThat(set.area("EUR").va()).isEqualTo(va / 10_000);
    for (AreaCurves area : set.areas().values()) {
      double[] rebuilt =
          PublishedCurves.of(set, area.area(), Rules.CALCULATOR).rebuiltWithVa().stream()
              .mapToDouble(rate -> rate)
              .toArray();
      assertThat(rebuilt)
          .as(area.area())
          .containsExactly(area.withVa().values(), within(0.0501e-4));
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(textBlock = SETS)
  void theShocksEqualTheStoredOnesWhereThoseAreUsable(
      String name, LocalDate date, int areas, double va, boolean usable) throws IOException {
    Publication set = Shared.market(name);
    Content file = termStructures(Shared.path("eiopa/" + name));
    Xlsx workbook = Xlsx.open(file);
    Function<String, Sheet> sheet = title -> new Sheet(file.source(), workbook, title);
    Sheet basic = sheet.apply("RFR_spot_no_VA");
    assertThat(sheet.apply("Spot_WITH_VA_shock_UP").text(11, 3).startsWith("#"))
        .as("stale")
        .isEqualTo(!usable);
    for (Direction direction : usable ? Direction.values() : new Direction[0]) {
      Sheet without = sheet.apply("Spot_NO_VA_shock_" + direction);
      Sheet with = sheet.apply("Spot_WITH_VA_shock_" + direction);
      for (int column = 3; column < 3 + areas; column++) {
        AreaCurves area = set.area(basic.text(3, column).split("_", -1)[0]);
        CloseContext context = Rules.context(set, "sii-2016");
        Shocks shocks = new Shocks(context, new Curves(context, Scope.SHARED, false));
        // Euro business sold outside the euro area takes the euro's own curve.
        boolean euro = area.area().equals("EUR");
        String country = euro ? "US" : area.area();
        String currency = euro ? "EUR" : context.country(country).fact().currency();
        Figure published = Rules.figure(area.va() == null ? 0 : area.va());
        assertThat(shocks.basic(currency, direction).curve().rates())
            .as(area.area())
            .containsExactly(stored(without, column), within(1e-12));
        assertThat(shocks.withVa(currency, country, published, direction).curve().rates())
            .as(area.area())
            .containsExactly(stored(with, column), within(1e-12));
      }
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(textBlock = SETS)
  void plainTablesHoldTheWholePublication(
      String name, LocalDate date, int areas, double va, boolean usable, @TempDir Path folder) {
    Folder.write(folder, MarketExport.files(Shared.market(name)));
    assertThat(Publications.read(folder))
        .usingRecursiveComparison()
        .ignoringFieldsMatchingRegexes("files", ".*[cC]itation")
        .isEqualTo(Shared.market(name));
  }

  /** The quick run's sample of the tests on every set. */
  @Tag("slow")
  @Test
  void oneSetGivesItsCurvesAndShocks() throws IOException {
    LocalDate date = LocalDate.of(2026, 1, 31);
    theRebuiltCurveWithVaIsWithinTheRounding("EIOPA_RFR_20260131.zip", date, 41, 12);
    theShocksEqualTheStoredOnesWhereThoseAreUsable("EIOPA_RFR_20260131.zip", date, 41, 12, true);
  }

  @Tag("slow")
  @Test
  void noiseIsRoundedAndNoVaDiffersFromZero() {
    assertThat(Shared.market("December 2015.zip").area("BG").va()).isEqualTo(0.0029);
    assertThat(Shared.market("December 2015.zip").area("BR").va()).isNull();
    assertThat(Shared.market("2026-06-30").area("CH").va()).isEqualTo(-0.0003);
  }

  @Test
  void theSingleEuroDurationAndRegionalBondsAreRead() {
    Publication set = Shared.market("2018-10-31");
    assertThat(set.portfolios().get("EUR").euroDuration().at(1)).isEqualTo(8.9);
    assertThat(set.portfolios().get("DKK").holdings(ReferencePortfolio.Part.CORPORATE))
        .anyMatch(bond -> bond.bond().equals("DK") && bond.share() == 0.1);
    assertThat(set.portfolios()).doesNotContainKey("US");
    assertThat(Shared.market("2026-06-30").portfolios().get("EUR").euroDuration()).isNull();
  }

  @Test
  void theExamplesMarketIsTheYearEndZipCutDown() throws IOException {
    Map<String, byte[]> files =
        MarketExport.files(
            MarketExport.cut(
                Shared.market("EIOPA_RFR_20251231.zip"), List.of("EUR", "IT", "DE", "USD")));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      assertThat(Example.FOLDER.resolve("market").resolve(file.getKey()))
          .hasBinaryContent(file.getValue());
    }
  }

  private static double[] stored(Sheet sheet, int column) {
    return IntStream.rangeClosed(11, 160).mapToDouble(row -> sheet.number(row, column)).toArray();
  }

  private static Content termStructures(Path set) throws IOException {
    if (!Files.isDirectory(set)) {
      return Archive.members(Content.of(set), name -> name.contains("Term_Structures")).get(0);
    }
    try (Stream<Path> files = Files.list(set)) {
      return Content.of(
          files
              .filter(file -> file.toString().contains("Term_Structures"))
              .findFirst()
              .orElseThrow());
    }
  }
}
