package dev.ballast.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.testing.Command;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cases that hold only what their given figures leave needed. */
class AbsentInputsTest {
  private static final String CASE =
      "undertaking: {name: Bare, country: IT, currency: EUR}\ndate: 2025-12-31\n";
  private static final String CHARGES =
      """
      figure,value,reason
      scr.market,300000000,model
      scr.default,0,model
      scr.life,200000000,model
      scr.health,0,model
      scr.non-life,0,model
      scr.operational,20000000,model
      scr.lac-tp,-50000000,model
      mcr.linear,120000000,model
      with-va.excess-of-assets,800000000,ledger
      without-va.excess-of-assets,740000000,ledger
      """;

  @TempDir Path folder;

  @Test
  void moduleChargesAloneGiveTheRatios() throws IOException {
    write(CASE + "tax: {rate: 20%, base-equity: 600000000}\n", CHARGES);
    Result result = Rules.close(Ballast.readCase(folder), "sii-2016");
    // The excess is after tax, so the tax is 20 / 80 of the 200 million above the base.
    double scr = 1e6 * (Math.sqrt(300 * 300 + 0.5 * 300 * 200 + 200 * 200) + 20 - 50 - 50);
    assertThat(result.value("with-va.ratio.scr")).isCloseTo(800e6 / scr, within(1e-12));
    assertThat(result.value("without-va.scr")).isCloseTo(scr + 15e6, within(1e-3));
    assertThat(result.value("with-va.mcr")).isEqualTo(120e6);
    assertThat(result.findings())
        .filteredOn(Finding::barsFiling)
        .singleElement()
        .satisfies(
            finding ->
                assertThat(finding.message()).startsWith("technical-provisions is left out"));

    write(
        CASE + "tax: {rate: 20%, base-equity: 600000000}\n",
        CHARGES + "technical-provisions,5000000000,ledger\n");
    assertThat(Rules.close(Ballast.readCase(folder), "sii-2016").fileable()).isTrue();
    assertThat(Command.run("run", folder, "--out", folder.resolve("out")).status()).isZero();
  }

  @Test
  void aVaUserMustGiveBothBases() throws IOException {
    String user =
        CASE
            + "tax: {rate: 20%, base-equity: 600000000}\n"
            + "volatility-adjustment: {in-use-since: 2016-01-01}\n";
    write(user, CHARGES);
    assertThat(Rules.codes(Rules.close(Ballast.readCase(folder), "sii-2016")))
        .doesNotContain("given-without-va");
    write(user, CHARGES.replace("740000000", "800000000"));
    assertThat(Rules.codes(Rules.close(Ballast.readCase(folder), "sii-2016")))
        .contains("given-without-va");
  }

  @Test
  void whatIsStillNeededIsNamedWithTheFiguresThatCouldStandForIt() throws IOException {
    write(
        CASE,
        CHARGES.replace("scr.default,0,model\n", "").replace("mcr.linear,120000000,model\n", ""));
    Command check = Command.run("check", folder);
    check.assertRefused(
        "no assets.csv & scr.default, scr.basic",
        "no liabilities.csv & mcr.linear",
        "tax.rate & needed & scr.lac-dt");
  }

  @Test
  void aModuleThatIsForgottenIsNotZeroInSilence() throws IOException {
    write(
        CASE,
        CHARGES.replace("scr.life,200000000,model\n", "")
            + "deferred-tax,0,ledger\nscr.lac-dt,0,model\n");
    assertThat(Rules.close(Ballast.readCase(folder), "sii-2016").findings())
        .anyMatch(
            finding -> finding.barsFiling() && finding.message().contains("scr.life is not given"));
  }

  @Test
  void basicOwnFundsMustAgreeWithAGivenExcess() throws IOException {
    write(
        CASE,
        CHARGES
            + "deferred-tax,0,ledger\n"
            + "scr.lac-dt,0,model\n"
            + "with-va.own-funds.basic,900000000,ledger\n");
    assertThatThrownBy(() -> Rules.close(Ballast.readCase(folder), "sii-2016"))
        .hasMessageContaining("make it 800,000,000.00");
  }

  private void write(String yaml, String given) throws IOException {
    Files.writeString(folder.resolve("case.yaml"), yaml);
    Files.writeString(folder.resolve("given.csv"), given);
  }
}
