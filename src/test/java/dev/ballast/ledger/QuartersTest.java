package dev.ballast.ledger;

import static dev.ballast.ledger.Books.said;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.EarlierPosition;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Result;
import dev.ballast.figure.Signatory;
import dev.ballast.figure.Unit;
import dev.ballast.model.Bra;
import dev.ballast.model.ReusedCssr;
import dev.ballast.model.Source;
import dev.ballast.model.Undertaking;
import dev.ballast.report.json.ResultJson;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a close takes from the approved quarters before it. */
class QuartersTest {
  @TempDir Path folder;
  private Books books;

  @BeforeEach
  void name() {
    books = newBooks();
  }

  Books newBooks() {
    return new Books(folder.resolve("books"));
  }

  @Test
  @Tag("slow")
  void theReportAndThePackSayWhichNamesWereAuthenticated() throws IOException {
    Path first = SmallCase.calculated(folder.resolve("first"), "2027-03-31", "");
    books.record(first);
    books
        .ledger()
        .approve(
            1,
            LedgerTest.signedIn("Ben <Meyer>", LedgerTest.ISSUER, "007"),
            null,
            ResultJson::read);

    assertThat(books.output("show", 1))
        .contains(
            "Anna (declared)",
            "Ben <Meyer> (authenticated by https://id.example.com)",
            "subject 007");

    Path second = SmallCase.calculated(folder.resolve("second"), "2027-06-30", "");
    EarlierPosition last = books.preview(second).earlier().get(0);
    assertThat(last.preparer()).isEqualTo(new Signatory("Anna", "", ""));
    assertThat(last.approver()).isEqualTo(new Signatory("Ben <Meyer>", LedgerTest.ISSUER, "007"));
    assertThat(Jsoup.parse(second.resolve("out/report.html")).text())
        .contains(
            "Anna (declared) prepared it, and Ben <Meyer> (authenticated by https://id.example.com)"
                + " approved it.");

    Path zip = folder.resolve("pack.zip");
    Command pack = Command.run("pack", first, "--ledger", books.location(), "--out", zip);
    assertThat(pack.status()).as(pack.err()).isLessThan(2);
    try (FileSystem files = FileSystems.newFileSystem(zip)) {
      assertThat(Files.readString(files.getPath("ledger/approval.yaml")))
          .containsPattern("prepared-identity: .?declared")
          .containsPattern("approved-identity: .?authenticated");
      assertThat(Jsoup.parse(Files.readString(files.getPath("evidence.html"))).text())
          .contains(
              "The preparer's name is as declared",
              "The approver's name was authenticated by https://id.example.com, as subject 007");
    }
  }

  private record Quarter(String date, int ownSpread, String finding, double bra, int va) {}

  /** The reference spread is 40 bp throughout, and the VA is 34 bp x the BRA, rounded. */
  @Test
  @Tag("slow")
  void eightQuartersAndARestatement() throws IOException {
    List<Quarter> quarters =
        List.of(
            // The entry test needs four earlier quarters below the reference.
            new Quarter("2027-03-31", 30, "bra-refused", 1, 34),
            new Quarter("2027-06-30", 31, "bra-refused", 1, 34),
            new Quarter("2027-09-30", 29, "bra-refused", 1, 34),
            new Quarter("2027-12-31", 33, "bra-refused", 1, 34),
            // 32 / 40 x 34 = 27.2, and 36 / 40 x 34 = 30.6.
            new Quarter("2028-03-31", 32, "bra-applied", 0.8, 27),
            new Quarter("2028-06-30", 36, "bra-applied", 0.9, 31),
            // 48 / 40 is capped at 105%, which gives 35.7. It may not be above 100% twice running.
            new Quarter("2028-09-30", 48, "bra-capped", 1.05, 36),
            new Quarter("2028-12-31", 46, "bra-stopped", 1, 34));
    for (Quarter quarter : quarters) {
      Result result =
          books.result(books.recordAndApprove(bra(quarter.date(), quarter.ownSpread())));
      assertThat(Rules.codes(result))
          .as(quarter.date())
          .filteredOn(code -> code.startsWith("bra-"))
          .containsExactly(quarter.finding());
      assertThat(result.value("bra.EUR")).isCloseTo(quarter.bra(), within(1e-12));
      assertThat(result.value("va.EUR.DE")).isCloseTo(quarter.va() / 1e4, within(1e-12));
    }
    assertThat(said(books.result(3), "ledger-quarter-missing"))
        .contains("lacks 2026-09-30, 2026-12-31.");
    Result entered = books.result(5);
    assertThat(Rules.codes(entered)).doesNotContain("ledger-quarter-missing");
    assertThat(entered.figure("bra.EUR").source())
        .contains("from-ledger.txt, from the ledger's approved closes 1, 2, 3, 4")
        .doesNotContain("bra.EUR.history");
    assertThat(entered.files()).extracting(Source::file).contains("from-ledger.txt");

    // The second quarter's own spread was above the reference after all.
    Path corrected = bra("2027-06-30", 45);
    assertThat(books.run("record", corrected, "--by", "Anna").err())
        .contains("Close 2 is approved", "--reason");
    assertThat(books.output("record", corrected, "--by", "Anna", "--reason", "A loan was left out"))
        .contains(
            "It restates close 2",
            "Close 5 (2028-03-31) took BRA history for EUR from close 2. Close 9 restates that,"
                + " with other values.")
        .endsWith(" 9");
    // The four quarters whose entry test reaches back to it, and neither the first nor the last
    // two.
    assertThat(books.ledger().snapshot().flags())
        .extracting(Flag::close)
        .containsExactly(3, 4, 5, 6);
    assertThat(
            books
                .run("list")
                .out()
                .lines()
                .filter(line -> line.contains("approved, flagged"))
                .map(line -> line.substring(0, 1)))
        .containsExactly("3", "4", "5", "6");

    Path fifth = bra("2028-03-31", 32);
    Result pending = books.preview(fifth);
    assertThat(pending.value("bra.EUR")).isCloseTo(0.8, within(1e-12));
    assertThat(said(pending, "ledger-restated")).contains("close 9, awaits approval");

    books.output("approve", 9, "--by", "Ben");
    assertThat(books.output("show", 9)).contains("Restates close 2", "Reason A loan was left out");
    assertThat(books.output("show", 2)).contains("restated by 9");
    int again = books.recordAndApprove(fifth, "--reason", "Follows the second quarter");
    assertThat(said(books.result(again), "bra-refused")).contains("was not at 2027-06-30");
    // Close 5 is no longer flagged, and the quarters that relied on it now are.
    assertThat(books.ledger().snapshot().flags())
        .extracting(flag -> flag.close() + " on " + flag.reliance().close())
        .containsExactly("3 on 2", "4 on 2", "6 on 2", "6 on 5", "7 on 5", "8 on 5");
    // The old close still replays on the history that it had.
    assertThat(books.output("replay", 5)).contains("No difference");
  }

  @Test
  @Tag("slow")
  void onlyApprovedQuartersOfThisUndertakingAndRegimeCount() throws IOException {
    books.recordAndApprove(bra("2027-03-31", 30), "--regime", "eiopa-2020");
    Path noBonds = SmallCase.write(fresh(), "2027-06-30", "");
    Example.edit(
        noBonds.resolve("assets.csv"),
        "government,EUR,DE,Germany,,0,500000000,500000000,3%,1,2036-06-30",
        "property,EUR,DE,Shop,,,500000000,,,,");
    books.recordAndApprove(noBonds);
    books.record(bra("2027-09-30", 30));
    books.recordAndApprove(bra("2027-11-30", 30));
    Path other = bra("2027-12-31", 30);
    Example.edit(other.resolve("case.yaml"), "Small Life", "Other Life");
    books.recordAndApprove(other);

    Result result = books.preview(bra("2028-03-31", 30));

    assertThat(said(result, "bra-refused")).contains("holds 0 of them");
    assertThat(said(result, "ledger-quarter-missing"))
        .contains(
            "lacks 2027-03-31 (close 1 is under eiopa-2020), 2027-06-30 (close 2 does not give the"
                + " spreads), 2027-09-30 (close 3 is not approved), 2027-12-31.",
            "assets.csv: has no bond or loan in EUR");
  }

  @Tag("slow")
  @Test
  void aRestatementThatFillsAGapFlagsTheQuarterThatMetIt() throws IOException {
    Path noBonds = SmallCase.write(fresh(), "2027-03-31", "");
    Example.edit(
        noBonds.resolve("assets.csv"),
        "government,EUR,DE,Germany,,0,500000000,500000000,3%,1,2036-06-30",
        "property,EUR,DE,Shop,,,500000000,,,,");
    books.recordAndApprove(noBonds);
    books.recordAndApprove(bra("2027-06-30", 30));

    assertThat(
            books.output("record", bra("2027-03-31", 30), "--by", "Anna", "--reason", "Misclassed"))
        .contains(
            "Close 2 (2027-06-30) took BRA history for EUR from close 1", "with other inputs");
  }

  @Tag("slow")
  @Test
  void theCasesHistoryFillsGapsAndYieldsToTheLedger() throws IOException {
    books.recordAndApprove(bra("2027-03-31", 30));
    String history =
        Stream.of(
                "2026-06-30, own-rcs: 20bp",
                "2026-09-30, own-rcs: 20bp",
                "2026-12-31, own-rcs: 20bp",
                "2027-03-31, own-rcs: 50bp")
            .map(start -> "{date: " + start + ", reference-rcs: 40bp, applied: false}")
            .collect(joining(", "));
    Path next =
        SmallCase.write(
            fresh(),
            "2027-06-30",
            "bra: {EUR: {approved: 2027-01-30, own-rcs: 20bp, history: [" + history + "]}}");

    Result result = books.preview(next);

    // The case's 50 bp would have failed the entry test; the ledger's 30 bp passes it.
    assertThat(result.value("bra.EUR")).isCloseTo(0.5, within(1e-12));
    assertThat(result.figure("bra.EUR").source()).contains("approved close 1", "bra.EUR.history");
    assertThat(said(result, "ledger-history-differs"))
        .contains("50 bp against 40 bp", "close 1 has 30 bp");
    assertThat(Rules.codes(result)).doesNotContain("ledger-quarter-missing");
    // 34 bp has become 17 bp.
    assertThat(said(result, "large-move"))
        .contains("Since close 1", "va.EUR.DE from 34 bp to 17 bp");
    assertThat(books.result(books.record(next))).isEqualTo(result);
  }

  @Tag("slow")
  @Test
  void anOwnSpreadThatIsDerivedIsRememberedThoughTheBraWasRefused() throws IOException {
    Result first =
        books.result(
            books.recordAndApprove(SmallCase.calculated(fresh(), "2027-03-31", "bra: {EUR: {}}")));

    assertThat(Rules.codes(first)).contains("bra-refused");
    assertThat(books.ledger().snapshot().close(1).outcome().bra())
        .containsEntry(
            "EUR",
            new Bra.Quarter(
                first.date(), first.value("own-rcs.EUR"), first.value("rcs.EUR"), false));
  }

  @Tag("slow")
  @Test
  void aMoveIsLargeOnlyBeyondATenth() throws IOException {
    double funds =
        books
            .result(books.recordAndApprove(SmallCase.write(fresh(), "2027-03-31", "")))
            .value("with-va.own-funds.eligible-scr");
    // With no tax, other liabilities come straight off own funds.
    for (double share : List.of(0.09, 0.11)) {
      Path next = SmallCase.write(fresh(), "2027-09-30", "");
      Example.edit(
          next.resolve("case.yaml"),
          "other-liabilities: 0",
          "other-liabilities: " + Math.round(share * funds));
      Result result = books.preview(next);
      assertThat(said(result, "large-move").contains(" with-va.own-funds.eligible-scr"))
          .isEqualTo(share > 0.1);
      assertThat(said(result, "ledger-quarter-missing"))
          .contains("last quarter, 2027-06-30", "measured from 2027-03-31");
    }
  }

  @Tag("slow")
  @Test
  void aMonthsEndDoesNotStandForItsQuarter() throws IOException {
    books.recordAndApprove(SmallCase.write(fresh(), "2027-05-31", ""));

    assertThat(
            said(
                books.preview(SmallCase.write(fresh(), "2027-09-30", "")),
                "ledger-quarter-missing"))
        .contains("last quarter, 2027-06-30", "measured from 2027-05-31");
  }

  @Tag("slow")
  @Test
  void aMistypedLeiDoesNotPassForARestatement() throws IOException {
    Path first = SmallCase.write(fresh(), "2027-03-31", "");
    Example.edit(
        first.resolve("case.yaml"), "Small Life,", "Small Life, lei: 9999000201EXAMPLE041,");
    books.recordAndApprove(first);
    Example.edit(first.resolve("case.yaml"), "9999000201EXAMPLE041", "9999000202EXAMPLE003");

    assertThat(books.output("record", first, "--by", "Anna", "--reason", "Recounted"))
        .contains(
            "Close 1 has this undertaking's name but the LEI 9999000201EXAMPLE041",
            "It restates nothing");
  }

  /** Six quarters on, only that use tells a restart from a first entry. */
  @Tag("slow")
  @Test
  void theLastUseIsRememberedBeyondTheEntryTest() throws IOException {
    Ledger ledger = books.ledger();
    for (int quarter = 0; quarter < 7; quarter++) {
      LocalDate date = YearMonth.of(2027, 3).plusMonths(3L * quarter).atEndOfMonth();
      Map<String, Figure> figures = new HashMap<>();
      Map.of("own-rcs.EUR", 0.003, "rcs.EUR", 0.004, "bra.EUR.applied", quarter < 2 ? 1.0 : 0.0)
          .forEach(
              (id, value) ->
                  figures.put(
                      id, new Figure(id, value, Unit.NUMBER, "", List.of(), List.of(), "", "")));
      Result result =
          new Result(
              Undertaking.of("Small Life", "", "DE", "EUR"),
              date,
              "sii-2027",
              "",
              "",
              figures,
              Map.of(),
              Map.of(),
              List.of(),
              List.of());
      Map<String, byte[]> outputs = Map.of(ResultJson.FILE, ResultJson.write(result));
      ledger.record(
          new Draft(Outcome.of(result), "", "", List.of(), Map.of(StoredFile.Role.OUTPUT, outputs)),
          Clerk.stamp("Anna"),
          "");
      books.output("approve", quarter + 1, "--by", "Ben");
    }

    int id = books.record(bra("2028-12-31", 30));

    assertThat(Rules.codes(books.result(id))).contains("bra-applied", "bra-restart");
    assertThat(ledger.snapshot().close(id).reliances())
        .extracting(Reliance::close)
        .containsExactly(2, 4, 5, 6, 7);
  }

  @Tag("slow")
  @Test
  void aCssrIsReusedFromTheLastQuarterThatCalculatedIt() throws IOException {
    String reuse = "reused-cssr: {EUR: {reason: The portfolio has not changed}}";
    Path second = SmallCase.calculated(fresh(), "2027-06-30", reuse);
    assertThat(books.run("record", second, "--by", "Anna").err())
        .contains("the ledger has no approved quarter");
    double calculated =
        books
            .result(books.recordAndApprove(SmallCase.calculated(fresh(), "2027-03-31", "")))
            .value("cssr.EUR");
    books.recordAndApprove(second);
    // With half the bonds, a new calculation would halve the ratio.
    Path third = SmallCase.calculated(fresh(), "2027-09-30", reuse);
    Example.edit(third.resolve("assets.csv"), "500000000,500000000", "250000000,250000000");

    Result result = books.result(books.record(third));

    assertThat(calculated).isStrictlyBetween(0.0, 1.0);
    assertThat(result.value("cssr.EUR")).isEqualTo(calculated);
    assertThat(said(result, "ledger-cssr")).contains("close 1 (2027-03-31), which is pro-forma");
    assertThat(result.figure("case." + ReusedCssr.key("EUR")).source())
        .contains("approved close 1");
    assertThat(books.output("replay", 3)).contains("No difference");
    assertThat(
            books.output(
                "record",
                SmallCase.write(fresh(), "2027-03-31", ""),
                "--by",
                "Anna",
                "--reason",
                "Recounted"))
        .contains("Close 3 (2027-09-30) took its CSSR for EUR from close 1");
  }

  private Path bra(String date, int ownSpread) throws IOException {
    return SmallCase.withBra(fresh(), date, ownSpread);
  }

  private Path fresh() throws IOException {
    return Files.createTempDirectory(folder, "case");
  }
}
