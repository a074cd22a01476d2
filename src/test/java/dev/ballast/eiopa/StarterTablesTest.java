package dev.ballast.eiopa;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.model.Publication;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.Refused;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StarterTablesTest {
  private static final Path SET = Example.FOLDER.resolve("market");

  @TempDir Path folder;

  private Command start(Path set, String date, String currencies, Path out) {
    return Command.run(
        "market",
        "start",
        set,
        "--date",
        date,
        "--currency",
        currencies,
        "--country",
        "it",
        "--out",
        out);
  }

  @Test
  void noRateIsCarriedOverAndTheTablesAreRefusedUntilFilled() throws IOException {
    Path march = folder.resolve("march");
    assertThat(start(SET, "2027-03-31", "EUR,usd", march).status()).isZero();
    assertThat(Files.readAllLines(march.resolve("areas.csv")))
        .endsWith("EUR,Euro,20,15,TO FILL,TO FILL", "US,United States,30,25,TO FILL,TO FILL");
    Refused.by(() -> Publications.read(march))
        .at("areas.csv:2", "1 more & TO FILL")
        .at("curves.csv:2", "49 more")
        .at("risk-corrected-spreads.csv:2", "2 more");

    // A flat curve of 3% has a forward rate of ln 1.03 = 2.956%.
    fill(march.resolve("curves.csv"), "TO FILL", "3%");
    fill(march.resolve("areas.csv"), "TO FILL,TO FILL", "3.3%,2.956%");
    fill(march.resolve("risk-corrected-spreads.csv"), "TO FILL,TO FILL", "95bp,72%");
    Refused.by(() -> Publications.read(march)).at("risk-corrected-spreads.csv:2", "TO FILL");
    fill(march.resolve("risk-corrected-spreads.csv"), "TO FILL", "45bp");
    Publication filled = Publications.read(march);
    assertThat(filled.date()).isEqualTo("2027-03-31");
    assertThat(filled.spreads()).containsOnlyKeys("EUR", "USD", "IT");
    assertThat(filled.portfolios()).isEmpty();

    // The UFR holds for the calendar year.
    Path june = folder.resolve("june");
    assertThat(start(march, "2027-06-30", "EUR", june).status()).isZero();
    assertThat(Files.readAllLines(june.resolve("areas.csv")))
        .endsWith("EUR,Euro,20,15,0.033,TO FILL");
    start(SET, "2027-03-31", "EUR", march).assertRefused("exists already");
  }

  @Test
  void aLaterSetOrAnUnknownCurrencyIsRefused() {
    start(SET, "2025-11-30", "EUR,CHF,IT", folder)
        .assertRefused("2025-12-31 & 2025-11-30", "no curve for CHF", "'IT' is not a currency");
    assertThat(folder).isEmptyDirectory();
  }

  private static void fill(Path file, String mark, String figures) throws IOException {
    Files.writeString(file, Files.readString(file).replace(mark, figures));
  }
}
