package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.figure.Result;
import dev.ballast.input.CaseReader;
import dev.ballast.model.Case;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.table.Bundle;
import dev.ballast.table.Content;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The 2027 rules apply from 30 January 2027, and entry needs the four quarters before. The
 * reference spread is 40 bp wherever it is stated or given.
 */
class ReadinessTest {
  @TempDir Path folder;
  private int cases;

  /**
   * The earlier quarters are the four before the date, oldest first: - is none, and * is applied.
   */
  @Tag("slow")
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {
        // why | date | earlier own spreads | own now | in a row | earliest | assumed | 2027 on only
        "only this quarter: Q2 26 to Q1 27 | 2026-06-30 | - - - - | 30 | 1 | 2027-06-30 | 3 |"
            + " 2028-03-31",
        "ready before the law is | 2026-06-30 | 30 30 30 30 | 30 | 5 | 2027-03-31 | 2 | 2028-03-31",
        "all of 2026 | 2026-12-31 | - 30 30 30 | 30 | 4 | 2027-03-31 | 0 | 2028-03-31",
        "level in Q2 26: Q3 26 to Q2 27 | 2026-12-31 | 30 30 40 30 | 30 | 2 | 2027-09-30 | 2 |"
            + " 2028-03-31",
        "a hole in Q3 26: Q4 26 to Q3 27 | 2026-12-31 | 30 30 30 - | 30 | 1 | 2027-12-31 | 3 |"
            + " 2028-03-31",
        "above now: all of 2027 | 2026-12-31 | 30 30 30 30 | 41 | 0 | 2028-03-31 | 4 | 2028-03-31",
        "this quarter is not tested | 2027-06-30 | 30 30 30 39.99 | 41 | 0 | 2027-06-30 | 0 |"
            + " 2028-09-30",
        "a month-end is no quarter | 2027-05-31 | - 30 30 30 | 30 | 3 | 2027-09-30 | 1 |"
            + " 2028-03-31",
        "in use, and above once | 2028-06-30 | 30 30 30 45* | 30 | 1 | 2028-06-30 | 0 | 2028-06-30",
        "stopped: Q3 28 to Q2 29 | 2028-06-30 | 30 30 30 45* | 45 | 0 | 2029-09-30 | 4 |"
            + " 2029-09-30",
        "a dry run is no use: all of 2027 | 2027-03-31 | 30 30 30 45* | 30 | 1 | 2028-03-31 | 3 |"
            + " 2028-03-31"
      })
  void quartersAndDates(
      String why,
      LocalDate date,
      String earlier,
      String own,
      int inARow,
      LocalDate earliest,
      int assumed,
      LocalDate strict)
      throws IOException {
    Readiness.OfCurrency euro =
        euro(stated(date, earlier, "own-rcs: " + own + "bp"), Regimes.load("sii-2027"));

    assertThat(euro.inARow()).isEqualTo(inARow);
    assertThat(euro.earliest().date()).isEqualTo(earliest);
    assertThat(euro.earliest().assumed()).hasSize(assumed);
    assertThat(euro.earliest().continuing()).isEqualTo(why.startsWith("in use"));
    assertThat(euro.withoutOldQuarters().date()).isEqualTo(strict);
  }

  @Test
  void entryWaitsForAnApprovalThatIsDatedLater() throws IOException {
    Path subject =
        stated(LocalDate.of(2027, 3, 31), "30 30 30 30", "own-rcs: 30bp, approved: 2027-07-01");

    assertThat(euro(subject, Regimes.load("sii-2027")).earliest().date()).isEqualTo("2027-09-30");
  }

  @Test
  void theRegimeSaysHowManyQuartersAreNeeded() throws IOException {
    Path regime =
        Files.writeString(
            folder.resolve("short.yaml"),
            """
            id: short
            title: Two quarters
            extends: sii-2027
            parameters:
              bra.entry-quarters: {value: 2, source: A what-if}
            """);
    Path subject = stated(LocalDate.of(2027, 3, 31), "30 30 30 45", "own-rcs: 30bp");

    Readiness.OfCurrency euro = euro(subject, Regimes.load(regime.toString()));

    // The first two quarters of 2027.
    assertThat(euro.earliest().date()).isEqualTo("2027-09-30");
    assertThat(euro.quarters()).hasSize(3);
  }

  @Test
  void aCaseUnderTheOldLawGetsTheSpreadsOfAFullCloseUnderTheNew() throws IOException {
    Path asking = SmallCase.calculated(fresh(), "2026-09-30", "bra: {EUR: {approved: 2026-01-01}}");
    Result close = Rules.CALCULATOR.position(read(asking), Regimes.load("sii-2027"));

    // Its given reference spread of 40 bp is meant for the old law, and must not be used.
    Readiness.Quarter now =
        last(euro(SmallCase.write(fresh(), "2026-09-30", ""), Regimes.load("sii-2016")));

    assertThat(now.own()).isEqualTo(close.value("own-rcs.EUR"));
    assertThat(now.reference()).isEqualTo(close.value("rcs.EUR")).isNotEqualTo(0.004);
  }

  @Test
  void aSpreadThatCannotBeCalculatedIsLeftOutWithItsReason() throws IOException {
    Path subject = withoutBonds(SmallCase.write(fresh(), "2027-03-31", ""));

    Readiness.OfCurrency euro = euro(subject, Regimes.load("sii-2027"));

    assertThat(last(euro).own()).isNull();
    assertThat(last(euro).reference()).isEqualTo(0.004);
    assertThat(last(euro).verdict()).isEqualTo(Readiness.Verdict.NOT_KNOWN);
    assertThat(euro.remarks()).anyMatch(remark -> remark.contains("assets.csv"));
    assertThat(Command.run("bra-readiness", subject).out())
        .contains("2027-03-31: not known.")
        .doesNotContain(" 0.00");
    // The second quarter of 2027 to the first of 2028.
    assertThat(euro.earliest().date()).isEqualTo("2028-06-30");
  }

  @Test
  @Tag("slow")
  void theLedgersQuartersOf2026CountAndThePackShowsThemAgain() throws IOException {
    Books books = new Books(folder.resolve("books"));
    books.recordAndApprove(own("2026-03-31", 50));
    books.recordAndApprove(own("2026-06-30", 10));
    books.recordAndApprove(own("2026-09-30", 11));
    books.record(own("2025-12-31", 12));
    Path subject = own("2026-12-31", 13);

    String shown =
        Command.run("bra-readiness", subject, "--ledger", books.path())
            .out()
            .replaceAll("\\s+", " ");

    // The example's reference spread lies between 13 and 50 bp. Entry rests on Q2 26 to Q1 27.
    assertThat(shown)
        .contains(
            "2025-12-31 none not known not known not known",
            "close 4 is not approved",
            "2026-03-31 inputs of close 1 no 50.00",
            "2026-06-30 inputs of close 2 yes 10.00",
            "2026-09-30 inputs of close 3 yes 11.00",
            "2026-12-31 this case, with stated figures yes 13.00",
            "up to 2026-12-31: 3.",
            "entry: 2027-06-30",
            "reference at 2027-03-31.")
        .containsPattern("reading of the law.*2028-03-31");

    Path zip = folder.resolve("pack.zip");
    assertThat(Command.run("pack", subject, "--ledger", books.path(), "--out", zip).status())
        .isZero();
    String page =
        new String(Bundle.read(Content.of(zip)).get("evidence.html"), UTF_8).replace('\u00a0', ' ');
    assertThat(
            page.substring(page.indexOf("<section id=\"bra-readiness\"")).split("</section>", 2)[0])
        .contains(
            "inputs of close 2",
            "entry: 30 June 2027",
            "at 31 December 2025 are not known, because close 4 is not approved")
        .doesNotContain("Record and approve");
    Command verify = Command.run("verify", zip);
    assertThat(verify.status()).as(verify.out()).isZero();
  }

  @Test
  @Tag("slow")
  void recordingWarnsOfACloseThatCannotSupplyTheSpreads() throws IOException {
    Books books = new Books(folder.resolve("books"));
    String warning = "BRA's entry test";
    Path noSpreads = SmallCase.calculated(fresh(), "2026-03-31", "");
    Files.delete(noSpreads.resolve("spreads.csv"));
    Path illustrative = SmallCase.calculated(fresh(), "2026-09-30", "");
    Example.edit(
        illustrative.resolve("market/market.yaml"), "format: 1", "format: 1\nillustrative: yes");
    Path sound = SmallCase.calculated(fresh(), "2026-12-31", "");

    assertThat(books.output("record", noSpreads, "--by", "Anna"))
        .contains(warning, "Add a spreads table")
        .endsWith(" 1");
    assertThat(
            books.output(
                "record",
                withoutBonds(SmallCase.calculated(fresh(), "2026-06-30", "")),
                "--by",
                "Anna"))
        .contains(warning, "assets.csv: has no bond or loan in EUR");
    assertThat(books.output("record", illustrative, "--by", "Anna"))
        .contains(warning, "illustrative market data");
    assertThat(books.output("record", sound, "--by", "Anna")).doesNotContain(warning);
    assertThat(books.output("record", sound, "--by", "Anna", "--regime", "eiopa-2020"))
        .contains(warning, "under sii-2016 too");
    // A month-end is never a quarter of the entry test.
    assertThat(
            books.output(
                "record",
                withoutBonds(SmallCase.calculated(fresh(), "2026-11-30", "")),
                "--by",
                "Anna"))
        .doesNotContain(warning);
    assertThat(books.output("replay", 1)).contains("No difference");
  }

  @Test
  void aDamagedListOfQuartersIsRefused() {
    assertThatThrownBy(() -> LedgerSpreads.read("quarter\tEUR\t2026-06-30\n".getBytes(UTF_8)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(LedgerSpreads.FILE);
  }

  private Path stated(LocalDate date, String earlier, String settings) throws IOException {
    String[] spreads = earlier.split(" ", -1);
    YearMonth lastQuarter = YearMonth.from(date).minusMonths((date.getMonthValue() - 1) % 3 + 1);
    String history =
        IntStream.range(0, 4)
            .filter(i -> !spreads[i].equals("-"))
            .mapToObj(
                i ->
                    "{date: %s, own-rcs: %sbp, reference-rcs: 40bp, applied: %s}"
                        .formatted(
                            lastQuarter.minusMonths(9 - 3L * i).atEndOfMonth(),
                            spreads[i].replace("*", ""),
                            spreads[i].endsWith("*")))
            .collect(joining(", "));
    return SmallCase.write(
        fresh(), date.toString(), "bra: {EUR: {" + settings + ", history: [" + history + "]}}");
  }

  private Path own(String date, int spread) throws IOException {
    return SmallCase.calculated(fresh(), date, "bra: {EUR: {own-rcs: " + spread + "bp}}");
  }

  private static Path withoutBonds(Path subject) throws IOException {
    Example.edit(
        subject.resolve("assets.csv"),
        "government,EUR,DE,Germany,,0,500000000,500000000,3%,1,2036-06-30",
        "property,EUR,DE,Shop,,,500000000,,,,");
    return subject;
  }

  private static Readiness.OfCurrency euro(Path subject, Regime regime) {
    return Readiness.of(read(subject), regime, null, Rules.CALCULATOR).currencies().get(0);
  }

  private static Case read(Path subject) {
    return CaseReader.readFolder(subject, false).subject();
  }

  private static Readiness.Quarter last(Readiness.OfCurrency currency) {
    return currency.quarters().get(currency.quarters().size() - 1);
  }

  private Path fresh() {
    return folder.resolve("case-" + ++cases);
  }
}
