package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What cannot be a number, or is an absurd one, is put in words. */
class AbsurdValuesTest {
  private static final String UNREADABLE = "Infinity|NaN|\\d[\\d,]{24}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "scr, 0, SCR is zero & with-va.scr",
    "mcr, 0, MCR is zero & with-va.mcr",
    "scr.market, 1e200, with-va.scr.basic & too large"
  })
  void aGivenFigureThatLeavesNoNumberIsRefused(String figure, String value, String facts)
      throws IOException {
    Example.copyTo(folder);
    Files.writeString(
        folder.resolve("given.csv"), "figure,value,reason\n" + figure + "," + value + ",a test\n");
    Command run = run();
    run.assertRefused(facts);
    assertThat(run.err()).doesNotContainPattern(UNREADABLE);
  }

  @Test
  void aHoldingTooLargeToSquareIsRefused() throws IOException {
    addBond("1e200", "1e200", "2030-06-30");
    Command run = run();
    run.assertRefused("charge.concentration & too large");
    assertThat(run.err()).doesNotContainPattern(UNREADABLE);
  }

  /** Doubling in a day is a yield of 2^365, or about 10^110. */
  @Tag("slow")
  @Test
  void aBondThatMaturesTomorrowAtHalfItsNominalIsDoubted() throws IOException {
    addBond("500000", "1000000", "2026-01-01");
    assertThat(run().out())
        .contains("bond-price-implausible", "X1", "over 1,000%")
        .doesNotContainPattern(UNREADABLE);
  }

  /** A price without its coupon of 2% gives a yield of 1.02^365, but is only 2% too low. */
  @Test
  void aBondThatMaturesTomorrowAtItsCleanPriceIsNotDoubted() throws IOException {
    addBond("1000000", "1000000", "2026-01-01");
    Command run = run();
    assertThat(run.status()).isZero();
    assertThat(run.out()).doesNotContain("bond-price-implausible");
  }

  private void addBond(String value, String nominal, String maturity) throws IOException {
    Example.copyTo(folder);
    Files.writeString(
        folder.resolve("assets.csv"),
        "X1,corporate,EUR,IT,Odd,financial,3,%s,%s,2%%,1,%s,no,\n"
            .formatted(value, nominal, maturity),
        StandardOpenOption.APPEND);
  }

  private Command run() {
    return Command.run("run", folder, "--out", folder.resolve("out"));
  }
}
