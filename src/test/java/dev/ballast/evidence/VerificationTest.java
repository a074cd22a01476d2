package dev.ballast.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.Ballast;
import dev.ballast.report.json.ResultJson;
import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import dev.ballast.testing.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerificationTest {
  @TempDir static Path folder;
  private static Pack pack;

  @BeforeAll
  static void packTheSmallCase() throws IOException {
    Path subject = Packs.smallCase(folder.resolve("case"));
    Files.writeString(subject.resolve("policy.txt"), "Version 3 of the policy");
    Files.writeString(subject.resolve("evidence.yaml"), "risk-policy: policy.txt\n");
    Files.writeString(
        subject.resolve("liabilities.csv"),
        Files.readString(subject.resolve("liabilities.csv")).replace("annuities", "W".repeat(90)));
    Files.writeString(
        subject.resolve("cashflows.csv"),
        Files.readString(subject.resolve("cashflows.csv")).replace("annuities", "W".repeat(90)));
    Path stresses =
        Files.writeString(
            folder.resolve("mine.yaml"),
            "stresses:\n  shock: {title: The board's shock, rates: -77bp}\n");
    pack = Pack.of(subject, null, stresses, null, Packs.ENGINE);
  }

  /** It is made again on the way, so this also shows that the same inputs give the same bytes. */
  @Tag("slow")
  @Test
  void aGoodPackVerifiesOnTheCommandLine() throws IOException {
    Path zip = Files.write(folder.resolve("good.zip"), Bundle.write("good.zip", pack.files()));
    Command verify = Command.run("verify", zip);
    assertThat(verify.status()).as(verify.out() + verify.err()).isZero();
    assertThat(verify.out()).contains("Verified", pack.close().figures().size() + " figures");
  }

  @Tag("slow")
  @Test
  void theCloseIsThatOfRun() {
    assertThat(pack.files().get("close/result.json"))
        .isEqualTo(ResultJson.write(Ballast.create().run(folder.resolve("case"))));
  }

  @Tag("slow")
  @Test
  void theDocumentKeepsAUsersTextAndItsMargins() throws IOException {
    PdfPages pages = PdfPages.of(pack.files().get("evidence.pdf"));
    pages.checkLayout();
    pages.checkUnbroken(pack.files().get("evidence.html"));
    assertThat(pages.texts().get(0)).contains("Łódź <b>Żywot</b> & Σ", "Summary");
    assertThat(String.join("", pages.texts()))
        .contains("The board's shock", "not assessed")
        .containsPattern("attached[^.]*policy\\.txt");
    assertThat(new String(pack.files().get("evidence.html"), UTF_8)).doesNotContain("<b>Żywot");
  }

  @Tag("slow")
  @Test
  void aChangedInputFailsItsHashAndMovesTheFigures() throws IOException {
    Path zip =
        Files.write(
            folder.resolve("bad.zip"),
            Bundle.write(
                "bad.zip",
                Packs.withDigitChanged(pack.files(), "inputs/case/assets.csv", "Office,,,4")));
    Command verify = Command.run("verify", zip);
    assertThat(verify.status()).isEqualTo(1);
    assertThat(verify.out())
        .contains("with-va.ratio.scr: ", "NOT verified")
        .containsPattern("inputs/case/assets.csv .*hash");
  }

  @Tag("slow")
  @Test
  void everyChangedOutputIsFoundThoughTheManifestMatches() {
    Map<String, byte[]> files = pack.files();
    List<String> outputs =
        files.keySet().stream()
            .filter(path -> !Pack.isSource(path) && !path.equals(Manifest.FILE))
            .toList();
    assertThat(outputs)
        .contains(
            "evidence.pdf",
            "checklist.csv",
            "close/qrt.xlsx",
            "sensitivities/result.json",
            "sensitivities/sensitivities.xlsx");
    for (String path : outputs) {
      if (path.endsWith(".xlsx")) {
        Map<String, byte[]> parts = Bundle.read(Content.of(path, files.get(path)));
        String sheet =
            parts.keySet().stream()
                .filter(part -> part.startsWith("xl/worksheets/sheet"))
                .findFirst()
                .orElseThrow();
        files =
            Packs.with(
                files, path, Bundle.write(path, Packs.withDigitChanged(parts, sheet, "<v>")));
      } else {
        files =
            Packs.withDigitChanged(
                files, path, path.endsWith("result.json") ? "with-va.ratio.scr\": " : "");
      }
    }
    Verification check =
        Packs.verify(Packs.resealed(Packs.with(files, "close/extra.txt", new byte[1])), false);
    assertThat(check.steps())
        .extracting(Verification.Step::passed)
        .containsExactly(true, true, false);
    outputs.forEach(
        path -> assertThat(Packs.said(check)).containsPattern(Pattern.quote(path) + " .*sources"));
    assertThat(Packs.said(check)).contains(".with-va.ratio.scr: ", "close/extra.txt is neither");
  }

  /** No figure rests on it, which makes it the hardest change to see. */
  @Tag("slow")
  @Test
  void aChangedDocumentIsFoundThoughTheManifestMatches() {
    Verification check =
        Packs.verify(
            Packs.resealed(
                Packs.withDigitChanged(pack.files(), "documents/risk-policy/policy.txt", "")),
            false);
    assertThat(check.steps())
        .extracting(Verification.Step::passed)
        .containsExactly(true, true, false);
  }

  @Test
  void aChangeInAnyFileOfTheLawIsShownAndNotRun() {
    List<String> law =
        pack.files().keySet().stream()
            .filter(
                path ->
                    path.startsWith("law/")
                        && new String(pack.files().get(path), UTF_8).matches("(?s).*\\d.*"))
            .toList();
    assertThat(law)
        .contains(
            "law/built-in/rules/evidence/calculation.drl", "law/built-in/regimes/sii-2027.yaml");
    Map<String, byte[]> files = pack.files();
    for (String path : law) {
      files = Packs.withDigitChanged(files, path, path.endsWith("coverage.drl") ? "withVa < " : "");
    }
    Verification check = Packs.verify(Packs.resealed(files), false);
    assertThat(check.steps())
        .extracting(Verification.Step::passed)
        .containsExactly(true, false, false);
    law.forEach(path -> assertThat(Packs.said(check)).contains(path + " differs"));
    assertThat(Packs.said(check))
        .containsPattern("- \\d+: .*withVa < 1")
        .containsPattern("\\+ \\d+: .*withVa < 2")
        .contains("not recalculated");
  }

  @Tag("slow")
  @Test
  void anUndertakingsOwnRulesRunOnlyWhenAskedTo() throws IOException {
    Path own = Files.createDirectories(folder.resolve("own"));
    Files.writeString(
        own.resolve("coverage.drl"),
        Content.builtIn("rules/common/coverage.drl").orElseThrow().text()
            + "rule \"Leave a mark\" when Coverage() then System.setProperty(\"ballast.test.ran\","
            + " \"yes\"); end\n");
    Path regime =
        Files.writeString(
            own.resolve("mine.yaml"),
            "id: mine\ntitle: Mine\nextends: sii-2016\nrules:\n  coverage: coverage.drl\n");
    Map<String, byte[]> files =
        Pack.of(folder.resolve("case"), regime.toString(), null, null, Packs.ENGINE).files();
    assertThat(System.clearProperty("ballast.test.ran")).isEqualTo("yes");
    files.forEach(
        (path, bytes) ->
            assertThat(path + new String(bytes, UTF_8)).as(path).doesNotContain(folder.toString()));

    Verification wary = Packs.verify(files, false);
    assertThat(wary.passed()).isFalse();
    assertThat(Packs.said(wary))
        .containsPattern("\\+ \\d+: rule \"Leave a mark\"")
        .contains("--run-rules");
    assertThat(System.getProperty("ballast.test.ran")).isNull();

    Verification trusting = Packs.verify(files, true);
    assertThat(trusting.passed()).as(Packs.said(trusting)).isTrue();
    assertThat(System.clearProperty("ballast.test.ran")).isEqualTo("yes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../evil.txt",
        "inputs/../../evil.txt",
        "/evil.txt",
        "C:/evil.txt",
        "..\\evil.txt",
        "../"
      })
  void anEntryThatLeadsOutOfItsFolderIsRefused(String name) throws IOException {
    Path zip = folder.resolve("escape.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry(Manifest.FILE));
      out.write(pack.files().get(Manifest.FILE));
      out.putNextEntry(new ZipEntry(name));
    }
    Command.run("verify", zip).assertRefused("escape.zip & plain path");
  }

  @Test
  void manySmallPartsCannotAddUpPastTheLimit() throws IOException {
    Path zip = folder.resolve("swollen.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (int i = 0; i < 4; i++) {
        out.putNextEntry(new ZipEntry("part-" + i));
        out.write(new byte[8 << 20]);
      }
    }
    Command.run("verify", zip).assertRefused("swollen.zip & 100 times");
  }

  @Test
  void aZipThatIsNoPackIsNeitherVerifiedNorReplaced() throws IOException {
    byte[] bytes = Bundle.write("eiopa.zip", Map.of("rates.csv", new byte[3]));
    Path zip = Files.write(folder.resolve("eiopa.zip"), bytes);
    Command.run("verify", zip).assertRefused("eiopa.zip & " + Manifest.FILE);
    assertThat(Command.run("pack", folder.resolve("case"), "--out", zip).status()).isEqualTo(2);
    assertThat(zip).hasBinaryContent(bytes);
  }
}
