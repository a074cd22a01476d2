package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.Bases;
import dev.ballast.model.Release;
import dev.ballast.qrt.QrtCsv;
import dev.ballast.release.ThisBuild;
import dev.ballast.report.json.ResultJson;
import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.Released;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ledger that release 0.1.0 made. tools/release-fixtures says what its six closes are. */
class EarlierLedgerTest {
  @TempDir Path folder;
  private Books books;

  @BeforeEach
  void unpack() throws IOException {
    books = new Books(Released.ledger(folder.resolve("books.mv.db")));
  }

  /**
   * Close 1 failed validations, which that release did not store. Close 3 has a user's own rules.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 4, 6})
  @Tag("slow")
  void itsClosesReplay(int id) {
    // Only cells of the templates have been corrected in Java, and no figure.
    String said = books.output("replay", id);
    assertThat(said).contains("corrections explain every difference").doesNotContain("ratio.scr");
    assertThat(Pattern.compile("Correction (\\S+),").matcher(said).results())
        .extracting(match -> match.group(1))
        .contains("whole-submission")
        .allMatch(name -> name.matches("s2601.*|whole-submission"));
  }

  @Tag("slow")
  @Test
  void itTakesNewEntries() throws IOException {
    assertThat(
            books.recordAndApprove(SmallCase.calculated(folder.resolve("case"), "2025-12-31", "")))
        .isEqualTo(7);
    LedgerSnapshot snapshot = Ledger.at(books.path()).snapshot();
    assertThat(books.run("check").status()).isZero();
    assertThat(snapshot.size()).isEqualTo(12);
    assertThat(snapshot.close(6).stamp().release()).isEqualTo(Release.of("0.1.0", ""));
    assertThat(snapshot.close(7).stamp().release()).isEqualTo(ThisBuild.release());
    assertThat(snapshot.close(7).files(StoredFile.Role.BUILT_IN))
        .extracting(StoredFile::path)
        .contains("rules/validation/index.txt");
  }

  /**
   * The second JVM stands for a later release. It has a new topic, an edited VA rule, and a higher
   * property charge that it lists as a correction.
   */
  @Tag("slow")
  @Test
  void allThatItMadeStillWorksAfterTheLawHasGainedATopicAndChangedARule() throws Exception {
    Path law = folder.resolve("later/dev/ballast/builtin");
    LaterLaw.change(
        law, "regimes/sii-2016.yaml", "\nrules:\n", "\nrules:\n  later: common/later.drl\n");
    LaterLaw.change(law, "rules/common/property-risk.drl", ") * $value", ") * $value * 2");
    LaterLaw.change(law, "rules/common/va.drl", "global Law law;", "global Law law; // Reworded");
    Files.writeString(
        law.resolve("rules/common/later.drl"),
        """
        package dev.ballast.rules;
        import dev.ballast.facts.*;
        import dev.ballast.figure.Finding;
        global Law law;
        rule "A later note" when Standing() then insert(Finding.note("later", "New.")); end
        """);
    LaterLaw.change(
        law,
        "releases/corrections.yaml",
        "corrections:\n",
        """
        corrections:
          property-doubled:
            release: 0.2.0
            description: The property charge was too low.
            in-rules: yes
            figures: [charge.property]
        """);
    Path exported =
        Released.unpack("regimes.zip", folder.resolve("exported"))
            .resolve("sii-2016/sii-2016-copy.yaml");
    String ledger = "--ledger=" + books.path();
    Path example = Example.FOLDER.toAbsolutePath();

    Command later =
        LaterLaw.run(
            folder,
            List.of(
                List.of("ledger", "check", ledger),
                List.of("ledger", "replay", 2, ledger),
                List.of("ledger", "replay", 3, ledger),
                List.of("ledger", "replay", 2, "--current-law", ledger),
                List.of("verify", Released.FOLDER.resolve("pack.zip").toAbsolutePath()),
                List.of("run", example, "--regime", exported, "--out", "copy"),
                List.of(
                    "ledger", "record", example, "--by", "Anna", "--reason", "Corrected", ledger)));

    assertThat(later.status()).as(later.out() + later.err()).isZero();
    assertThat(later.out().split("Correction property-doubled", -1))
        .as("only on the current law")
        .hasSize(2);
    assertThat(later.out()).contains("Correction property-doubled", "[later]");
    Result released = books.result(2);
    Result copy = ResultJson.read(folder.resolve("copy"));
    // The figures behind S.26.01 have been corrected in Java, whatever the rules.
    released.figures().keySet().stream()
        .filter(id -> !Bases.bare(id).startsWith("shock."))
        .forEach(id -> assertThat(copy.value(id)).as(id).isEqualTo(released.value(id)));
    assertThat(books.result(7).value("charge.property"))
        .isEqualTo(2 * released.value("charge.property"));
  }

  @Tag("slow")
  @Test
  void aPackShowsNoApprovalOfACloseThatHasBeenCorrected() throws IOException {
    Path same = Released.unpack("pack.zip", folder.resolve("unpacked")).resolve("inputs/case");
    Path zip = folder.resolve("pack.zip");
    assertThat(Command.run("pack", same, "--ledger", books.path(), "--out", zip).status()).isZero();
    assertThat(Bundle.read(Content.of(zip)))
        .containsKey("ledger/from-ledger.txt")
        .doesNotContainKey("ledger/approval.yaml");
  }

  /**
   * Every approved close of the fixture has been corrected since, so this one only bears that
   * release's name, and a note that it alone raised.
   */
  @Tag("slow")
  @Test
  void aPackShowsItsApprovalOfTheSameFigures() {
    books = new Books(folder.resolve("other.mv.db"));
    Ledger ledger = Ledger.at(books.path());
    FrozenClose frozen = FrozenClose.of(Example.FOLDER, null, ledger, Rules.CALCULATOR);
    Result result =
        frozen
            .close(Rules.CALCULATOR)
            .with(List.of(Finding.note("earlier", "Since reworded.")), List.of());
    ledger.record(
        frozen.draft(
            result,
            Map.of(ResultJson.FILE, ResultJson.write(result), QrtCsv.FILE, QrtCsv.of(result))),
        new Stamp("Anna", Instant.EPOCH, Release.of("0.1.0", "")),
        "");
    books.output("approve", 1, "--by", "Approver");
    Path zip = folder.resolve("pack.zip");
    Command pack = Command.run("pack", Example.FOLDER, "--ledger", books.path(), "--out", zip);
    assertThat(pack.status()).as(pack.err()).isZero();
    assertThat(new String(Bundle.read(Content.of(zip)).get("ledger/approval.yaml"), UTF_8))
        .contains("approved-by: Approver", "recorded-with: Ballast 0.1.0");
    assertThat(Command.run("verify", zip).status()).isZero();
  }
}
