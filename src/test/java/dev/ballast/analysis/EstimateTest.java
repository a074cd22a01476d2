package dev.ballast.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.ballast.Ballast;
import dev.ballast.close.Close;
import dev.ballast.close.VaSource;
import dev.ballast.figure.Result;
import dev.ballast.ids.LiabilityIds;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Bra;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Cession;
import dev.ballast.model.Contract;
import dev.ballast.model.Derivative;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Quality;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Regimes;
import dev.ballast.testing.Analysed;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.FlatBook;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Rules;
import dev.ballast.testing.Shared;
import dev.ballast.testing.ToyModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimateTest {
  private static final LocalDate JANUARY = LocalDate.of(2026, 1, 31);

  @TempDir Path temp;

  private Analysed estimate(Path subject, Object date, Object... more) throws IOException {
    return Analysed.by(
        temp.resolve("out"),
        Stream.concat(Stream.of("estimate", subject, "--date", date), Stream.of(more)).toArray());
  }

  private Path moves(String text) throws IOException {
    return Files.writeString(temp.resolve("moves.yaml"), text);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"life-2025, 2025-12-31", "composite-2025, 2025-12-31"})
  void forTheClosesOwnDateAndMarketItIsThatClose(String name, String date) throws IOException {
    Path folder = Path.of("examples", name);
    Result close = Rules.close(Ballast.readCase(folder), "sii-2016");
    Analysed result = estimate(folder, date, "--market", Example.FOLDER.resolve("market"));
    result.assertIs("estimate", close);
    assertThat(result.json().get("status").asText()).isEqualTo("pro-forma");
    // A move of nothing takes the long way, through every repricing.
    assertThat(
            estimate(folder, date, "--moves", moves("rates: 0bp"))
                .value("estimate.with-va.ratio.scr"))
        .isCloseTo(close.value("with-va.ratio.scr"), within(1e-10));
  }

  @Tag("slow")
  @Test
  void onJanuarysSetItMatchesACaseThatIsRolledByHand() throws IOException {
    Path set = Shared.path("eiopa/EIOPA_RFR_20260131.zip");
    Path january =
        HandRoll.to(
            JANUARY,
            Example.CASE.market(),
            Shared.market("EIOPA_RFR_20260131.zip"),
            set,
            temp.resolve("january"));
    Analysed result = estimate(Shared.path("cases/year-end-2025"), JANUARY, "--market", set);
    result.assertIs("estimate", Rules.close(Shared.readCase(january), "sii-2016"));
    assertThat(result.value("estimate.va.EUR.IT"))
        .isEqualTo(Shared.market("EIOPA_RFR_20260131.zip").area("IT").va());
    assertThat(result.sum("step\\.\\w+\\.with-va\\.ratio\\.scr"))
        .isCloseTo(
            result.value("estimate.with-va.ratio.scr") - result.value("base.with-va.ratio.scr"),
            within(1e-12));
  }

  @Tag("slow")
  @Test
  void statedMovesOnTheClosesOwnDateAreTheSameStress() throws IOException {
    Analysed result =
        estimate(
            Example.FOLDER,
            "2025-12-31",
            "--regime",
            "sii-2027",
            "--moves",
            moves(
                "moves: {rates: 25bp, corporate-spread: 40bp, equity-change: -10%, fx: {USD:"
                    + " 0.93621}}"));
    Analysed stress =
        Analysed.by(
            temp.resolve("stress"),
            "sensitivities",
            Example.FOLDER,
            "--regime",
            "sii-2027",
            "--only",
            "s",
            "--stresses",
            Files.writeString(
                temp.resolve("s.yaml"),
                "stresses: {s: {rates: 25bp, corporate-spread: 40bp, equity-change: -10%,"
                    + " currency-change: 10%}}"));
    assertThat(result.value("estimate.with-va.ratio.scr"))
        .isCloseTo(stress.value("s.with-va.ratio.scr"), within(1e-10));
    assertThat(result.value("estimate.va.EUR.IT")).isGreaterThan(result.value("base.va.EUR.IT"));
    // The units are backed by one equity fund of 800 million.
    assertThat(result.value("estimate." + LiabilityIds.UNIT_VALUE.of("linked")))
        .isCloseTo(720e6, within(0.01));
    assertThat(result.codes()).contains("symmetric-adjustment-not-moved");
  }

  @Tag("slow")
  @Test
  void aNewSetsVaIsNotMovedAgainByStatedSpreads() throws IOException {
    Path set = Shared.path("eiopa/EIOPA_RFR_20260131.zip");
    Analysed plain = estimate(Example.FOLDER, "2026-02-10", "--market", set);
    Analysed wider =
        estimate(
            Example.FOLDER,
            "2026-02-10",
            "--market",
            set,
            "--moves",
            moves("corporate-spread: 50bp"));
    assertThat(wider.value("estimate.va.EUR.IT")).isEqualTo(plain.value("estimate.va.EUR.IT"));
    assertThat(wider.value("estimate.assets")).isLessThan(plain.value("estimate.assets"));
  }

  /**
   * On curves that are flat at 2%, whatever is worth its payments at that rate grows at it until it
   * pays.
   */
  private static Case rolled(Case subject, int days) {
    Close close = Rules.CALCULATOR.finish(subject, Regimes.load("sii-2016"));
    return TimePassing.until(FlatBook.inDays(days), close.valuation(), close.result(), true)
        .later();
  }

  private static double grown(double days) {
    return Math.pow(1.02, days / 365.0);
  }

  @Test
  void whatFallsDueGoesThroughTheCashAndAShockKeepsItsCost() {
    Case subject =
        FlatBook.holding(
                FlatBook.asset("cash", AssetClass.CASH, "EUR", 1000),
                FlatBook.asset("bill", AssetClass.CORPORATE, "USD", 400 / grown(30))
                    .terms(400, 0, 1, FlatBook.inDays(30)),
                FlatBook.asset("zero", AssetClass.CORPORATE, "EUR", 500 / grown(1000))
                    .terms(500, 0, 1, FlatBook.inDays(1000)))
            .cashFlows(
                List.of(
                    CashFlow.of("policy", Scenario.BASE, 0.1, 100),
                    CashFlow.of("policy", Scenario.BASE, 5, 300),
                    CashFlow.of("policy", Scenario.MORTALITY, 0.1, 130),
                    CashFlow.of("policy", Scenario.MORTALITY, 5, 300)))
            .rows(
                CaseTable.REINSURANCE,
                List.of(Cession.of("policy", "Re", Quality.ofStep(1)).withShare(0.25)))
            .build();
    Case later = rolled(subject, 100);
    assertThat(later.assets().map(Asset::id).items()).containsExactly("cash", "zero");
    // 400 dollars at 0.5 come in, and three quarters of 100 go out.
    assertThat(later.assets().get(0).marketValue()).isCloseTo(1000 + 200 - 75, within(1e-9));
    assertThat(later.assets().get(1).marketValue()).isCloseTo(500 / grown(900), within(1e-7));
    assertThat(later.cashFlows().items())
        .extracting(CashFlow::scenario, CashFlow::time, CashFlow::benefits)
        .containsExactlyInAnyOrder(
            tuple(Scenario.BASE, 5 - 100 / 365.0, 300.0),
            tuple(Scenario.MORTALITY, 5 - 100 / 365.0, 300.0),
            tuple(Scenario.MORTALITY, 0.1, 30.0));
  }

  @Test
  void fundsAndUnitsKeepWhatTheirBondsPay() {
    double price = 100 / grown(30);
    Case subject =
        FlatBook.holding(
                FlatBook.asset("fund", AssetClass.FUND, "EUR", price),
                FlatBook.asset("inner", AssetClass.CORPORATE, "EUR", price)
                    .terms(100, 0, 1, FlatBook.inDays(30))
                    .inFund("fund"),
                FlatBook.asset("linked", AssetClass.CORPORATE, "EUR", price)
                    .terms(100, 0, 1, FlatBook.inDays(30))
                    .unitLinked(true))
            .groups(List.of(Group.of("policy", Line.UNIT_LINKED, "EUR", "IT").withUnitValue(price)))
            .build();
    Case later = rolled(subject, 100);
    assertThat(later.groups().get(0).unitValue()).isCloseTo(100, within(1e-9));
    assertThat(later.assets().items())
        .hasSize(3)
        .allSatisfy(asset -> assertThat(asset.marketValue()).isCloseTo(100, within(1e-9)));
    assertThat(later.assets().where(asset -> asset.assetClass() == AssetClass.CASH).items())
        .extracting(Asset::fund, Asset::unitLinked)
        .containsExactlyInAnyOrder(tuple("fund", false), tuple("", true));
  }

  @Test
  void aSwapAgesAndAForwardThatEndsIsRenewed() {
    // The swap's market value implies its fixed rate. It pays nothing for a year, so its value
    // grows at 2%.
    Case subject =
        FlatBook.with(
            FlatBook.holding(FlatBook.asset("cash", AssetClass.CASH, "EUR", 1e6)),
            FlatBook.derivative(
                "swap",
                "EUR",
                5000,
                new Contract.Swap(1e6, null, 1, null, Markets.DATE.plusYears(10), null)),
            FlatBook.derivative("forward", "USD", 0, FlatBook.sellDollars(1000, 30)));
    Rows<Derivative> later = rolled(subject, 100).rows(CaseTable.DERIVATIVES);
    assertThat(later.get(0).marketValue()).isCloseTo(5000 * grown(100), within(1e-6));
    assertThat(later.get(1).contract().maturity()).isEqualTo(FlatBook.inDays(130));
  }

  @Test
  void aSwapPaysItsFloatingCouponOnce() {
    // Half-yearly at the curve's own rate against a yearly fixed leg, so the swap and its payment
    // together only grow.
    Contract.Fixing fixing = new Contract.Fixing(2 * (Math.sqrt(1.02) - 1), 2);
    Case subject =
        FlatBook.with(
            FlatBook.holding(FlatBook.asset("cash", AssetClass.CASH, "EUR", 1e6)),
            FlatBook.derivative(
                "swap",
                "EUR",
                0,
                new Contract.Swap(1e6, null, 1, null, LocalDate.of(2045, 9, 30), fixing)));
    Case later = rolled(subject, 105);
    double paid = 1e6 - later.assets().get(0).marketValue();
    assertThat(paid).isCloseTo(1e6 * (Math.sqrt(1.02) - 1), within(0.01));
    // The slack is for the interest on 15 days, and for half-years of unequal length.
    assertThat(later.rows(CaseTable.DERIVATIVES).get(0).marketValue())
        .isCloseTo(paid, within(100.0));
  }

  @Test
  void nonLifeBusinessIsRenewedAtNoProfit() {
    Case subject =
        FlatBook.holding(FlatBook.asset("cash", AssetClass.CASH, "EUR", 1000))
            .groups(List.of(Group.of("policy", Line.OTHER_MOTOR, "EUR", "IT")))
            .cashFlows(List.of(CashFlow.of("policy", Scenario.BASE, 2, 500)))
            .build();
    Close close = Rules.CALCULATOR.open(subject, Regimes.load("sii-2016"), VaSource.REGIME);
    Case later =
        TimePassing.until(FlatBook.inDays(365), close.valuation(), close.result(), true).later();
    assertThat(later.cashFlows().items()).isEqualTo(subject.cashFlows().items());
    // The provision stays, so the cash bears a year's interest on it.
    assertThat(later.assets().get(0).marketValue())
        .isCloseTo(1000 - 0.02 * 500 / (1.02 * 1.02), within(1e-9));
  }

  @Test
  void theBrasHistoryGoesOnIntoTheNextQuarter() {
    Case subject = Shared.readCase("savings-2026");
    Close close = Rules.CALCULATOR.finish(subject, Regimes.load("sii-2027"));
    List<Bra.Quarter> history =
        TimePassing.until(LocalDate.of(2026, 8, 15), close.valuation(), close.result(), true)
            .later()
            .bra()
            .get("EUR")
            .history();
    // The case states an own spread of 50 bp, and its BRA is stopped at the close.
    assertThat(history)
        .hasSize(6)
        .last()
        .isEqualTo(new Bra.Quarter(subject.date(), 0.005, close.result().value("rcs.EUR"), false));
  }

  @Tag("slow")
  @Test
  void fittedCashFlowsStandInForAModelUntilItsRunsAreMade() throws IOException {
    Path subject = Example.copy(ToyModel.EXAMPLE, temp.resolve("modelled"));
    LocalDate day = Ballast.readCase(subject).date().plusDays(1);
    Analysed result = estimate(subject, day);
    assertThat(result.codes()).contains("model-stood-in", "model-runs-needed");
    // One day cannot move the ratio far.
    assertThat(result.value("estimate.with-va.ratio.scr"))
        .isCloseTo(result.value("base.with-va.ratio.scr"), withinPercentage(0.5));
    for (int round = 0; round < 2; round++) {
      ToyModel.answer(result.folder(), subject.resolve("model-results.csv"));
      result = estimate(subject, day);
    }
    assertThat(result.codes()).doesNotContain("model-stood-in", "model-runs-needed");
  }

  @Test
  void badInputIsRefused() throws IOException {
    Path out = temp.resolve("out");
    Command.run("estimate", Example.FOLDER, "--date", "2025-12-30", "--out", out)
        .assertRefused("--date & before the close");
    Command.run("estimate", Example.FOLDER, "--date", "soon", "--out", out).assertRefused("--date");
    Command.run(
            "estimate",
            Example.FOLDER,
            "--date",
            "2026-01-05",
            "--moves",
            moves("rates: 25\nequity: -5%"),
            "--out",
            out)
        .assertRefused("moves.yaml, line 1 & unit", "moves.yaml, line 2 & not known");
    Command.run(
            "estimate",
            Example.FOLDER,
            "--date",
            "2026-01-05",
            "--moves",
            moves("fx: {USD: 1.18}"),
            "--out",
            out)
        .assertRefused("moves.yaml, line 1 & inverted");
    Command.run(
            "estimate",
            Example.FOLDER,
            "--date",
            "2026-01-05",
            "--market",
            ToyModel.EXAMPLE.resolve("market"),
            "--out",
            out)
        .assertRefused("--market & 2026-01-05");
    assertThat(out).doesNotExist();
  }
}
