package dev.ballast.regime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.facts.DataFiles;
import dev.ballast.facts.Lookup;
import dev.ballast.facts.NumberTable;
import dev.ballast.model.Case;
import dev.ballast.table.Folder;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The catastrophe zones, as data files that are exported, edited and stored with their regime. */
class DataFilesTest {
  private static final Case CASE = Shared.readCase(Path.of("examples", "non-life-2025"));
  private static final String LOSS =
      "with-va.scr.non-life.catastrophe.natural.windstorm.DE.specified-loss";

  @TempDir Path folder;

  @Tag("slow")
  @Test
  void anExportedFileCountsAsAnEditOnlyOnceItIsChanged() throws IOException {
    Regime law = Regimes.load("sii-2016");
    Folder.writeNew(folder, RegimeExport.files(law));
    String copy = folder.resolve("sii-2016-copy.yaml").toString();
    assertThat(Regimes.load(copy).topicsChangedFrom(law)).isEmpty();

    // Twice the weight of every zone gives twice the loss.
    Path zones = folder.resolve("data/windstorm-DE.csv");
    Files.writeString(
        zones,
        Pattern.compile("(?m)^(\\d+),([\\d.]+)")
            .matcher(Files.readString(zones))
            .replaceAll(row -> row.group(1) + "," + 2 * Double.parseDouble(row.group(2))));
    StoredRegime stored = StoredRegime.of(copy);
    Files.delete(zones);
    assertThat(stored.load().topicsChangedFrom(law)).containsExactly("natural-catastrophe");
    assertThat(Rules.CALCULATOR.position(CASE, stored.load()).value(LOSS))
        .isCloseTo(2 * Rules.close(CASE, "sii-2016").value(LOSS), within(0.01));
  }

  @Test
  void aStoredLawHoldsItsOwnZones() {
    Map<String, byte[]> files = new HashMap<>(StoredRegime.of("sii-2016").builtIn());
    assertThat(files)
        .containsKeys("regimes/zones/windstorm-DE.csv", "regimes/zones/2027/flood-DK.csv");
    files.put("regimes/zones/windstorm-DE.csv", "zone,weight\n78,1\n80,0\n83,0\n".getBytes(UTF_8));
    // The example has 900 million in zone 78, and the German factor is 0.07%.
    assertThat(
            Rules.CALCULATOR
                .position(CASE, new StoredRegime("sii-2016", files, Map.of()).load())
                .value(LOSS))
        .isCloseTo(630_000, within(0.01));
  }

  @Test
  void aFaultyOrAbsentFileIsRefusedWhenTheRegimeLoads() throws IOException {
    Files.writeString(folder.resolve("hail-LU.csv"), "zone,weight\n1,heavy\n");
    Path regime =
        Files.writeString(
            folder.resolve("own.yaml"),
"""
id: own
extends: sii-2016
parameters:
  natural.zones: {value: [hail-LU.csv, hail-XX.csv], source: Ours}
""");
    Refused.by(() -> Regimes.load(regime.toString()))
        .at("hail-LU.csv:2:weight", "heavy")
        .at("own.yaml", "no file hail-XX.csv");
  }

  /**
   * Annexes V to VIII have 68 factors and Article 125 has one. 2027 adds nine, and ten of its
   * matrices are not known. Each of the others must be symmetric with ones on its diagonal.
   */
  @ParameterizedTest
  @CsvSource({"sii-2016, 2025-12-31, 69, 58", "sii-2027, 2027-03-31, 78, 56"})
  void everyCountryWithAFactorHasItsZones(String id, LocalDate date, int countries, int matrices) {
    Regime regime = Regimes.load(id);
    DataFiles files = (DataFiles) regime.parameter("natural.zones").at(date).value();
    List<NumberTable> tables =
        ((Lookup<?>) regime.parameter("natural.country-factors").at(date).value())
            .keys().stream().map(files::get).toList();
    assertThat(tables)
        .hasSize(countries)
        .filteredOn(table -> table.hasColumn("1"))
        .hasSize(matrices)
        .allMatch(
            table ->
                table.rows().stream()
                    .allMatch(
                        row ->
                            table.get(row, row) == 1
                                && table.rows().stream()
                                    .allMatch(
                                        column ->
                                            table.get(row, column) == table.get(column, row))));
  }
}
