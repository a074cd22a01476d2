package dev.ballast.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.Ballast;
import dev.ballast.input.CaseFolder;
import dev.ballast.input.CaseReader;
import dev.ballast.ledger.Ledger;
import dev.ballast.model.Case;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regimes;
import dev.ballast.regime.StoredRegime;
import dev.ballast.release.ThisBuild;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What goes into a pack. None of this needs the sensitivities. */
class SourcesTest {
  @TempDir Path folder;

  @Test
  void aCaseWhosePathsLeadAnywhereIsReadBackWithoutThem() throws IOException {
    Path subject = Packs.smallCase(folder.resolve("home/case"));
    Path elsewhere = Files.createDirectories(folder.resolve("elsewhere"));
    Files.move(subject.resolve("market"), elsewhere.resolve("set"));
    Files.move(subject.resolve("assets.csv"), elsewhere.resolve("data.csv"));
    Files.move(
        subject.resolve("cashflows.csv"),
        Files.createDirectories(subject.resolve("model")).resolve("data.csv"));
    Example.edit(subject.resolve("case.yaml"), "eiopa: market", "eiopa: ../../elsewhere/set");
    Example.edit(
        subject.resolve("case.yaml"),
        "tax:",
        """
        tables:
          assets: {file: '%s'}
          cashflows: ./model/data.csv
          liabilities: '%s'
          spreads: ../case/spreads.csv
        tax:\
        """
            .formatted(elsewhere.resolve("data.csv"), subject.resolve("liabilities.csv")));
    CaseFolder read = CaseReader.readFolder(subject, true);
    Map<String, byte[]> entries = PackedCase.entries(read);
    Files.move(elsewhere, folder.resolve("gone"));
    Files.move(folder.resolve("home"), folder.resolve("gone too"));

    assertThat(entries)
        .containsKeys(
            "inputs/case/case.yaml",
            "inputs/case/model/data.csv",
            "inputs/tables.assets/data.csv",
            "inputs/tables.liabilities/liabilities.csv",
            "inputs/tables.spreads/spreads.csv",
            "inputs/market.eiopa/curves.csv");
    Case back = PackedCase.read("case.yaml", ThisBuild.release(), entries);
    assertThat(back.assets().items()).isEqualTo(read.subject().assets().items()).hasSize(2);
    assertThat(back.cashFlows().source()).isEqualTo(read.subject().cashFlows().source());
    assertThat(back.market().files()).isEqualTo(read.subject().market().files());
  }

  @Test
  void aPackNeverReadsAFileOnTheVerifiersDisk() throws IOException {
    Path subject = Packs.smallCase(folder);
    Example.edit(
        subject.resolve("case.yaml"),
        "tax:",
        "tables: {assets: '" + subject.resolve("assets.csv") + "'}\ntax:");
    Map<String, byte[]> entries = PackedCase.entries(CaseReader.readFolder(subject, true));
    entries.remove("inputs/tables.assets/assets.csv");
    assertThatThrownBy(() -> PackedCase.read("case.yaml", ThisBuild.release(), entries))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("no such file");
  }

  @Test
  void everyFaultInTheListOfDocumentsIsNamed() throws IOException {
    Files.write(folder.resolve("empty.pdf"), new byte[0]);
    Files.writeString(
        folder.resolve("evidence.yaml"),
        "risk-polcy: a.pdf\norsa: [lost.pdf, empty.pdf]\napproval:\n");
    assertThatThrownBy(() -> Enclosures.entries(folder.resolve("case.yaml")))
        .hasMessageContainingAll("risk-policy", "empty.pdf is empty", "lost.pdf", "line 3");
  }

  @Tag("slow")
  @Test
  void aRegimeThatChangesParametersOnlyIsShownAndNeedsNoTrust() throws IOException {
    Files.writeString(
        folder.resolve("parent.yaml"),
        """
        id: parent
        title: Parent
        extends: sii-2027
        parameters:
          va.general-application-ratio: {value: 99%, source: A board paper}
        """);
    Path child =
        Files.writeString(
            folder.resolve("child.yaml"),
            "id: child\ntitle: Child\nextends: '" + folder.resolve("parent.yaml") + "'\n");
    LawComparison law =
        LawComparison.of(PackedLaw.of(StoredRegime.of(child.toString())), ThisBuild.release());
    assertThat(law.foreign()).isFalse();
    assertThat(law.own().get(0)).contains("85%", "99%");
  }

  @Tag("slow")
  @Test
  void anApprovalIsShownOnlyForTheVeryCloseThatWasApproved() throws IOException {
    Path subject = Packs.smallCase(folder.resolve("case"));
    Path books = folder.resolve("books");
    assertThat(Command.run("ledger", "record", subject, "--ledger", books, "--by", "Ada").err())
        .isEmpty();
    assertThat(approval(subject, books)).contains("not approved");
    assertThat(Command.run("ledger", "approve", 1, "--ledger", books, "--by", "Ben").status())
        .isZero();

    Pack pack = Pack.of(subject, null, null, Ledger.at(books), Packs.ENGINE);
    assertThat(PdfPages.of(pack.files().get("evidence.pdf")).texts().get(0))
        .contains("close 1", "Ada prepared it", "Ben approved it");
    String pdf = new String(pack.files().get("evidence.pdf"), StandardCharsets.ISO_8859_1);
    assertThat(pdf.substring(pdf.lastIndexOf("trailer")))
        .as("a length that varies from run to run")
        .contains("/Root")
        .doesNotContain("/Length");
    Verification check = Packs.verify(pack.files(), false);
    assertThat(check.passed()).as(Packs.said(check)).isTrue();
    assertThat(
            Packs.said(
                Packs.verify(
                    Packs.resealed(
                        Packs.withDigitChanged(
                            pack.files(), "inputs/case/assets.csv", "Office,,,4")),
                    false)))
        .contains("another result");

    Example.edit(subject.resolve("assets.csv"), "400000000", "400000001");
    assertThat(approval(subject, books)).contains("not approved");
  }

  private static String approval(Path subject, Path books) {
    Case read = Ballast.readCase(subject);
    return LedgerExtract.statement(
        LedgerExtract.entries(Ledger.at(books), read, Regimes.of(read), Packs.ENGINE.calculator()),
        new byte[0]);
  }
}
