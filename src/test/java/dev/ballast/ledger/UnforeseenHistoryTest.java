package dev.ballast.ledger;

import static dev.ballast.ledger.Books.said;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.input.CaseReader;
import dev.ballast.model.Bra;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The BRA's history from quarters that were closed with no thought of it. */
class UnforeseenHistoryTest {
  private static final String APPROVED = "bra: {EUR: {approved: 2026-11-01, own-rcs: 20bp%s}}";

  @TempDir Path folder;
  private Books books;

  @BeforeEach
  void name() {
    books = new Books(folder.resolve("books"));
  }

  @Test
  @Tag("slow")
  void quartersFiledUnderTheOldLawGiveTheHistoryOnTheFirstDay() throws IOException {
    for (String date : List.of("2026-03-31", "2026-06-30", "2026-09-30", "2026-12-31")) {
      // Its given reference spread is that of the old rules, and must not count.
      Path filed = SmallCase.write(fresh(), date, "");
      books.recordAndApprove(filed);
      Files.delete(filed.resolve("assets.csv"));
    }
    Path first = request("2027-03-31", "");

    int id = books.recordAndApprove(first);

    Result result = books.result(id);
    // German government bonds alone lie below the reference. 20 bp / 40 bp x 34 bp = 17 bp.
    assertThat(result.value("va.EUR.DE")).isCloseTo(0.0017, within(1e-12));
    assertThat(said(result, "ledger-history")).contains("close 4 (2026-12-31", "worked out now");
    assertThat(said(result, "large-move")).contains("Since close 4");
    assertThat(Rules.codes(result))
        .doesNotContain("ledger-quarter-missing", "ledger-history-estimated");
    assertThat(books.preview(first)).isEqualTo(result);
    assertThat(books.output("replay", id)).contains("No difference");
    // They are the spreads that a whole close would have shown, had anyone asked for them.
    Result foreseen =
        Rules.close(
            CaseReader.read(SmallCase.calculated(fresh(), "2026-12-31", "bra: {EUR: {}}"), false),
            "sii-2027");
    assertThat(
            FrozenClose.of(ledger(), ledger().snapshot().close(id))
                .subject()
                .bra()
                .get("EUR")
                .history())
        .hasSize(4)
        .last()
        .isEqualTo(
            new Bra.Quarter(
                foreseen.date(), foreseen.value("own-rcs.EUR"), foreseen.value("rcs.EUR"), false));

    Path corrected = SmallCase.write(fresh(), "2026-09-30", "");
    Example.edit(
        corrected.resolve("assets.csv"),
        "government,EUR,DE,Germany,,0",
        "corporate,EUR,DE,Bank,financial,4");
    assertThat(
            books.output("record", corrected, "--by", "Anna", "--reason", "The bond is a bank's"))
        .contains(
            "Close 5 (2027-03-31) took BRA history for EUR from close 3", "with other inputs");
    books.output("approve", 6, "--by", "Ben");
    assertThat(said(books.preview(first), "bra-refused")).contains("was not at 2026-09-30");
  }

  @Test
  void aReferenceSpreadGivenUnderTheSameRulesCountsAndTheCasesHistoryStands() throws IOException {
    books.recordAndApprove(SmallCase.write(fresh(), "2027-03-31", ""));

    Result result = books.preview(request("2027-06-30", history("2027-03-31", true)));

    assertThat(said(result, "ledger-history-differs"))
        .contains(
            "close 1 has inputs that give", "against 40 bp, not applied", "The case's is used");
    assertThat(Rules.codes(result)).contains("bra-applied").doesNotContain("ledger-history");
  }

  @Tag("slow")
  @Test
  void aHistoryOfEstimatedSpreadsBarsFilingUntilTheCaseGivesIt() throws IOException {
    Path estimated = SmallCase.calculated(fresh(), "2026-12-31", "bra: {EUR: {}}");
    Files.delete(estimated.resolve("spreads.csv"));
    books.recordAndApprove(estimated, "--regime", "sii-2027");

    assertThat(books.preview(request("2027-03-31", "")).findings())
        .filteredOn(finding -> finding.code().equals("ledger-history-estimated"))
        .singleElement()
        .matches(Finding::barsFiling);
    assertThat(Rules.codes(books.preview(request("2027-03-31", history("2026-12-31", false)))))
        .doesNotContain("ledger-history-estimated");
  }

  @Test
  @Tag("slow")
  void aDryRunBeforeTheLawDoesNotSpareTheEntryTest() throws IOException {
    Path dry = request("2026-12-31", history("2026-09-30", true));
    books.recordAndApprove(dry);
    int id = books.recordAndApprove(dry, "--regime", "sii-2027");
    assertThat(books.result(id).value("bra.EUR.applied")).isOne();
    books.recordAndApprove(dry, "--reason", "Recounted");

    Result result = books.preview(request("2027-03-31", ""));

    assertThat(said(result, "bra-refused")).contains("holds 1 of them");
    assertThat(said(result, "ledger-restated"))
        .contains("rests on close 2, but close 3 has since restated that date under sii-2016");
  }

  private static String history(String date, boolean applied) {
    return ", history: [{date: %s, own-rcs: 20bp, reference-rcs: 40bp, applied: %s}]"
        .formatted(date, applied);
  }

  private Path request(String date, String more) throws IOException {
    return SmallCase.write(fresh(), date, APPROVED.formatted(more));
  }

  private Ledger ledger() {
    return Ledger.at(books.path());
  }

  private Path fresh() throws IOException {
    return Files.createTempDirectory(folder, "case");
  }
}
