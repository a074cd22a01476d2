package dev.ballast.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.Ballast;
import dev.ballast.analysis.Differences;
import dev.ballast.figure.Result;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.Election;
import dev.ballast.model.Group;
import dev.ballast.model.IssuerType;
import dev.ballast.model.Item;
import dev.ballast.model.Particulars;
import dev.ballast.model.Publication;
import dev.ballast.model.Quality;
import dev.ballast.model.Refusal;
import dev.ballast.model.Sector;
import dev.ballast.qrt.QrtCsv;
import dev.ballast.testing.Example;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holdings whose treatment depends on more than their class and rating, added to the examples.
 * Amounts are in millions. The expected ratios were worked out before the rules were written.
 */
class LawConditionsTest {
  private static final Case COMPOSITE = Ballast.readCase(Example.GIVEN_COMPOSITE);
  private static final Publication FLAT =
      Markets.of(
          Markets.flatArea("EUR", 0.02, 0.0),
          Markets.flatArea("IT", 0.02, 0.0),
          Markets.flatArea("SE", 0.02, 0.0));

  @TempDir Path folder;

  @Test
  void equityCountsAsUnratedInConcentration() {
    Result withProfit =
        Rules.close(Ballast.readCase(Path.of("examples", "with-profit-2027")), "sii-2027");
    assertThat(millions(withProfit, "charge.concentration"))
        .isCloseTo(Math.sqrt(3) * 0.73 * (25 - 0.015 * 948), within(1e-9));
    assertThat(withProfit.value("with-va.ratio.scr")).isCloseTo(2.711, within(5e-4));

    Result composite = Rules.close(COMPOSITE, "sii-2016");
    assertThat(millions(composite, "charge.concentration")).isCloseTo(8.48, within(5e-3));
    assertThat(composite.value("with-va.ratio.scr")).isCloseTo(2.337, within(5e-4));
  }

  @Test
  void aCanadianCoveredBondIsACorporateBond() {
    Result result =
        compositeWith(debt("C", AssetClass.COVERED, 80).issuer("Bank", "CA").rating("AAA"));
    assertThat(millions(result, "charge.spread.bond-or-loan.step-0"))
        .isCloseTo(80 * 0.045, within(1e-9));
    assertThat(millions(result, "charge.concentration.corporate.Bank"))
        .isCloseTo(0.12 * (80 - 0.03 * 906.2), within(5e-3));
  }

  @Test
  void aCoveredBondIsANameApartAtEveryStep() {
    Result result =
        compositeWith(
            debt("C", AssetClass.COVERED, 28).step(2), debt("S", AssetClass.CORPORATE, 28).step(2));
    double charge = 0.21 * (28 - 0.03 * 882.2);
    assertThat(millions(result, "charge.concentration.covered-bond.C"))
        .isCloseTo(charge, within(5e-3));
    assertThat(millions(result, "charge.concentration.corporate.Bank"))
        .isCloseTo(charge, within(5e-3));
  }

  @Test
  void twoCoveredBondsAreTwoNamesButTwoPositionsInOneAreOne() {
    assertThat(
            concentration(
                debt("A", AssetClass.COVERED, 12).step(0),
                debt("B", AssetClass.COVERED, 12).step(0)))
        .isZero();
    assertThat(
            concentration(
                debt("A", AssetClass.COVERED, 12).step(0),
                debt("A #2", AssetClass.COVERED, 12).step(0)))
        .isCloseTo(0.12 * (24 - 15), within(1e-9));
    LocalDate maturity = Markets.DATE.plusYears(5);
    assertThat(
            concentration(
                debt("A", AssetClass.COVERED, 12).step(0).terms(12e6, 0.03, 1, maturity),
                debt("B", AssetClass.COVERED, 12).step(0).terms(12e6, 0.03, 1, maturity)))
        .isCloseTo(0.12 * (24 - 15), within(1e-9));
  }

  @Test
  void cashAtACentralBankAddsNoDefaultRisk() {
    Asset.Builder cash =
        Asset.builder("C", AssetClass.CASH, "EUR", 100e6).issuer("Banca d'Italia", "IT");
    assertThat(millions(compositeWith(cash), "with-va.scr.default")).isCloseTo(25.6, within(0.05));
    assertThat(
            millions(
                compositeWith(cash.particulars(issuedBy(IssuerType.CENTRAL_BANK))),
                "with-va.scr.default"))
        .isCloseTo(7.3, within(0.05));
    assertThat(
            millions(
                compositeWith(cash.particulars(Particulars.NONE).guarantor("IT")),
                "with-va.scr.default"))
        .isCloseTo(7.3, within(0.05));
  }

  @Test
  void anUnlistedRegionTakesStep2WhateverItsRating() {
    for (Quality quality : List.of(Quality.UNRATED, Quality.ofStep(0))) {
      Result result =
          flat(debt("R", AssetClass.BY_CIC, 10).cic("IT13").quality(quality).duration(9.0));
      assertThat(millions(result, "charge.spread"))
          .isCloseTo(10 * (0.055 + 4 * 0.006), within(1e-9));
      assertThat(millions(result, "charge.concentration")).isCloseTo(0.12 * (10 - 3), within(1e-9));
    }
  }

  @Test
  void aGovernmentIsOneNameHoweverItsRowsSpellIt() {
    Asset.Builder notes =
        debt("A", AssetClass.GOVERNMENT, 3).issuer("Republic of Poland", "PL").step(2);
    assertThat(
            concentration(
                notes,
                debt("B", AssetClass.GOVERNMENT, 3)
                    .issuer("Poland Government International", "PL")
                    .step(2)))
        .isCloseTo(0.21 * (6 - 3), within(1e-9));
  }

  @Test
  void aClassThatItsCodeContradictsBarsFiling() {
    assertThat(flat(debt("A", AssetClass.GOVERNMENT, 3).cic("IT21")).findings())
        .anyMatch(finding -> finding.code().equals("class-against-cic") && finding.barsFiling());
  }

  @Test
  void aBillOfTheEuropeanUnionIsExempt() {
    assertThat(
            flat(debt("B", AssetClass.BY_CIC, 10)
                    .cic("LU15")
                    .issuer("European Union", "EU")
                    .step(0))
                .value("charge.spread"))
        .isZero();
  }

  @Test
  void banksAndOtherUnratedIssuersAreShockedApartInOneBucket() {
    Result result =
        flat(
            debt("A", AssetClass.CORPORATE, 1).particulars(issuedBy(IssuerType.BANK)),
            debt("B", AssetClass.CORPORATE, 1),
            debt("C", AssetClass.LOAN, 1).collateral(1e6),
            debt("D", AssetClass.CORPORATE, 1)
                .particulars(
                    Particulars.builder()
                        .issuerType(IssuerType.INSURER)
                        .solvencyRatio(1.75)
                        .build()));
    assertThat(millions(result, "charge.spread.bond-or-loan.unrated"))
        .isCloseTo(0.125 + 0.1 * 22 / 27 + 0.15 + 0.075 + 0.07, within(1e-9));
  }

  @Test
  void anUnratedBankDepositAveragesAt382() {
    // (2 + 3.82) / 2 = 2.91, so step 3.
    assertThat(
            concentration(
                debt("A", AssetClass.CORPORATE, 5).step(2), debt("B", AssetClass.DEPOSIT, 5)))
        .isCloseTo(0.27 * (10 - 1.5), within(1e-9));
  }

  @Test
  void pooledLoansAreInTheBaseAndBearNoConcentrationCharge() {
    Asset.Builder pool = debt("P", AssetClass.BY_CIC, 20).cic("XT86").issuer("", "");
    assertThat(concentration(pool, debt("A", AssetClass.CORPORATE, 5).step(2)))
        .isCloseTo(0.21 * (5 - 3), within(1e-9));
    assertThat(concentration(pool.cic("XT81").issuer("Firm", "IT")))
        .isCloseTo(0.73 * (20 - 1.5), within(1e-9));
  }

  @Test
  void anOverdraftLowersNoDefaultCharge() {
    Asset.Builder cash =
        Asset.builder("C", AssetClass.CASH, "EUR", 10e6).issuer("Bank", "IT").step(4);
    Asset.Builder overdraft =
        Asset.builder("O", AssetClass.CASH, "EUR", -8e6).issuer("Bank", "IT").step(4);
    assertThat(millions(flat(cash, overdraft), "with-va.scr.default"))
        .isCloseTo(5 * 10 * Math.sqrt(0.012 * 0.988), within(1e-9));
  }

  @Test
  void aSecuritisationWithOneRatingLosesEverything() {
    Asset.Builder position = debt("S", AssetClass.SECURITISATION, 1).step(1).duration(3.0);
    Result unstated = flat(position);
    assertThat(millions(unstated, "charge.spread")).isCloseTo(0.402, within(1e-9));
    assertThat(Rules.codes(unstated)).contains("securitisation-ratings-unstated");
    assertThat(
            millions(
                flat(position.particulars(Particulars.builder().ratings(1).build())),
                "charge.spread"))
        .isEqualTo(1);
  }

  @Test
  void aForborneLoanBearsDefaultRiskFrom2027() {
    Asset.Builder loan =
        debt("L", AssetClass.LOAN, 10)
            .particulars(Particulars.builder().forborne(true).recoveries(8e6).build());
    Result before = Rules.close(with(COMPOSITE), "sii-2027");
    Result after = Rules.close(with(COMPOSITE, loan), "sii-2027");
    assertThat(
            millions(after, "with-va.scr.default.type-2")
                - millions(before, "with-va.scr.default.type-2"))
        .isCloseTo(3.6, within(1e-9));
    assertThat(after.value("charge.spread")).isCloseTo(before.value("charge.spread"), within(1e-3));
    assertThat(after.value("risk-margin")).isEqualTo(before.value("risk-margin"));
    assertThat(millions(flat(loan), "charge.spread")).isCloseTo(1.5, within(1e-9));
  }

  @Test
  void aGuaranteeComesOffAMortgage() {
    Result result =
        flat(
            debt("M", AssetClass.MORTGAGE, 10)
                .collateral(5e6)
                .particulars(Particulars.builder().guaranteed(2e6).build()));
    assertThat(millions(result, "with-va.scr.default"))
        .isCloseTo(0.15 * (10 - 0.8 * 5 - 2), within(1e-9));
  }

  @Test
  void anotherReceivableBearsDefaultRiskButAddsNoRiskMargin() {
    Result result =
        Rules.closeInFull(
            with(
                Example.CASE,
                Asset.builder("R", AssetClass.OTHER_RECEIVABLE, "EUR", 62.1e6)
                    .issuer("Debtors", "IT")),
            "sii-2016");
    assertThat(millions(result, "with-va.scr.default.type-2")).isCloseTo(0.15 * 62.1, within(1e-9));
    assertThat(result.value("risk-margin"))
        .isEqualTo(Rules.close(Example.CASE, "sii-2016").value("risk-margin"));
    assertThat(Double.parseDouble(cells(result).get("S.02.01 R0380 C0010"))).isEqualTo(62.1e6);
    assertThat(result.findings())
        .anyMatch(
            finding -> finding.code().equals("other-assets-uncharged") && finding.barsFiling());
  }

  @Test
  void aReinsurersStandingIsReadFromItsRows() throws IOException {
    Example.copy(Path.of("examples"), folder);
    Files.delete(folder.resolve("composite-2025/derivatives.csv"));
    Path table = folder.resolve("composite-2025/reinsurance.csv");
    Files.writeString(
        table,
        """
        group,reinsurer,cqs,share,collateral,risk_mitigation,solvency_ratio,encumbered,reinsurer_group
        protection,Alpha Re,,40%,,,175%,,Holding
        motor,Beta Re,A,,4000000,12000000,,yes,Holding
        """);
    Result result = Rules.close(Ballast.readCase(table.getParent()), "sii-2016");
    double loss = millions(result, "with-va.reinsurer.Beta Re.loss-given-default");
    assertThat(loss)
        .isCloseTo(
            0.9 * (millions(result, "with-va.reinsurer.Beta Re.recoverables") + 6) - 0.9 * 4,
            within(1e-9));
    // A ratio of 175% and a rating of A both give 0.05%, and the two reinsurers are one name.
    double p = 0.0005;
    double name = loss + millions(result, "with-va.reinsurer.Alpha Re.loss-given-default");
    double variance =
        p
            * (1 - p)
            / (2.5 - p)
            * ((1 - p) * Math.pow(name + 45, 2) + 1.5 * (name * name + 45 * 45));
    assertThat(millions(result, "with-va.scr.default.type-1"))
        .isCloseTo(3 * Math.sqrt(variance), within(1e-9));

    Example.edit(table, "175%", "175");
    Refused.by(() -> Ballast.readCase(table.getParent()))
        .at("reinsurance.csv:2:solvency_ratio", "185%");
  }

  @Test
  void theTransitionalAboveTheRiskMarginComesOffTheVolumes() {
    List<Group> groups =
        Example.CASE
            .groups()
            .map(group -> group.withTransitional(group.name().equals("savings") ? 500e6 : 0))
            .items();
    Result result = Rules.close(Example.CASE.toBuilder().groups(groups).build(), "sii-2016");
    assertThat(millions(result, "with-va.transitional.mcr.with-profit-guaranteed"))
        .isCloseTo(313.0, within(0.05));
    assertThat(millions(result, "with-va.mcr")).isCloseTo(106.2, within(0.05));
    assertThat(millions(result, "with-va.scr.operational")).isCloseTo(18.0, within(0.05));
    assertThat(result.value("with-va.ratio.mcr")).isCloseTo(9.699, within(5e-4));
    assertThat(result.value("with-va.ratio.scr")).isCloseTo(2.848, within(5e-4));
    assertThat(millions(result, "without-transitionals.with-va.mcr.linear"))
        .isCloseTo(117.8, within(0.05));
  }

  @Test
  void theFloorIsConvertedAtOctobersRate() {
    Case.Builder swedish =
        Markets.singlePayment(FLAT, "SEK", "SE", 1, 100e6).exchangeRate("EUR", 11.5);
    Result closing = Rules.close(swedish.build(), "sii-2016");
    assertThat(millions(closing, "with-va.mcr")).isEqualTo(46);
    assertThat(closing.findings())
        .anyMatch(finding -> finding.code().equals("mcr-at-closing-rate") && finding.barsFiling());

    Result october = Rules.close(swedish.set(Item.OCTOBER_EURO_RATE, 11).build(), "sii-2016");
    assertThat(millions(october, "with-va.mcr")).isEqualTo(44);
    assertThat(Rules.codes(october)).doesNotContain("mcr-at-closing-rate");
    assertThat(
            millions(
                Rules.close(swedish.elect(Election.REINSURER).build(), "sii-2016"), "with-va.mcr"))
        .isCloseTo(3.9 * 11, within(1e-9));
    assertThatThrownBy(
            () -> Rules.close(swedish.set(Item.OCTOBER_EURO_RATE, 1 / 11.0).build(), "sii-2016"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("october-euro-rate");
  }

  @Test
  void aLargeParticipationInABankIsDeductedAndNotShocked() {
    Particulars.Builder stake =
        Particulars.builder()
            .issuerType(IssuerType.BANK)
            .participation(Particulars.Participation.YES);
    Asset.Builder shares =
        Asset.builder("P", AssetClass.EQUITY_TYPE_2, "EUR", 100e6)
            .issuer("Bank", "IT")
            .particulars(stake.build());
    Asset.Builder notes =
        debt("N", AssetClass.CORPORATE, 5)
            .step(3)
            .particulars(stake.capitalTier(Particulars.CapitalTier.TIER_2).build());
    Result before = Rules.close(COMPOSITE, "sii-2016");
    Result result = Rules.closeInFull(with(COMPOSITE, shares, notes), "sii-2016");
    for (String charge : List.of("charge.equity-type-2", "charge.spread", "charge.concentration")) {
      assertThat(result.value(charge)).as(charge).isCloseTo(before.value(charge), within(1e-3));
    }
    // The new assets add 70% of their value after tax, and then all of it is deducted.
    assertThat(millions(result, "with-va.own-funds.basic"))
        .isCloseTo(millions(before, "with-va.own-funds.basic") - 0.3 * 105, within(1e-6));
    Map<String, String> cells = cells(result);
    assertThat(
            Stream.of("C0010", "C0020", "C0040")
                .map(column -> Double.parseDouble(cells.get("S.23.01 R0230 " + column))))
        .containsExactly(105e6, 100e6, 5e6);
    assertThat(Rules.codes(result)).doesNotContain("validation-failed");
  }

  @Test
  void smallParticipationsShareTheirExcessOverATenthOfTier1() {
    Particulars stake =
        Particulars.builder()
            .issuerType(IssuerType.BANK)
            .participation(Particulars.Participation.YES)
            .build();
    Result result =
        flat(
            Asset.builder("A", AssetClass.EQUITY_TYPE_2, "EUR", 8e6)
                .issuer("A", "IT")
                .particulars(stake),
            Asset.builder("B", AssetClass.EQUITY_TYPE_2, "EUR", 8e6)
                .issuer("B", "IT")
                .particulars(stake));
    // Tier 1 is 100, so 16 - 10 is deducted and 10 is shocked.
    assertThat(millions(result, "with-va.own-funds.basic")).isCloseTo(94, within(1e-4));
    assertThat(millions(result, "charge.equity-type-2")).isCloseTo(4.9, within(1e-4));
  }

  @Test
  void aLargeFinancialParticipationOfUnknownKindBarsFiling() {
    Result result =
        flat(
            Asset.builder("A", AssetClass.EQUITY_TYPE_2, "EUR", 20e6)
                .issuer("A", "IT")
                .strategic(true)
                .sector(Sector.FINANCIAL));
    assertThat(result.findings())
        .anyMatch(
            finding ->
                finding.code().equals("participation-may-be-deductible") && finding.barsFiling());
    assertThat(millions(result, "with-va.own-funds.basic")).isCloseTo(100, within(1e-4));
  }

  @Test
  void aBankDepositIsOutsideTheCssr() {
    Result before = Rules.close(COMPOSITE, "sii-2027");
    Result after =
        Rules.close(with(COMPOSITE, debt("D", AssetClass.DEPOSIT, 50).step(2)), "sii-2027");
    assertThat(after.value("cssr.EUR.pvbp-assets"))
        .isCloseTo(before.value("cssr.EUR.pvbp-assets"), within(1.0));
  }

  private static Particulars issuedBy(IssuerType type) {
    return Particulars.builder().issuerType(type).build();
  }

  private static Asset.Builder debt(String id, AssetClass kind, double millions) {
    return Asset.builder(id, kind, "EUR", millions * 1e6).issuer("Bank", "IT").duration(5.0);
  }

  private static Case with(Case subject, Asset.Builder... more) {
    return subject.toBuilder()
        .assets(
            Stream.concat(
                    subject.assets().items().stream(), Stream.of(more).map(Asset.Builder::build))
                .toList())
        .build();
  }

  private static Result compositeWith(Asset.Builder... more) {
    return Rules.close(with(COMPOSITE, more), "sii-2016");
  }

  /**
   * An insurer with next to no liabilities, whose assets Italian government bonds make up to 100
   * million.
   */
  private static Result flat(Asset.Builder... holdings) {
    List<Asset> assets = new ArrayList<>(Stream.of(holdings).map(Asset.Builder::build).toList());
    double rest = 100 - assets.stream().mapToDouble(Asset::marketValue).sum() / 1e6;
    assets.add(debt("G", AssetClass.GOVERNMENT, rest).issuer("Italy", "IT").step(3).build());
    return Rules.close(
        Markets.singlePayment(FLAT, "EUR", "IT", 1, 1).assets(assets).build(), "sii-2016");
  }

  private static double concentration(Asset.Builder... holdings) {
    return millions(flat(holdings), "charge.concentration");
  }

  private static double millions(Result result, String id) {
    return result.value(id) / 1e6;
  }

  private static Map<String, String> cells(Result result) {
    return Differences.cells(QrtCsv.of(result));
  }
}
