package dev.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidateCommandTest {
  @TempDir static Path folder;

  @BeforeAll
  static void closeTheExample() {
    Command.run("run", Example.FOLDER, "--out", folder);
    Command.run(
        "run",
        Example.FOLDER,
        "--regime",
        "sii-2027",
        "--set",
        "public",
        "--out",
        folder.resolve("public"));
  }

  @ParameterizedTest
  @CsvSource({
    "qrt.xbrl, (ars) of taxonomy 2.8.2",
    "qrt.csv, (ars) of taxonomy 2.8.2",
    "public/qrt.csv, (aps) of taxonomy 2.10.0"
  })
  void aSoundSubmissionPassesInEitherForm(String file, String entryPoint) {
    Command run = Command.run("validate", folder.resolve(file));
    assertThat(run.out()).contains(entryPoint, "0 failed as errors");
    assertThat(run.status()).as(run.out()).isZero();
  }

  @Test
  void aBlockingFailureGivesOneUnlessTheRuleIsDeactivatedOrTheReportIsAdHoc() throws IOException {
    String cells =
        Files.readString(folder.resolve("qrt.csv"))
            .replace("S.29.02,R0090,C0010,,10000000", "S.29.02,R0090,C0010,,11000000");
    Path broken = Files.writeString(folder.resolve("broken.csv"), cells);
    Command run = Command.run("validate", broken);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .containsIgnoringWhitespaces("error BV145-1", "171,000,000 against 172,000,000", "Rents");
    Path off =
        Files.writeString(
            folder.resolve("off.csv"), "Validation ID;Deactivated on\nBV145;2026-01-15\nBV146;\n");
    assertThat(Command.run("validate", broken, "--rules", off).status()).isZero();
    Path adHoc =
        Files.writeString(folder.resolve("ad-hoc.csv"), cells.replace("s2c_CS:x35", "s2c_CS:x36"));
    assertThat(Command.run("validate", adHoc).out()).contains("warning BV145-1");
  }

  @Test
  void aFewRulesOfTheUsersOwnRunBesideTheBuiltInOnes() throws IOException {
    Path rules =
        Files.writeString(
            folder.resolve("rules.csv"),
            """
                Rule code,Severity,Scope,Filter,Expression
                BV9001,Blocking,"{t: S.02.01.01.01, r: R0500;R0900}",,"{t: S.02.01.01.01, c: C0010} < 6000000000"
                BV9002,Non-blocking,,,"{t: S.02.01.01.01, r: R0500, c: C0010} < 0"
                BV9003,Blocking,,,"novel({t: S.02.01.01.01, r: R0500, c: C0010})"
            BV9004,Blocking,,,{S.02.01 R9999 C0010} = 3
            BV9005,Blocking,,,{S.20.10 R0010 C0010} = 3
            """);
    Command run = Command.run("validate", folder.resolve("qrt.xbrl"), "--rules", rules);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "give 5 validations",
            "not run BV9004",
            "not run BV9005",
            "error BV9001: fails once",
            "warning BV9002",
            "not run BV9003: rules.csv, row 4");
    assertThat(run.out()).as("a built-in rule").contains("warning BV568");
    Path unreadable =
        Files.writeString(
            folder.resolve("unreadable.csv"),
            "\"id\";\"formula\"\n\"BV9006\";\"{S.02.01 R0500 C0010} = = 3\"\n");
    assertThat(Command.run("validate", folder.resolve("qrt.xbrl"), "--rules", unreadable).status())
        .isEqualTo(1);
  }

  @Test
  void anEmptyTableOrAnotherFilersInstanceDoesNotPass() throws IOException {
    assertThat(
            Command.run(
                    "validate",
                    Files.writeString(
                        folder.resolve("empty.csv"), "template,row,column,key,value\n"))
                .status())
        .isEqualTo(1);
    String sound = Files.readString(folder.resolve("qrt.xbrl"));
    for (String wrong :
        List.of(
            sound.replace(">9999000201EXAMPLE041<", ">WRONG<"),
            sound.replace("iso4217:EUR", "iso4217:USD"))) {
      Command run = Command.run("validate", Files.writeString(folder.resolve("wrong.xbrl"), wrong));
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.out()).contains("S.01.02 R0");
    }
  }

  /** No validation runs on a template that is absent. */
  @Test
  void aTemplateThatIsSaidToBeReportedMustBeThere() throws IOException {
    Path cut =
        Files.writeString(
            folder.resolve("cut.csv"),
            Files.readString(folder.resolve("qrt.csv")).replaceAll("(?m)^S.09.01,.*\n", ""));
    Command run = Command.run("validate", cut);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("'Reported' of S.09.01");
  }

  @Test
  void whatIsNoSubmissionOrNoListIsRefused() {
    assertThat(Command.run("validate", folder.resolve("result.json")).status()).isEqualTo(2);
    assertThat(Command.run("validate", folder.resolve("report.html")).status()).isEqualTo(2);
    assertThat(
            Command.run("validate", folder.resolve("qrt.csv"), "--rules", folder.resolve("qrt.csv"))
                .err())
        .contains("not a list of validations");
  }
}
