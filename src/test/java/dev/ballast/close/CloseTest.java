package dev.ballast.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.BondTerms;
import dev.ballast.model.Case;
import dev.ballast.model.CashFlow;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Permission;
import dev.ballast.model.Publication;
import dev.ballast.model.Quote;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Regimes;
import dev.ballast.testing.Example;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Rules;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CloseTest {
  private static final Result EXAMPLE = Rules.close(Example.CASE, "sii-2027");

  /** EIOPA Q&A 2379's steps on 1,000 due in ten years: 2%, then 2.5%, then 30 bp of VA. */
  @Test
  void theFirstUseOfTheVaIsMeasuredOnTheClosingCurve() {
    Result opening =
        Rules.close(
            Markets.singlePayment(flat(0.02, 0), "EUR", "IT", 1000, 2000).build(), "sii-2016");
    Result closing =
        Rules.close(
            Markets.singlePayment(flat(0.025, 0.003), "EUR", "IT", 1000, 2000).build(), "sii-2016");
    assertThat(opening.value("with-va.best-estimate")).isCloseTo(820.35, within(0.005));
    assertThat(closing.value("without-va.best-estimate")).isCloseTo(820.35 - 39.15, within(0.005));
    assertThat(closing.value("with-va.best-estimate")).isCloseTo(758.70, within(0.005));
  }

  /** A building of 100m against 100m due in ten years, at 2% and 30 bp of VA, with no tax. */
  @Test
  void aWholeCloseByHand() {
    Result result =
        Rules.close(
            Markets.singlePayment(flat(0.02, 0.003), "EUR", "IT", 1e8, 1e8).build(), "sii-2016");
    double bestEstimate = 1e8 / Math.pow(1.023, 10);
    // Down: 2% x (1 - 31%) + 0.3%.
    double interest = 1e8 / Math.pow(1.0168, 10) - bestEstimate;
    double property = 0.25 * 1e8;
    double concentration = 0.12 * (1e8 - 0.10 * 1e8);
    double basic =
        Math.sqrt(
            interest * interest
                + property * property
                + 2 * 0.5 * interest * property
                + concentration * concentration);
    double scr = basic + 0.0045 * bestEstimate;
    assertThat(result.value("with-va.scr")).isCloseTo(scr, within(1e-4));
    // With no underwriting risk there is no risk margin.
    assertThat(result.value("with-va.ratio.scr"))
        .isCloseTo((1e8 - bestEstimate) / scr, within(1e-12));
    assertThat(result.value("with-va.mcr")).isCloseTo(0.25 * scr, within(1e-4));
    assertThat(Rules.codes(result)).contains("scr-not-covered").doesNotContain("mcr-not-covered");
    assertThat(result.hasErrors()).isFalse();
  }

  @Tag("slow")
  @Test
  void aResultIsFileableOnlyUnderTheLawAndWithEverySimplificationJustified() {
    Case.Builder builder = Example.CASE.toBuilder();
    for (String code :
        List.of(
            "static-with-profit",
            "static-unit-linked",
            "missing-life-scenarios",
            "other-assets-uncharged",
            "risk-margin-run-off")) {
      assertThat(Rules.close(builder.build(), "sii-2016").status()).isEqualTo("pro-forma");
      builder.justify(code, "Its effect is immaterial here.");
    }
    assertThat(Rules.close(builder.build(), "sii-2016").status()).isEqualTo("fileable");
    assertThat(Rules.close(builder.build(), "sii-2027").status()).isEqualTo("pro-forma");
  }

  @ParameterizedTest
  @CsvSource({
    "2016-01-01, sii-2016",
    "2026-12-31, sii-2016",
    "2027-01-29, sii-2016",
    "2027-01-30, sii-2027"
  })
  void theReferenceDateChoosesTheRegime(LocalDate date, String regime) {
    assertThat(
            Regimes.of(Case.builder(Example.CASE.undertaking(), date, Markets.of()).build()).id())
        .isEqualTo(regime);
  }

  @Test
  void beforeSolvencyIiThereIsNoDefault() {
    Case early =
        Case.builder(Example.CASE.undertaking(), LocalDate.of(2015, 12, 31), Markets.of()).build();
    assertThatThrownBy(() -> Regimes.of(early)).hasMessageContaining("--regime");
  }

  @Test
  void thePhaseInIsRemovedWithoutCalculatingTheVaAgain() {
    Result phased =
        Rules.close(
            Example.CASE.toBuilder().set(Permission.PHASE_IN_APPROVED, Markets.DATE).build(),
            "sii-2027");
    assertThat(phased.value("curve.EUR.alpha")).isEqualTo(0.20);
    assertThat(phased.value("without-phase-in.curve.EUR.alpha")).isEqualTo(0.11);
    assertThat(phased.value("without-va.scr")).isNotEqualTo(EXAMPLE.value("without-va.scr"));
    assertThat(phased.value("without-phase-in.without-va.ratio.scr"))
        .isEqualTo(EXAMPLE.value("without-va.ratio.scr"));
    assertThat(phased.figure("without-phase-in.curve.EUR.IT.with-va").inputs())
        .contains("va.EUR.IT");

    Result later =
        Rules.close(
            Example.CASE.toBuilder()
                .set(Permission.PHASE_IN_APPROVED, Markets.DATE.plusDays(1))
                .build(),
            "sii-2027");
    assertThat(later.value("curve.EUR.alpha")).isEqualTo(0.11);
    assertThat(Rules.codes(later)).contains("phase-in-not-yet-approved");
  }

  @Test
  void splittingAndShufflingRowsChangesNothing() {
    List<Asset> assets = new ArrayList<>();
    for (Asset a : Example.CASE.assets().items()) {
      for (double part : new double[] {0.3, 0.7}) {
        BondTerms t = a.terms();
        Asset.Builder half =
            Asset.builder(a.id() + part, a.assetClass(), a.currency(), part * a.marketValue())
                .issuer(a.issuer(), a.country())
                .issuerGroup(a.issuerGroup())
                .sector(a.sector())
                .quality(a.quality())
                .unitLinked(a.unitLinked())
                .longTerm(a.longTerm());
        assets.add(
            (t == null
                    ? half
                    : half.terms(part * t.nominal(), t.coupon(), t.frequency(), t.maturity()))
                .build());
      }
    }
    List<CashFlow> flows = new ArrayList<>();
    for (CashFlow f : Example.CASE.cashFlows().items()) {
      flows.add(
          CashFlow.of(f.group(), f.scenario(), f.time(), f.benefits()).withPremiums(f.premiums()));
      flows.add(
          CashFlow.of(f.group(), f.scenario(), f.time(), 0)
              .withDiscretionary(f.discretionary())
              .withExpenses(f.expenses()));
    }
    Collections.shuffle(assets, new Random(1));
    Collections.shuffle(flows, new Random(2));
    Result split =
        Rules.close(Example.CASE.toBuilder().assets(assets).cashFlows(flows).build(), "sii-2027");
    assertThat(split.figures().keySet()).isEqualTo(EXAMPLE.figures().keySet());
    EXAMPLE
        .figures()
        .forEach(
            (id, figure) ->
                assertThat(split.value(id))
                    .as(id)
                    .isCloseTo(figure.value(), within(1e-9 * Math.abs(figure.value()) + 1e-12)));
  }

  @Test
  void aGroupsNameCannotCollideWithAnotherFigure() {
    for (String name : List.of("guaranteed", "EUR", "with-va.scr")) {
      Case subject =
          Markets.singlePayment(flat(0.02, 0), "EUR", "IT", 0, 2000)
              .groups(List.of(Group.of(name, Line.OTHER_LIFE, "EUR", "IT")))
              .cashFlows(List.of(CashFlow.of(name, Scenario.BASE, 1, 102)))
              .build();
      assertThat(Rules.close(subject, "sii-2016").value("with-va.best-estimate." + name))
          .isCloseTo(100, within(1e-10));
    }
  }

  @Test
  void doubtfulInputsAreQueried() {
    Publication real = flat(0.02, 0);
    Publication parallel =
        new Publication(
            real.date(),
            List.of("Notes on the Production of the parallel risk-free Term Structures"),
            List.of(),
            real.areas(),
            Map.of(),
            Map.of(),
            Map.of());
    List<Asset> assets =
        List.of(
            Asset.builder("A", AssetClass.CORPORATE, "EUR", 95)
                .issuer("A", "IT")
                .terms(100_000, 0.02, 1, Markets.DATE.plusYears(5))
                .build(),
            Asset.builder("U", AssetClass.EQUITY_TYPE_1, "EUR", 500)
                .issuer("U", "IT")
                .unitLinked(true)
                .build());
    Result result =
        Rules.close(
            Markets.singlePayment(parallel, "EUR", "IT", 100, 0).assets(assets).build(),
            "sii-2016");
    assertThat(Rules.codes(result))
        .contains(
            "eiopa-parallel-run",
            "bond-price-implausible",
            "unit-linked-mismatch",
            "no-calibration-vector");
    assertThat(Rules.codes(EXAMPLE))
        .doesNotContain(
            "eiopa-parallel-run",
            "bond-price-implausible",
            "unit-linked-mismatch",
            "no-calibration-vector");
  }

  @Test
  void cashFlowsAndSpreadsThatFlatterTheRatioAreQueried() {
    List<CashFlow> cutShort =
        Example.CASE
            .cashFlows()
            .where(flow -> flow.scenario() != Scenario.LONGEVITY || flow.time() < 10)
            .items();
    List<Quote> inPercent =
        Example.CASE.spreads().items().stream()
            .map(quote -> Quote.ofSpread(quote.bond(), quote.maturity(), quote.rate() / 100))
            .toList();
    assertThat(
            Rules.codes(
                Rules.close(
                    Example.CASE.toBuilder().cashFlows(cutShort).spreads(inPercent).build(),
                    "sii-2027")))
        .contains("scenario-incomplete", "spreads-implausible");
    assertThat(Rules.codes(EXAMPLE))
        .doesNotContain(
            "scenario-incomplete",
            "spreads-implausible",
            "cash-flow-signs",
            "issuer-names-differ",
            "outside-eea");
  }

  @Test
  void aCloseOnDerivedMarketDataIsNeverFileable() {
    LocalDate date = LocalDate.of(2027, 3, 31);
    Publication old = Example.CASE.market();
    Publication market =
        new Publication(
            date,
            List.of(),
            List.of(),
            old.areas(),
            old.portfolios(),
            old.longTermSpreads(),
            old.fundamentalSpreads());
    Case subject =
        Markets.singlePayment(market, "EUR", "IT", 1e8, 2e8)
            .spreads(Example.CASE.spreads())
            .justify("missing-life-scenarios", "None apply.")
            .justify("risk-margin-run-off", "The risk margin is nil here.")
            .build();
    assertThat(Rules.close(subject, "sii-2027").findings())
        .filteredOn(Finding::barsFiling)
        .extracting(Finding::code)
        .containsExactly("market-data-derived");
  }

  @Test
  void aCaseInOneCurrencyAndWithoutBondsHasNoBareLeaf() {
    Result result =
        Rules.close(
            Markets.singlePayment(flat(0.02, 0.003), "EUR", "IT", 1e8, 1e8).build(), "sii-2016");
    assertThat(result.figures().values())
        .filteredOn(figure -> figure.inputs().isEmpty() && figure.parameters().isEmpty())
        .allMatch(leaf -> leaf.source().matches(".*(in memory|a test).*"));
  }

  private static Publication flat(double rate, double va) {
    return Markets.of(Markets.flatArea("EUR", rate, va), Markets.flatArea("IT", rate, va));
  }
}
