package dev.ballast.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.AssetFlow;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Derivative;
import dev.ballast.model.Election;
import dev.ballast.model.Group;
import dev.ballast.model.Infrastructure;
import dev.ballast.model.Item;
import dev.ballast.model.Line;
import dev.ballast.model.Publication;
import dev.ballast.model.Quality;
import dev.ballast.model.Scenario;
import dev.ballast.model.SubordinatedDebt;
import dev.ballast.testing.Example;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each kind of asset alone, on a curve that is flat at 2%. */
class AssetKindsTest {
  private static final Publication MARKET =
      Markets.of(
          Markets.flatArea("EUR", 0.02, 0.0),
          Markets.flatArea("IT", 0.02, 0.0),
          Markets.flatArea("DK", 0.02, 0.0),
          Markets.flatArea("US", 0.02, 0.0));
  private static final LocalDate IN_FIVE_YEARS = Markets.DATE.plusDays(5 * 365);

  @TempDir Path folder;

  @Test
  void aFloaterBearsInterestRiskToItsResetAndSpreadRiskToItsMaturity() {
    LocalDate maturity = Markets.DATE.plusYears(2);
    Result result = close(bond(AssetClass.CORPORATE).floatingTerms(1000, 0.02, 1, maturity, 0));
    // At par it is worth 1,020 in a year on any curve. The one-year rate rises by 70%, to 3.4%.
    assertThat(result.value("assets.fixed-income.EUR.up")).isCloseTo(1020 / 1.034, within(1e-7));
    assertThat(result.value("charge.spread"))
        .isCloseTo(0.014 * (20 / Math.pow(1.02, 2) + 2 * 1020 / Math.pow(1.02, 3)), within(1e-7));
  }

  @Test
  void ownCashFlowsComeBeforeADuration() {
    Case subject =
        insurer(bond(AssetClass.LOAN).duration(9.0))
            .rows(CaseTable.ASSET_FLOWS, List.of(AssetFlow.of("A", 5, 1000 * Math.pow(1.05, 5))))
            .build();
    Result result = Rules.close(subject, "sii-2016");
    // The five-year rate rises by 55%, that is 1.1 points.
    assertThat(result.value("assets.fixed-income.EUR.up"))
        .isCloseTo(1000 * Math.pow(1.05 / 1.061, 5), within(1e-7));
    assertThat(result.value("charge.spread")).isCloseTo(1000 * 0.014 * 5 / 1.05, within(1e-7));
    assertThat(Rules.codes(result)).doesNotContain("duration-only");
  }

  @Test
  void aDurationAloneIsAnApproximationThatMustBeJustified() {
    Result result = close(bond(AssetClass.CORPORATE).duration(10 / 1.02));
    // One payment at ten years, where the rate rises by its least of one point.
    assertThat(result.value("assets.fixed-income.EUR.up"))
        .isCloseTo(1000 * Math.pow(1.02 / 1.03, 10), within(1e-6));
    assertThat(result.value("charge.spread"))
        .isCloseTo(1000 * (0.07 + 0.007 * (10 / 1.02 - 5)), within(1e-7));
    assertThat(result.findings())
        .anyMatch(finding -> finding.code().equals("duration-only") && finding.barsFiling());
  }

  @Tag("slow")
  @Test
  void debtIsStressedByItsClass() {
    Map<Asset.Builder, Double> losses = new LinkedHashMap<>();
    losses.put(bond(AssetClass.CORPORATE).guarantor("DE"), 0.0);
    losses.put(bond(AssetClass.CORPORATE).guarantor("XA"), 0.0);
    losses.put(bond(AssetClass.SUPRANATIONAL).issuer("EIB", "XA"), 0.0);
    // Neither a state outside the EEA nor one with another currency gives relief.
    losses.put(bond(AssetClass.CORPORATE).guarantor("US"), 4 * 14.0);
    losses.put(bond(AssetClass.CORPORATE).guarantor("DK"), 4 * 14.0);
    losses.put(bond(AssetClass.DEPOSIT), 4 * 14.0);
    // An unrated bank lies 22 / 27 of the way from step 3 to step 4.
    losses.put(bond(AssetClass.DEPOSIT).step(null), 4 * (25 + 20 * 22.0 / 27));
    losses.put(bond(AssetClass.LOAN).infrastructure(Infrastructure.PROJECT), 4 * 10.0);
    losses.put(bond(AssetClass.LOAN).infrastructure(Infrastructure.CORPORATE).step(null), 4 * 18.8);
    losses.put(bond(AssetClass.SECURITISATION), 4 * 166.0);
    losses.put(bond(AssetClass.MORTGAGE), 0.0);
    losses.forEach(
        (asset, loss) ->
            assertThat(close(asset.duration(4.0)).value("with-va.scr.market.spread"))
                .as(asset.build().toString())
                .isCloseTo(loss, within(1e-9)));
  }

  @Test
  void infrastructureEquityJoinsType2() {
    Case subject =
        insurer(
                equity("A", AssetClass.EQUITY_TYPE_1).infrastructure(Infrastructure.PROJECT),
                equity("B", AssetClass.EQUITY_TYPE_2).infrastructure(Infrastructure.CORPORATE),
                equity("C", AssetClass.EQUITY_TYPE_1).strategic(true))
            .set(Item.SYMMETRIC_ADJUSTMENT, 0.1)
            .build();
    double two = 300 + 77 + 360 + 92;
    assertThat(Rules.close(subject, "sii-2016").value("with-va.scr.market.equity"))
        .isCloseTo(Math.sqrt(220 * 220 + 1.5 * 220 * two + two * two), within(1e-9));
  }

  @Test
  void aFundCountsOnceAndItsRowsBearItsRisks() {
    Asset.Builder inner =
        Asset.builder("inner", AssetClass.FUND, "EUR", 400).issuer("Manager", "LU").inFund("F");
    Asset.Builder shares =
        Asset.builder("shares", AssetClass.EQUITY_TYPE_1, "USD", 600)
            .issuer("Firm", "US")
            .inFund("inner");
    Asset.Builder building =
        Asset.builder("building", AssetClass.PROPERTY, "EUR", 500)
            .issuer("Building", "IT")
            .inFund("F");
    Result result = close(equity("F", AssetClass.FUND), inner, shares, building);
    assertThat(result.value("assets")).isEqualTo(1000);
    assertThat(result.value("with-va.scr.market.property")).isEqualTo(125);
    // The shares are 300 in euros, and each fund leaves 100 over.
    assertThat(result.value("with-va.scr.market.currency")).isEqualTo(75);
    assertThat(result.value("charge.equity-type-2")).isCloseTo(0.49 * 200, within(1e-9));

    Refused.by(() -> close(equity("F", AssetClass.FUND), inner, shares, building.marketValue(700)))
        .at("assets:1", "1,100 & 1,000");
    Refused.by(() -> close(equity("F", AssetClass.FUND).inFund("inner"), inner))
        .at("assets:1:in_fund", "itself");
  }

  @Test
  void derivativesMoveEachChargeByTheirStatedValues() {
    Derivative put =
        Derivative.of("put", "Bank", Quality.ofStep(2), "EUR", 20, 0)
            .withValue(Derivative.Stress.EQUITY_TYPE_1, 220);
    Derivative swap =
        Derivative.of("swap", "Bank", Quality.ofStep(2), "EUR", -5, 0)
            .withValue(Derivative.Stress.INTEREST_UP, -105)
            .withValue(Derivative.Stress.INTEREST_DOWN, 90);
    Result result =
        Rules.close(
            insurer(equity("A", AssetClass.EQUITY_TYPE_1))
                .rows(CaseTable.DERIVATIVES, List.of(put, swap))
                .build(),
            "sii-2016");
    assertThat(result.value("with-va.scr.market.equity")).isCloseTo(390 - 200, within(1e-9));
    assertThat(result.value("with-va.scr.market.interest"))
        .isCloseTo(100 - (Math.pow(1.02, -10) - Math.pow(1.03, -10)), within(1e-9));
    assertThat(
            result.value("with-va.excess-before-tax")
                + result.value("with-va.technical-provisions"))
        .isCloseTo(1015, within(1e-9));
  }

  @Test
  void intangiblesAreAddedOutsideTheMatrix() {
    Result result = close(equity("A", AssetClass.INTANGIBLE));
    assertThat(result.value("with-va.scr.basic"))
        .isCloseTo(800 + result.value("with-va.scr.market"), within(1e-9));
  }

  @Test
  void aPeggedCurrencyGetsItsLowerShockOnlyIfElected() {
    Case.Builder subject =
        insurer(Asset.builder("K", AssetClass.CASH, "DKK", 8000).issuer("Bank", "DK"))
            .exchangeRate("DKK", 0.125);
    assertThat(Rules.close(subject.build(), "sii-2016").value("with-va.scr.market.currency"))
        .isEqualTo(250);
    assertThat(
            Rules.close(subject.elect(Election.PEGGED_CURRENCY_SHOCK).build(), "sii-2016")
                .value("with-va.scr.market.currency"))
        .isCloseTo(3.9, within(1e-12));
  }

  @Test
  void debtOutsideOwnFundsIsStressedAndDebtInsideIsNot() {
    for (SubordinatedDebt.Tier tier :
        List.of(SubordinatedDebt.Tier.TIER_2, SubordinatedDebt.Tier.NONE)) {
      SubordinatedDebt debt =
          SubordinatedDebt.of("D", tier, "USD", 200, 0, 0, IN_FIVE_YEARS)
              .withSpread(0.03)
              .issuedOn(Markets.DATE.minusYears(1), false);
      Result result =
          Rules.close(
              insurer(equity("A", AssetClass.PROPERTY)).rows(CaseTable.DEBT, List.of(debt)).build(),
              "sii-2016");
      double value = 100 * Math.pow(1.05, -5);
      boolean outside = tier == SubordinatedDebt.Tier.NONE;
      assertThat(
              result.value("with-va.own-funds.basic")
                  + result.value("with-va.technical-provisions"))
          .isCloseTo(outside ? 1000 - value : 1000, within(1e-9));
      assertThat(result.value("with-va.scr.market.currency"))
          .isCloseTo(outside ? 0.25 * value : 0, within(1e-9));
      assertThat(Rules.codes(result).contains("debt-term-too-short")).isEqualTo(!outside);
    }
  }

  @Test
  void aListOfAssetsIsReadByItsCodesAndClassedByTheRules() throws IOException {
    Files.writeString(
        Example.copyTo(folder).resolve("assets.csv"),
        """
        S.06.02.01 List of assets
        Asset ID;Issuer;Country;Currency;CIC;Step;Amount;Unit-linked;Duration;Maturity;Title
        C0040;C0200;C0270;C0280;C0290;C0340;C0170;C0090;C0360;C0390;C0190
        ISIN/IT01;Italy;IT;EUR;IT11;3;600000000;2 - Neither unit-linked nor index-linked;7,5;2034-06-01;BTP
        ISIN/IT01;Italy;IT;EUR;IT11;3;400000000;2;7,5;2034-06-01;BTP
        ISIN/US02;Firm;US;USD;US21;Credit quality step 2;85110000;Neither unit-linked nor index-linked;4,0;2030-06-01;Note
        ISIN/IT03;Shop;IT;EUR;IT31;9;10000000;2;;;Listed
        CAU/04;Start-up;IT;EUR;XL31;9;20000000;2;;;Unlisted
        CAU/05;;;EUR;XT91;;40000000;2;;;Office
        ISIN/LU06;Manager;LU;EUR;LU41;;50000000;1;;;Units
        """);
    Result result = Rules.close(Ballast.readCase(folder), "sii-2016");
    // The template's amounts are in the reporting currency already.
    assertThat(result.value("assets")).isCloseTo(1_205_110_000, within(0.01));
    assertThat(result.value("charge.spread")).isCloseTo(85_110_000 * 4 * 0.014, within(0.01));
    assertThat(result.value("charge.equity-type-1")).isCloseTo(10e6 * 0.469, within(0.01));
    assertThat(result.value("charge.equity-type-2")).isCloseTo(20e6 * 0.569, within(0.01));
    assertThat(result.value("charge.property")).isEqualTo(10e6);
    assertThat(result.figure("charge.spread.eea-sovereign.step-3").rule())
        .contains("Class of a CIC code");

    Example.edit(folder.resolve("assets.csv"), "XL31", "XL51");
    Refused.by(() -> Rules.close(Ballast.readCase(folder), "sii-2016"))
        .at("assets.csv:8:cic", "51");
  }

  @Test
  void aResponseToEquityFollowsListedInfrastructureIntoType2() {
    Result result =
        Rules.close(
            withProfit(
                equity("A", AssetClass.EQUITY_TYPE_1).infrastructure(Infrastructure.PROJECT),
                Scenario.EQUITY),
            "sii-2016");
    // The holding loses 30%, and bonuses of 100 in ten years go.
    assertThat(result.value("with-va.scr.market-net.equity"))
        .isCloseTo(300 - 100 * Math.pow(1.02, -10), within(1e-9));
  }

  @Test
  void cashFlowsAreStaticUntilTheyAnswerEveryShockThatMovesTheAssets() {
    assertNeeds(
        equity("A", AssetClass.EQUITY_TYPE_1).infrastructure(Infrastructure.PROJECT),
        Scenario.EQUITY_TYPE_2,
        Scenario.EQUITY_TYPE_1);
    assertNeeds(
        Asset.builder("A", AssetClass.PROPERTY, "USD", 1000).issuer("Tower", "US"),
        Scenario.CURRENCY,
        Scenario.PROPERTY);
    assertNeeds(
        bond(AssetClass.GOVERNMENT).issuer("Treasury", "US").duration(4.0),
        Scenario.SPREAD,
        Scenario.INTEREST_UP,
        Scenario.INTEREST_DOWN);
  }

  private static void assertNeeds(Asset.Builder asset, Scenario needed, Scenario... others) {
    assertThat(Rules.codes(Rules.close(withProfit(asset, others), "sii-2016")))
        .contains("static-with-profit");
    Scenario[] all = Stream.concat(Stream.of(needed), Stream.of(others)).toArray(Scenario[]::new);
    assertThat(Rules.codes(Rules.close(withProfit(asset, all), "sii-2016")))
        .doesNotContain("static-with-profit");
  }

  /** Bonuses of 100, which each of these scenarios takes away. */
  private static Case withProfit(Asset.Builder asset, Scenario... scenarios) {
    List<CashFlow> flows = new ArrayList<>();
    for (String basis : List.of("with-va", "without-va")) {
      flows.add(new CashFlow("policy", Scenario.BASE, 10, 1, 100, 0, 0, basis, ""));
      for (Scenario scenario : scenarios) {
        flows.add(new CashFlow("policy", scenario, 10, 1, 0, 0, 0, basis, ""));
      }
    }
    return insurer(asset)
        .groups(List.of(Group.of("policy", Line.WITH_PROFIT, "EUR", "IT")))
        .cashFlows(flows)
        .build();
  }

  private static Asset.Builder bond(AssetClass kind) {
    return Asset.builder("A", kind, "EUR", 1000).issuer("Firm", "IT").step(2);
  }

  private static Asset.Builder equity(String id, AssetClass kind) {
    return Asset.builder(id, kind, "EUR", 1000).issuer(id, "IT");
  }

  private static Case.Builder insurer(Asset.Builder... assets) {
    return Markets.singlePayment(MARKET, "EUR", "IT", 1, 1)
        .exchangeRate("USD", 0.5)
        .assets(Stream.of(assets).map(Asset.Builder::build).toList());
  }

  private static Result close(Asset.Builder... assets) {
    return Rules.close(insurer(assets).build(), "sii-2016");
  }
}
