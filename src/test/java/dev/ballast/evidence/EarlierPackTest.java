package dev.ballast.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.testing.Command;
import dev.ballast.testing.Released;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packs that release 0.1.0 made, as they are and as a dishonest sender might alter them. */
class EarlierPackTest {
  private static final Map<String, byte[]> PACK = Released.members("pack.zip");

  @Tag("slow")
  @Test
  void itVerifiesAndNamesWhatWasNotCompared() {
    Verification check = Packs.verify(PACK, false);
    assertThat(check.passed()).as(Packs.said(check)).isTrue();
    assertThat(check.notCompared())
        .contains("evidence.pdf", "checklist.csv")
        .doesNotContain("close/result.json");
    assertThat(Packs.said(check)).contains("evidence.pdf", "not signed", "approval");
  }

  @Tag("slow")
  @Test
  void oneUnderTheUndertakingsOwnParametersVerifies() {
    Command verify = Command.run("verify", Released.FOLDER.resolve("pack-what-if.zip"));
    assertThat(verify.status()).as(verify.out() + verify.err()).isZero();
    assertThat(verify.out()).contains("va.general-application-ratio");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "close/result.json | \"with-va.scr.market\": ",
        "close/qrt.csv | S.23.01,R0580,C0010,,",
        "close/qrt.xbrl | contextRef=\"c2\" unitRef=\"EUR\" decimals=\"0\">",
        "sensitivities/result.json | \"spreads-100bp.with-va.scr\": ",
        "inputs/case/cashflows.csv | ,base,",
        "inputs/case/case.yaml | date:",
        "ledger/approval.yaml | approved-at:"
      })
  void aChangedDigitShowsBehindARewrittenManifest(String path, String after) {
    Verification check =
        Packs.verify(Packs.resealed(Packs.withDigitChanged(PACK, path, after)), false);
    assertThat(check.steps())
        .extracting(Verification.Step::passed)
        .containsExactly(true, true, false);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "close/qrt.xbrl | >4874020005.48< | >0<",
        "close/qrt.csv | S.23.01,R0580,C0010,, | 'S.23.01,R0580,C0010,,1\nS.23.01,R0580,C0010,,'",
        "close/result.json | \"status\": \"pro-forma\" | \"status\": \"fileable\""
      })
  void soDoesAnotherCellsValueASecondRowOrAnotherStatus(String path, String old, String forged) {
    String text = new String(PACK.get(path), UTF_8);
    assertThat(text).contains(old);
    Map<String, byte[]> files = Packs.with(PACK, path, text.replace(old, forged).getBytes(UTF_8));
    assertThat(Packs.verify(Packs.resealed(files), false).steps())
        .extracting(Verification.Step::passed)
        .containsExactly(true, true, false);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"close/qrt.csv | S.23.01,", "close/qrt.xbrl | >4874020005.48<"})
  void soDoMissingCellsAndFacts(String path, String deleted) {
    String text = new String(PACK.get(path), UTF_8);
    String rest =
        text.lines().filter(line -> !line.contains(deleted)).collect(Collectors.joining("\n"));
    Verification check =
        Packs.verify(Packs.resealed(Packs.with(PACK, path, rest.getBytes(UTF_8))), false);
    assertThat(check.steps())
        .extracting(Verification.Step::passed)
        .containsExactly(true, true, false);
    assertThat(Packs.said(check))
        .containsAnyOf("S.23.01 R0", "has nothing for S.02.01 R0070 C0010");
  }

  @Test
  void aChangedRuleIsShownAndNotRun() {
    Verification check =
        Packs.verify(
            Packs.resealed(
                Packs.withDigitChanged(
                    PACK, "law/built-in/rules/common/property-risk.drl", "Art ")),
            false);
    assertThat(check.steps())
        .extracting(Verification.Step::passed)
        .containsExactly(true, false, false);
    assertThat(Packs.said(check)).contains("property-risk.drl", "--run-rules");
  }
}
