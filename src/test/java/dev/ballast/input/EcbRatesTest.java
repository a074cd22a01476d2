package dev.ballast.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.figure.Result;
import dev.ballast.ledger.StoredCase;
import dev.ballast.model.Case;
import dev.ballast.model.Item;
import dev.ballast.model.Problems;
import dev.ballast.model.Publication;
import dev.ballast.model.Source;
import dev.ballast.model.Undertaking;
import dev.ballast.table.Content;
import dev.ballast.table.Yaml;
import dev.ballast.testing.Example;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The layouts are the ECB's. The rates are made up. */
class EcbRatesTest {
  private static final String DAILY =
      "Date, USD, JPY, SEK, \n31 December 2025, 1.2500, 160.125, 11.000, \n";
  private static final String HISTORY =
      """
      Date,USD,JPY,CYP,SEK,
      2026-01-02,1.3,161,N/A,12,
      2025-12-31,1.25,160.125,N/A,11,
      2025-10-31,1.2,159,N/A,10.5,
      2024-03-28,1.1,158,N/A,10,
      """;
  private static final String XML =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <gesmes:Envelope xmlns:gesmes="http://www.gesmes.org/xml/2002-08-01" xmlns="http://www.ecb.int/vocabulary/2002-08-01/eurofxref">
      <Cube><Cube time='2025-12-31'><Cube currency='USD' rate='1.25'/><Cube currency='JPY' rate='160.125'/>
      <Cube currency='SEK' rate='11'/></Cube></Cube></gesmes:Envelope>
      """;
  private static final LocalDate YEAR_END = LocalDate.of(2025, 12, 31);

  @TempDir Path folder;

  @Test
  void everyFormGivesTheSameRatesInAnyReportingCurrency() throws IOException {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(zip)) {
      out.putNextEntry(new ZipEntry("eurofxref-hist.csv"));
      out.write(HISTORY.getBytes(StandardCharsets.UTF_8));
    }
    for (Content file :
        List.of(
            file("daily.csv", DAILY),
            file("hist.csv", HISTORY),
            file("daily.xml", XML),
            Content.of("hist.zip", zip.toByteArray()))) {
      EcbRates.Fixing fixing = EcbRates.read(file).require(YEAR_END);
      assertThat(fixing.in("EUR"))
          .isEqualTo(Map.of("USD", 0.8, "JPY", 1 / 160.125, "SEK", 1 / 11.0));
      // A euro is 11 kronor and 1.25 dollars, so a dollar is 11 / 1.25 kronor.
      assertThat(fixing.in("SEK")).containsEntry("EUR", 11.0).containsEntry("USD", 8.8);
    }
  }

  @Test
  void onlyTheDaysOnWhichTheEcbIsClosedAreBridged() {
    EcbRates history = EcbRates.read(file("hist.csv", HISTORY));
    // 31 March 2024 was Easter Sunday.
    assertThat(history.require(LocalDate.of(2024, 3, 31)).day()).isEqualTo("2024-03-28");
    Refused.by(() -> history.require(LocalDate.of(2024, 4, 2))).at("hist.csv", "2024-04-02");
    Refused.by(
            () -> EcbRates.read(file("daily.csv", DAILY.replace("31 D", "30 D"))).require(YEAR_END))
        .at("daily.csv", "2025-12-30 & 2025-12-31");
    Refused.by(() -> history.require(YEAR_END).in("CYP")).at("hist.csv", "CYP");
  }

  @Test
  void aTableOfAnotherOriginIsRefused() {
    Refused.by(() -> EcbRates.read(file("fx.csv", "Date,USD\n2025-12-31,0.85\n")))
        .at("fx.csv:1", "ECB");
  }

  @Test
  void aCaseCitesTheFileAndStoresItAndATypedRateWins() throws IOException {
    Path settings = Example.copyTo(folder).resolve("case.yaml");
    Files.writeString(folder.resolve("eurofxref.csv"), DAILY);
    Example.edit(settings, "USD: 0.8511", "file: eurofxref.csv\n    SEK: 0.09");
    CaseFolder read = CaseReader.readFolder(folder, true);
    assertThat(read.subject().exchangeRates()).containsEntry("USD", 0.8).containsEntry("SEK", 0.09);
    Result result = Rules.close(read.subject(), "sii-2016");
    assertThat(result.figure("case.market.fx.USD").source())
        .contains("eurofxref.csv", "2025-12-31");
    assertThat(result.files()).extracting(Source::file).contains("eurofxref.csv");

    Example.edit(settings, "file: eurofxref.csv\n    SEK: 0.09", "eurofxref.csv");
    StoredCase stored = StoredCase.of(CaseReader.readFolder(folder, true));
    Files.delete(folder.resolve("eurofxref.csv"));
    assertThat(stored.read().exchangeRates()).containsEntry("SEK", 1 / 11.0);
  }

  @ParameterizedTest
  @CsvSource({"2025-12-31", "2026-01-02"})
  void theHistoryGivesOctobersRateForTheMcrsFloor(LocalDate date) throws IOException {
    Files.writeString(folder.resolve("hist.csv"), HISTORY);
    Problems problems = new Problems();
    Case.Builder builder =
        Case.builder(Undertaking.of("Example Liv", "", "SE", "SEK"), date, Publication.none(date));
    new ExchangeRateFile()
        .read(Yaml.parse(file("fx.yaml", "hist.csv"), problems), folder, builder, problems);
    assertThat(builder.build().item(Item.OCTOBER_EURO_RATE)).contains(10.5);
  }

  private static Content file(String name, String text) {
    return Content.of(name, text.getBytes(StandardCharsets.UTF_8));
  }
}
