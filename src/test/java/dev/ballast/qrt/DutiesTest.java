package dev.ballast.qrt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.ledger.Ledger;
import dev.ballast.ledger.StoredFile;
import dev.ballast.model.Case;
import dev.ballast.model.Refusal;
import dev.ballast.model.TemplateSet;
import dev.ballast.testing.BareCase;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DutiesTest {
  @TempDir Path folder;

  /**
   * The answers are those of Annex II to Regulation 2023/894, for a life insurer with no
   * reinsurance.
   */
  @Test
  void eachTemplateThatIsLeftOutHasItsOwnReason() {
    assertThat(Filings.csv(Filings.LIFE_RESULT))
        .containsEntry("S.01.01 R0040 C0010", "s2c_CN:x19")
        .containsEntry("S.01.01 R0060 C0010", "s2c_CN:x20")
        .containsEntry("S.01.01 R0140 C0010", "s2c_CN:x23")
        .containsEntry("S.01.01 R0170 C0010", "s2c_CN:x3")
        .containsEntry("S.01.01 R0250 C0010", "s2c_CN:x1")
        .containsEntry("S.01.01 R0290 C0010", "s2c_CN:x6")
        .containsEntry("S.01.01 R0460 C0010", "s2c_CN:x59")
        .containsEntry("S.01.01 R0470 C0010", "s2c_CN:x10")
        .containsEntry("S.01.01 R0680 C0010", "s2c_CN:x44")
        .containsEntry("S.01.01 R0740 C0010", "s2c_CN:x47")
        .doesNotContainValue("s2c_CN:x2");
  }

  @Test
  void aCaseWrittenForTheFirstReleaseIsPartialAndStillExitsWithZero() throws IOException {
    Command run = Command.run("run", Example.GIVEN_COMPOSITE, "--out", folder);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Submission: partial");
    JsonNode filing =
        new ObjectMapper().readTree(folder.resolve("result.json").toFile()).get("filing");
    assertThat(filing.get("submission").asText()).isEqualTo("partial");
    assertThat(filing.get("lacking").toString()).contains("S.05.01", "S.17.01");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("The submission is partial")
        .doesNotContain("stands in the way");
    assertThat(folder.resolve("qrt.xbrl")).content().contains("not for");
  }

  /**
   * Article 5(2): funds over 30% of the investments. 30 of 100 is not over it, and 31 of 101 is.
   */
  @ParameterizedTest
  @CsvSource({"30000000, NOT_DUE", "31000000, DUE"})
  void fundsAreLookedThroughEachQuarterOnlyAboveTheThreshold(long funds, Submission.Need need) {
    Case subject =
        new BareCase(folder)
            .assets(
                """
                id,class,cic,currency,country,issuer,cqs,market_value,duration
                G,government,IT11,EUR,IT,Italy,3,70000000,5
                F,,LU41,EUR,LU,A fund,,%s,
                """
                    .formatted(funds))
            .read();
    assertThat(
            Filings.close(subject, "sii-2016", TemplateSet.QUARTERLY)
                .submission()
                .duties()
                .get("S.06.03")
                .need())
        .isEqualTo(need);
  }

  @Test
  void theFilerCanAddATemplateOrClaimAnExemption() throws IOException {
    Result result = close("{due: [S.07.01], not-reported: {S.05.01: exempt, S.09.01: other}}");
    assertThat(Filings.csv(result))
        .containsEntry("S.01.01 R0110 C0010", "s2c_CN:x22")
        .containsEntry("S.01.01 R0190 C0010", "s2c_CN:x2");
    assertThat(String.join(" ", result.submission().lacking()))
        .contains("S.07.01", "S.09.01")
        .doesNotContain("S.05.01");
  }

  /** Release 0.1.0 left these answers to the filer. */
  @Test
  void anAnswerThatIsStatedInTheTableOfContentsStands() throws IOException {
    Result result =
        close("{cells: {S.01.01 R0140 C0010: s2c_CN:x22, S.01.01 R0550 C0010: s2c_CN:x2}}");
    assertThat(Filings.csv(result)).containsEntry("S.01.01 R0140 C0010", "s2c_CN:x22");
    assertThat(result.submission().lacking())
        .anyMatch(reason -> reason.contains("S.26.06") && reason.contains("which is filed"));
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "validations-off: all, validations off",
    "cells: {S.01.02 R0080 C0010: 2020-01-01}, before the reference date"
  })
  void aCompleteSubmissionIsValidatedAndSentAfterItsDate(String line, String reason)
      throws IOException {
    Path file = Example.copy(Example.FOLDER, folder).resolve("case.yaml");
    Example.edit(
        file,
        "submission-date: 2026-04-08",
        line.startsWith("cells") ? line : line + "\n  submission-date: 2026-04-08");
    assertThat(Filings.close(Ballast.readCase(folder), "sii-2016").submission().lacking())
        .singleElement()
        .asString()
        .contains(reason);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          {not-reported: {S.14.01: none}}                    @ You have life business
          {not-reported: {S.03.01: soon}}                    @ below-threshold
          {not-reported: {S.03.01: Reported}}                @ below-threshold
          {not-reported: {S.98.01: none}}                    @ no template S.98.01
          {due: [S.03.01], not-reported: {S.03.01: none}}    @ Keep one
          """)
  void aDeclarationThatCannotBeRightIsRefused(String filing, String reason) {
    assertThatThrownBy(() -> close(filing))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("case.yaml, line", reason);
  }

  @Tag("slow")
  @Test
  void aRestatedCloseIsAResubmissionButTheNextSetIsNot() throws IOException {
    Path subject = Files.createDirectory(folder.resolve("case"));
    Path ledger = folder.resolve("books");
    Filings.exampleWith(subject, "filing: {set: quarterly}\n");
    Command.run("ledger", "record", subject, "--ledger", ledger, "--by", "Ann");
    Command.run("ledger", "approve", 1, "--ledger", ledger, "--by", "Bo");
    assertThat(answerOfRun(subject, ledger))
        .as("the approved close itself")
        .isEqualTo("s2c_CS:x37");
    Example.edit(subject.resolve("case.yaml"), "set: quarterly", "set: annual");
    assertThat(answerOfRun(subject, ledger))
        .as("the annual set of that date")
        .isEqualTo("s2c_CS:x37");
    Example.edit(subject.resolve("case.yaml"), "set: annual", "set: quarterly, language: it");
    assertThat(answerOfRun(subject, ledger)).as("changed inputs").isEqualTo("s2c_CS:x38");
    Command.run(
        "ledger",
        "record",
        subject,
        "--ledger",
        ledger,
        "--by",
        "Ann",
        "--reason",
        "The language was wrong");
    Ledger books = Ledger.at(ledger);
    assertThat(
            new String(
                books.files(books.snapshot().close(2), StoredFile.Role.OUTPUT).get("qrt.csv"),
                UTF_8))
        .contains("S.01.02,R0210,C0010,,s2c_CS:x38");
    assertThat(Command.run("ledger", "replay", 2, "--ledger", ledger).status()).isZero();
  }

  private String answerOfRun(Path subject, Path ledger) throws IOException {
    Command.run("run", subject, "--ledger", ledger, "--out", folder.resolve("out"));
    return Files.readString(folder.resolve("out/qrt.csv"))
        .replaceFirst("(?s).*S.01.02,R0210,C0010,,(\\S+).*", "$1");
  }

  private Result close(String filing) throws IOException {
    return Filings.close(Filings.exampleWith(folder, "filing: " + filing + "\n"), "sii-2016");
  }
}
