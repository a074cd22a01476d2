package dev.ballast.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.exhibit.AnalysisDraft;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.figure.Finding;
import dev.ballast.input.CaseReader;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.Given;
import dev.ballast.model.Numbers;
import dev.ballast.model.Publication;
import dev.ballast.model.PublishedSpread;
import dev.ballast.model.Quote;
import dev.ballast.regime.Regimes;
import dev.ballast.testing.Example;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Refused;
import dev.ballast.testing.Rules;
import dev.ballast.testing.ToyModel;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * Stresses on market tables that give only risk-corrected spreads. Each part of a portfolio is one
 * bond, so its internal rates differ by exactly that bond's spread.
 *
 * <p>The euro's portfolio is half governments and half corporates, each with a long-term average of
 * 100 bp. Below that average the risk correction takes 30% and 50%, so a spread s gives 0.6 s, and
 * the published 48 bp means s = 80 bp.
 *
 * <p>Italy's is all Italian governments, with an average of 200 bp. The published 105 bp means s =
 * 150 bp.
 */
class AnchoringTest {
  private static final Case EXAMPLE = CaseReader.read(ToyModel.EXAMPLE, true);
  private static final Publication TABLES =
      EXAMPLE
          .market()
          .withSpreads(
              Map.of(),
              Map.of(
                  "EUR", new PublishedSpread(0.0048, null, "a test"),
                  "IT", new PublishedSpread(0.0105, 0.5, "a test")));
  private static final Publication SET =
      Markets.of(
          Map.of(
              "EUR", Markets.portfolio(0.4, 0.4, "IT"),
              "IT", Markets.portfolio(0.8, 0, "IT")),
          Map.of(
              "EUR",
              Markets.flat(0.01),
              "IT",
              Markets.flat(0.02),
              "EUR_Finan_2",
              Markets.flat(0.01)),
          Map.of(),
          Markets.flatArea("EUR", 0.03, 0.001));

  /** Its bonds are longer and larger than its liability, so its CSSR is 1. */
  private static Case.Builder insurer() {
    return Markets.singlePayment(TABLES, "EUR", "IT", 100e6, 0)
        .assets(List.of(btp().terms(400e6, 0, 1, TABLES.date().plusYears(15)).build()));
  }

  private static Asset.Builder btp() {
    return Asset.builder("BTP", AssetClass.GOVERNMENT, "EUR", 200e6).issuer("Italy", "IT").step(3);
  }

  private static StressedVa va(Case.Builder subject) {
    return new Stressed(subject.build(), Regimes.load("sii-2027"), Rules.CALCULATOR).va();
  }

  private static Map<String, Double> held(StressedVa va, Lever lever, double size) {
    return va.held(new Stress("", "", Map.of(lever, size)));
  }

  @Test
  void aWideningCrossesTheBandsFromWhereThePublishedSpreadLies() {
    StressedVa va = va(insurer().portfolioSet(SET));
    Map<String, Double> held = va.held(Stress.widening(0.01));
    // From 80 to 180 bp: 20 bp in the first band, and 80 in the second, which takes 20% and 40%.
    assertThat(held.get("rcs.EUR")).isCloseTo(0.0048 + 0.002 * 0.6 + 0.008 * 0.7, within(1e-9));
    // From 150 to 250 bp: 50 bp in each band.
    assertThat(held.get("rcs.EUR.IT")).isCloseTo(0.0105 + 0.005 * 0.7 + 0.005 * 0.8, within(1e-9));
    // The corrections are 24 and 40 bp, and the weights become 5/8 and 3/8.
    assertThat(held(va, Lever.RISK_CORRECTION_CHANGE, 0.25).get("rcs.EUR"))
        .isCloseTo(0.0048 - 0.25 * 0.0032, within(1e-9));
    assertThat(held(va, Lever.GOVERNMENT_WEIGHT, 0.1).get("rcs.EUR"))
        .isCloseTo(0.625 * 0.0056 + 0.375 * 0.004, within(1e-9));
    assertThat(va.ownCorrection("EUR")).isCloseTo(0.3 * 0.015, within(1e-9));
    // 85% of 105 bp is 89.25.
    assertThat(held(va, Lever.OWN_PORTFOLIO, 1).get("va.EUR.IT")).isCloseTo(0.0089, within(1e-12));
  }

  @Test
  void aSpreadsTableShapesTheSpreadsAndThePublishedOneSetsTheirLevel() {
    List<Quote> quotes =
        List.of(
            Quote.ofSpread("EUR", 5, 0.002),
            Quote.ofSpread("EUR_Finan_2", 5, 0.011),
            Quote.ofSpread("IT", 5, 0.012));
    StressedVa va = va(insurer().portfolioSet(SET).spreads(quotes));
    // The table gives (14 + 56) / 2 = 35 bp. Both bonds move by 13 / 0.65 = 20 bp, to 40 and 130.
    // A further 100 bp takes the corporate bond 70 bp through the second band and 30 into the
    // third.
    assertThat(held(va, Lever.CORPORATE_SPREAD, 0.01).get("rcs.EUR"))
        .isCloseTo(0.0048 + 0.5 * (0.007 * 0.6 + 0.003 * 0.7), within(1e-9));
  }

  @Test
  void aHomeCrisisBringsInTheMacroVaAndTheFindingNamesTheSet() {
    Case subject = insurer().portfolioSet(SET).build();
    StudyResult result =
        SensitivitiesTest.run(subject, "sii-2027", "h: {home-government-spread: 200bp}");
    // 85% of 48 bp. Italy's 105 bp x 50% is below the 60 bp at which omega starts.
    assertThat(result.value("base.va.EUR.IT")).isCloseTo(0.0041, within(1e-12));
    // The euro's governments go from 80 to 280 bp, where the cap of 65 bp on the correction does
    // not yet bind: 48 + (20 x 0.7 + 100 x 0.8 + 80 x 0.85) / 2 = 129 bp. Italy's go from 150 to
    // 350 bp: 105 + 50 x 0.7 + 150 x 0.8 = 260 bp, so omega is 1.
    // 0.85 x (129 + 260 - 1.3 x 129) = 188.1 bp.
    assertThat(result.value("h.va.EUR.IT")).isCloseTo(0.0188, within(1e-12));
    assertThat(result.findings())
        .filteredOn(finding -> finding.code().equals("spreads-anchored"))
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("2025-12-31", "EUR down 20%", "IT down 25%");
    assertThat(Rules.close(subject, "sii-2027").figures())
        .isEqualTo(Rules.close(insurer().build(), "sii-2027").figures());
  }

  @Test
  void withoutASetOnlyTheStressesThatNeedOneAreLeftOut() {
    StudyResult result =
        SensitivitiesTest.run(
            insurer().build(),
            "sii-2027",
            "o: {own-portfolio: 100%}",
            "s: {corporate-spread: 100bp}",
            "r: {application-ratio-change: -50%}");
    assertThat(result.figures().keySet()).noneMatch(id -> id.matches("[os]\\..*"));
    assertThat(result.gaps()).hasSize(2).allMatch(gap -> gap.reason().contains(Case.PORTFOLIO_SET));
    // Half of 85% of 48 bp.
    assertThat(result.value("r.va.EUR.IT")).isCloseTo(0.002, within(1e-12));
    assertThat(SensitivitiesTest.codes(result)).doesNotContain("spreads-anchored");
  }

  @Test
  void aSetWithoutTheCountrysPortfolioIsNamedAsTheReason() {
    Publication cut = SET.withSpreads(Map.of("EUR", Markets.portfolio(0.4, 0.4, "IT")), Map.of());
    Refused.by(() -> va(insurer().portfolioSet(cut)).held(Stress.widening(0.01)))
        .stating("for IT & " + Case.PORTFOLIO_SET);
  }

  @Test
  void withoutBondsTheOwnVaIsZeroOnlyWhereTheCssrIs() {
    Case.Builder landlord = Markets.singlePayment(TABLES, "EUR", "IT", 100e6, 200e6);
    assertThat(held(va(landlord), Lever.OWN_PORTFOLIO, 1)).containsEntry("va.EUR.IT", 0.0);
    Case earlier = Markets.singlePayment(Example.CASE.market(), "EUR", "IT", 100e6, 200e6).build();
    StudyResult result = SensitivitiesTest.run(earlier, "sii-2016", "o: {own-portfolio: 100%}");
    assertThat(result.figures()).doesNotContainKey("o.va.EUR.IT");
    assertThat(result.gaps()).singleElement().matches(gap -> gap.reason().contains("no bond"));
  }

  @Test
  void aGivenVaStillMovesToTheOwnPortfolios() {
    Case.Builder subject =
        insurer().portfolioSet(SET).given(List.of(Given.of("va.EUR.IT", 0.003, "a test")));
    assertThat(held(va(subject), Lever.OWN_PORTFOLIO, 1).get("va.EUR.IT"))
        .isCloseTo(0.0089, within(1e-12));
  }

  @Test
  void aBondWithOnlyADurationEarnsItsIndexSpread() {
    StudyResult result =
        earning(insurer().portfolioSet(SET).assets(List.of(btp().duration(12.0).build())));
    assertThat(result.value("earning.EUR.spread")).isCloseTo(0.015, within(1e-9));
    assertThat(result.value("earning.EUR.margin"))
        .isCloseTo(
            200e6 * 0.0105 / result.value("base.with-va.best-estimate") - 0.0041, within(1e-8));
    double even = 0.0045 + 0.0041 * result.value("base.with-va.best-estimate") / 200e6;
    assertThat(result.findings())
        .filteredOn(finding -> finding.code().equals("spread-from-index"))
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("100%", "150 bp", Numbers.basisPoints(Numbers.round(even, 5)));
  }

  @Test
  void withoutBondsThereIsAMarginButNoSpread() {
    assertThat(earning(Markets.singlePayment(TABLES, "EUR", "IT", 100e6, 200e6)).figures())
        .containsKey("earning.EUR.margin")
        .doesNotContainKeys("earning.EUR.spread", "earning.EUR.correction");
  }

  private static StudyResult earning(Case.Builder subject) {
    Stressed stressed = new Stressed(subject.build(), Regimes.load("sii-2027"), Rules.CALCULATOR);
    AnalysisDraft draft = new AnalysisDraft("earning", "earning", stressed.base());
    draft.copy("base", stressed.base(), id -> true);
    Earning.add(stressed, draft);
    return draft.finish();
  }
}
