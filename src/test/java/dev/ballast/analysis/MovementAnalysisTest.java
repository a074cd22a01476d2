package dev.ballast.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.exhibit.Exhibit;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.input.AddedRows;
import dev.ballast.model.Asset;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.ModelResult;
import dev.ballast.model.Numbers;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Regimes;
import dev.ballast.report.json.ResultJson;
import dev.ballast.table.Content;
import dev.ballast.table.Folder;
import dev.ballast.testing.Analysed;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import dev.ballast.testing.ToyModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The later case is rolled by hand, and then changed in one respect, whose step alone may move. */
class MovementAnalysisTest {
  private static final LocalDate MARCH = LocalDate.of(2026, 3, 31);
  private static final List<String> STEPS =
      List.of(
          "model",
          "unwind",
          "rates",
          "spreads",
          "va",
          "equity",
          "currency",
          "trades",
          "new-business",
          "life",
          "non-life",
          "capital",
          "other",
          "release");

  @TempDir Path temp;
  private Path later;

  @BeforeEach
  void roll() throws IOException {
    later = HandRoll.still(MARCH, temp.resolve("march"));
  }

  private static ChangeAnalysis.End end(Case subject, String regime) {
    return new ChangeAnalysis.End(subject, Regimes.load(regime), Rules.close(subject, regime));
  }

  private static StudyResult between(Case from, String first, Case to, String second) {
    StudyResult result =
        MovementAnalysis.between(
            end(from, first), end(to, second), Rows.inMemory("", List.of()), Rules.CALCULATOR);
    assertThat(result.findings()).extracting(Finding::code).doesNotContain("step-merged");
    assertThat(
            STEPS.stream()
                .mapToDouble(step -> result.value("step." + step + ".with-va.ratio.scr"))
                .sum())
        .isCloseTo(
            result.value("to.with-va.ratio.scr") - result.value("from.with-va.ratio.scr"),
            within(1e-12));
    return result;
  }

  private StudyResult analyse(String regime) {
    return between(Example.CASE, regime, Ballast.readCase(later), regime);
  }

  private static List<String> moving(StudyResult result) {
    return STEPS.stream()
        .filter(
            step ->
                Stream.of("with-va.own-funds.basic", "with-va.scr", "without-va.scr")
                    .anyMatch(id -> Math.abs(result.value("step." + step + "." + id)) > 1))
        .toList();
  }

  private static double ownFunds(StudyResult result, String step) {
    return result.value("step." + step + ".with-va.own-funds.basic");
  }

  private void edit(String file, String old, String replacement) throws IOException {
    Example.edit(later.resolve(file), old, replacement);
  }

  private void append(String file, String text) throws IOException {
    Files.writeString(later.resolve(file), text, StandardOpenOption.APPEND);
  }

  private void addCash(double amount) throws IOException {
    append("assets.csv", "C,cash,EUR,IT,Bank 1,,1," + Numbers.plain(amount) + ",,,,,no,\n");
  }

  @Tag("slow")
  @Test
  void withNoMarketMoveThereIsOnlyUnwind() {
    StudyResult result = analyse("sii-2016");
    assertThat(moving(result)).containsExactly("unwind");
    assertThat(((Exhibit.Listing) result.chapters().get(0).exhibits().get(0)).rows())
        .extracting(row -> row.get(0))
        .containsExactly("2025-12-31", "Unwind", "2026-03-31");
  }

  @Tag("slow")
  @Test
  void aNewSetMovesTheRatesAndTheVa() throws IOException {
    later =
        HandRoll.to(
            LocalDate.of(2026, 1, 31),
            Example.CASE.market(),
            Shared.market("EIOPA_RFR_20260131.zip"),
            Shared.path("eiopa/EIOPA_RFR_20260131.zip"),
            temp.resolve("january"));
    assertThat(moving(between(Example.CASE, "sii-2016", Shared.readCase(later), "sii-2016")))
        .containsExactly("unwind", "rates", "va");
  }

  @Tag("slow")
  @Test
  void aChangeOfRegimeComesFirst() {
    StudyResult result = between(Example.CASE, "sii-2016", Example.CASE, "sii-2027");
    assertThat(moving(result)).containsExactly("model");
  }

  @Tag("slow")
  @Test
  void pricesMoveTheirOwnSteps() throws IOException {
    Asset bond = Ballast.readCase(later).assets().get(0);
    edit("assets.csv", Numbers.plain(bond.marketValue()), Numbers.plain(bond.marketValue() - 1e6));
    edit("assets.csv", "52407465.92", "50407465.92");
    edit("case.yaml", "USD: 0.8511", "USD: 0.9");
    StudyResult result = analyse("sii-2016");
    assertThat(moving(result)).containsExactly("unwind", "spreads", "equity", "currency");
    // Tax at 27.5% takes its share of each loss.
    assertThat(ownFunds(result, "spreads")).isCloseTo(-1e6 * 0.725, within(1.0));
    assertThat(ownFunds(result, "equity")).isCloseTo(-2e6 * 0.725, within(1.0));
  }

  @Tag("slow")
  @Test
  void aTradeMovesTheScrAndBringsNoGain() throws IOException {
    Asset bond = Ballast.readCase(later).assets().get(1);
    edit(
        "assets.csv",
        Numbers.plain(bond.marketValue()) + ",128351000",
        Numbers.plain(bond.marketValue() / 2) + ",64175500");
    edit("assets.csv", "52407465.92", "2407465.92");
    addCash(bond.marketValue() / 2 + 50e6);
    StudyResult result = analyse("sii-2016");
    assertThat(moving(result)).containsExactly("unwind", "trades");
    assertThat(ownFunds(result, "trades")).isCloseTo(0, within(1.0));
    assertThat(result.findings()).extracting(Finding::code).contains("price-doubted");
  }

  @Tag("slow")
  @Test
  void newBusinessHasItsPremiumAndCapitalItsCash() throws IOException {
    append("liabilities.csv", "written,other-life,EUR,IT,,\n");
    append("cashflows.csv", "written,base,0,9000000,0,0,0\n");
    edit("case.yaml", "tier-2: 124300000", "tier-2: 144300000");
    edit("case.yaml", "foreseeable-dividends: 15500000", "foreseeable-dividends: 0");
    edit("case.yaml", "base-equity: 435000000", "base-equity: 419500000");
    append("case.yaml", "\nmovements: {new-business: {written: 10000000}}\n");
    addCash(10e6 + 20e6 - 15.5e6);
    StudyResult result = analyse("sii-2016");
    assertThat(moving(result)).containsExactly("unwind", "trades", "new-business", "capital");
    assertThat(ownFunds(result, "trades")).isCloseTo(0, within(1.0));
    assertThat(ownFunds(result, "new-business"))
        .isCloseTo(
            (10e6 - 9e6 - result.value("step.new-business.with-va.risk-margin")) * 0.725,
            within(1.0));
    // The dividend had been deducted already, so only the debt adds.
    assertThat(ownFunds(result, "capital")).isCloseTo(20e6, within(1.0));
  }

  @Tag("slow")
  @Test
  void cashBeyondWhatWasExpectedIsTheLifeBusinesssUnlessItsCashIsStated() throws IOException {
    addCash(4e6);
    assertThat(ownFunds(analyse("sii-2016"), "life")).isCloseTo(4e6 * 0.725, within(1.0));
    append("case.yaml", "\nmovements: {life-cash: 1000000}\n");
    StudyResult result = analyse("sii-2016");
    assertThat(ownFunds(result, "life")).isCloseTo(1e6 * 0.725, within(1.0));
    assertThat(ownFunds(result, "other")).isCloseTo(3e6 * 0.725, within(1.0));
  }

  @Tag("slow")
  @Test
  void statedCashCountsOnlyBeyondWhatTheUnwindPaid() throws IOException {
    // A claim of 5 million was expected in the quarter, and 7 million went out.
    Case from =
        Example.CASE.toBuilder()
            .cashFlows(
                Example.CASE
                    .cashFlows()
                    .plus(
                        Rows.inMemory(
                            "",
                            Stream.of(Scenario.values())
                                .filter(
                                    scenario ->
                                        Example.CASE.cashFlows().items().stream()
                                            .anyMatch(
                                                flow ->
                                                    flow.group().equals("annuities")
                                                        && flow.scenario() == scenario))
                                .map(scenario -> CashFlow.of("annuities", scenario, 0.1, 5e6))
                                .toList())))
            .build();
    edit("assets.csv", "A0149", "C,cash,EUR,IT,Bank 1,,1,-7000000,,,,,no,\nA0149");
    append("case.yaml", "\nmovements: {life-cash: -7000000}\n");
    StudyResult result = between(from, "sii-2016", Ballast.readCase(later), "sii-2016");
    assertThat(ownFunds(result, "life")).isCloseTo(-2e6 * 0.725, within(1.0));
    assertThat(ownFunds(result, "other")).isCloseTo(0, within(1.0));
  }

  @Tag("slow")
  @Test
  void aHedgeMovesWithItsMarketAndAFundByItsUnits() throws IOException {
    Path folder = Example.copy(Path.of("examples", "composite-2025"), temp.resolve("composite"));
    Example.edit(
        folder.resolve("case.yaml"), "../life-2025", Example.FOLDER.toAbsolutePath().toString());
    Case from = Ballast.readCase(folder);
    Example.edit(folder.resolve("derivatives.csv"), "USD,200000,", "USD,1200000,");
    // The fund loses a tenth, and its manager has replaced a bond.
    Example.edit(
        folder.resolve("assets.csv"), "Manager Eight,,30000000", "Manager Eight,,27000000");
    Example.edit(
        folder.resolve("assets.csv"),
        "FUND-BOND-1,corporate,,EUR,ES,Telecom Nine,BBB,13000000,13000000",
        "FUND-BOND-3,corporate,,EUR,ES,Telecom Nine,BBB,11000000,11000000");
    StudyResult result = between(from, "sii-2016", Ballast.readCase(folder), "sii-2016");
    // Tax at 30% takes its share.
    assertThat(ownFunds(result, "currency")).isCloseTo(1e6 * 0.7, within(1.0));
    assertThat(ownFunds(result, "equity")).isCloseTo(-3e6 * 0.7, within(1.0));
    assertThat(ownFunds(result, "trades")).isCloseTo(0, within(1.0));
  }

  @Tag("slow")
  @Test
  void aRestatedNonLifeVolumeIsInTheNonLifeStep() {
    Case composite = Ballast.readCase(Path.of("examples", "composite-2025"));
    Case restated =
        composite.toBuilder()
            .rows(
                CaseTable.PREMIUM_RESERVE,
                composite
                    .rows(CaseTable.PREMIUM_RESERVE)
                    .map(row -> Volumes.scaled(row, 1.1, 1, 1)))
            .build();
    assertThat(moving(between(composite, "sii-2016", restated, "sii-2016")))
        .containsExactly("non-life");
  }

  @Test
  void aGroupOfNewBusinessMustExist() throws IOException {
    append("case.yaml", "\nmovements: {new-business: {saving: 1}}\n");
    Refused.by(() -> Ballast.readCase(later))
        .at("case.yaml::movements.new-business.saving", "savings");
  }

  @Tag("slow")
  @Test
  void theLedgerOpensWithTheAnswerAndTheReportShowsTheLastQuarter() throws IOException {
    Path ledger = temp.resolve("books");
    Command.run(
        "ledger",
        "record",
        Example.copyTo(temp.resolve("december")),
        "--ledger",
        ledger,
        "--by",
        "Anna");
    Command.run("ledger", "approve", 1, "--ledger", ledger, "--by", "Ben");
    Command.run("ledger", "record", later, "--ledger", ledger, "--by", "Anna");
    Analysed diff = Analysed.by(temp.resolve("change"), "ledger", "diff", 1, 2, "--ledger", ledger);
    assertThat(diff.command().out().lines().limit(4))
        .anyMatch(line -> line.contains("From 2025-12-31 to 2026-03-31, the SCR ratio"));
    assertThat(diff.command().out()).contains("by kind of input", "liabilities");
    assertThat(diff.folder().resolve("change.xlsx")).exists();
    assertThat(Jsoup.parse(diff.folder().resolve("report.html").toFile()).select("svg")).hasSize(3);

    Path out = temp.resolve("run");
    Command.run("run", later, "--ledger", ledger, "--out", out);
    Result result = ResultJson.read(out);
    assertThat(result.earlier())
        .singleElement()
        .satisfies(
            close ->
                assertThat(close.figures())
                    .containsEntry("with-va.ratio.scr", diff.value("from.with-va.ratio.scr")));
    Document page = Jsoup.parse(out.resolve("report.html").toFile());
    assertThat(page.select("#trend tbody tr").first().text()).contains("156.5%");
    assertThat(page.select("main > section").eachAttr("id"))
        .containsSubsequence("position", "trend", "scr", "findings", "sources");
  }

  @Tag("slow")
  @Test
  void aModelsOwnRunsReplaceTheFittedCashFlows() throws IOException {
    Case from = Ballast.readCase(ToyModel.EXAMPLE);
    Case to =
        from.toBuilder()
            .assets(
                from.assets()
                    .map(
                        asset ->
                            asset.assetClass().isEquity()
                                ? asset.toBuilder().marketValue(0.9 * asset.marketValue()).build()
                                : asset))
            .build();
    Rows<ModelResult> more = Rows.inMemory("", List.of());
    Path results = temp.resolve("results.csv");
    List<List<String>> codes = new ArrayList<>();
    for (int round = 0; round < 3; round++) {
      StudyResult result =
          MovementAnalysis.between(
              end(from, "sii-2027"), end(to, "sii-2027"), more, Rules.CALCULATOR);
      codes.add(result.findings().stream().map(Finding::code).toList());
      Folder.write(temp.resolve("runs"), result.tables());
      ToyModel.answer(temp.resolve("runs"), results);
      more = AddedRows.modelResults(Content.of(results));
    }
    assertThat(codes.get(0)).contains("model-stood-in", "model-runs-needed");
    assertThat(codes.get(2)).doesNotContain("model-stood-in", "model-runs-needed", "step-merged");
  }
}
