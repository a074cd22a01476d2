package dev.ballast.capital.scr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.ballast.figure.Result;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Publication;
import dev.ballast.testing.Markets;
import dev.ballast.testing.Rules;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Asset charges on portfolios small enough to work out by hand. */
class AssetRisksTest {
  private static final Publication MARKET =
      Markets.of(
          Markets.flatArea("EUR", 0.02, 0.0),
          Markets.flatArea("IT", 0.02, 0.0),
          Markets.flatArea("US", 0.02, 0.0));

  /**
   * At a zero yield the duration is the term: 7 years at step 2 lose 8.4%, and 12 years 9.4% or
   * 11.5%.
   */
  @Test
  void theSovereignExemptionNeedsTheIssuersOwnCurrency() {
    assertThat(spread(bond("1", AssetClass.GOVERNMENT, "EUR", "IT", 2, 7, 100).build())).isZero();
    assertThat(spread(bond("1", AssetClass.GOVERNMENT, "EUR", "PL", 2, 7, 100).build()))
        .isCloseTo(8.4, within(1e-9));
    assertThat(spread(bond("1", AssetClass.GOVERNMENT, "USD", "US", 2, 12, 100).build()))
        .isCloseTo(0.5 * 9.4, within(1e-9));
    assertThat(spread(bond("1", AssetClass.GOVERNMENT, "EUR", "US", 2, 12, 100).build()))
        .isCloseTo(11.5, within(1e-9));
  }

  /**
   * Of 1,000, a group holds 60 at step 2 and 40 at step 3: 2.4 rounds up to 3, so 27% x (100 - 15).
   * Its covered bonds are another name: 12% x (200 - 150). Cash is outside the base.
   */
  @Test
  void aGroupIsOneNameAndItsCoveredBondsAnother() {
    Result result =
        close(
            bond("1", AssetClass.CORPORATE, "EUR", "IT", 2, 5, 60).issuerGroup("Group").build(),
            bond("2", AssetClass.LOAN, "EUR", "DE", 3, 5, 40).issuerGroup("Group").build(),
            bond("3", AssetClass.COVERED, "EUR", "IT", 1, 5, 200).issuerGroup("Group").build(),
            bond("4", AssetClass.GOVERNMENT, "EUR", "IT", 3, 5, 700).build(),
            cash("Bank", 2, 500));
    assertThat(result.value("with-va.scr.market.concentration"))
        .isCloseTo(Math.hypot(0.27 * 85, 0.12 * 50), within(1e-9));
  }

  @Test
  void equalStepsAreNotRoundedUpForBinaryNoise() {
    Result result =
        close(
            Stream.of(0.1, 0.2, 0.7, 1.3)
                .map(
                    value ->
                        bond("B" + value, AssetClass.CORPORATE, "EUR", "IT", 3, 5, value)
                            .issuerGroup("Group")
                            .build())
                .toArray(Asset[]::new));
    assertThat(result.value("with-va.scr.market.concentration"))
        .isCloseTo(0.27 * 0.985 * 2.3, within(1e-12));
  }

  /**
   * One bank's loss is a coin toss: sigma = loss x sqrt(p (1 - p)), which at 0.5% is 7.05% of it.
   */
  @Test
  void aSingleBankHasTheDeviationOfACoinToss() {
    assertThat(close(cash("Bank", 2, 1000)).value("with-va.scr.default"))
        .isCloseTo(3 * 1000 * Math.sqrt(0.0005 * 0.9995), within(1e-9));
    assertThat(close(cash("Bank", null, 1000)).value("with-va.scr.default"))
        .isCloseTo(5 * 1000 * Math.sqrt(0.005 * 0.995), within(1e-9));
  }

  @Test
  void aWorthlessBondBearsNoCharge() {
    Asset defaulted =
        Asset.builder("D", AssetClass.CORPORATE, "EUR", 0)
            .issuer("Gone", "IT")
            .terms(100, 0.05, 1, Markets.DATE.plusYears(3))
            .build();
    assertThat(close(defaulted, cash("Bank", 2, 1000)).value("with-va.scr.market.spread")).isZero();
  }

  /** Each holds 10 of 1,000, within the 1.5% of step 3. As one name they would not be. */
  @Test
  void eachGovernmentIsANameOfItsOwn() {
    Result result =
        close(
            bond("1", AssetClass.GOVERNMENT, "USD", "CO", 3, 5, 20).issuerGroup("Emerging").build(),
            bond("2", AssetClass.GOVERNMENT, "USD", "MX", 3, 5, 20).issuerGroup("Emerging").build(),
            bond("3", AssetClass.GOVERNMENT, "EUR", "IT", 3, 5, 980).build());
    assertThat(result.value("with-va.scr.market.concentration")).isZero();
  }

  @Test
  void anIssuerThatIsSplitByItsSpellingOrItsGroupIsQueried() {
    Asset acme =
        bond("1", AssetClass.CORPORATE, "EUR", "IT", 3, 5, 50).issuer("Acme AG", "DE").build();
    Asset.Builder other = bond("2", AssetClass.CORPORATE, "EUR", "IT", 3, 5, 50);
    assertThat(Rules.codes(close(acme, other.issuer("Acme AG", "DE").build())))
        .doesNotContain("issuer-names-differ");
    assertThat(Rules.codes(close(acme, other.issuer("ACME A.G.", "DE").build())))
        .contains("issuer-names-differ");
    assertThat(
            Rules.codes(close(acme, other.issuer("Acme AG", "DE").issuerGroup("Holding").build())))
        .contains("issuer-names-differ");
  }

  /** BBB+ and Baa1 are step 3, which loses 12.5% + 1.5% x 2 at seven years. */
  @ParameterizedTest
  @ValueSource(strings = {"BBB+", "Baa1", "bbb"})
  void aRatingInLettersStandsForItsStep(String rating) {
    assertThat(
            spread(
                bond("1", AssetClass.CORPORATE, "EUR", "IT", 0, 7, 100)
                    .step(null)
                    .rating(rating)
                    .build()))
        .isCloseTo(15.5, within(1e-9));
  }

  private static double spread(Asset bond) {
    return close(bond, cash("Bank", 2, 1000)).value("with-va.scr.market.spread");
  }

  private static Result close(Asset... assets) {
    return Rules.close(
        Markets.singlePayment(MARKET, "EUR", "IT", 100, 0)
            .exchangeRate("USD", 0.5)
            .assets(List.of(assets))
            .build(),
        "sii-2016");
  }

  private static Asset.Builder bond(
      String id,
      AssetClass type,
      String currency,
      String country,
      int step,
      int years,
      double value) {
    return Asset.builder(id, type, currency, value)
        .issuer("Issuer " + id, country)
        .step(step)
        .terms(value, 0, 0, Markets.DATE.plusDays(365L * years));
  }

  private static Asset cash(String bank, Integer step, double value) {
    return Asset.builder(bank, AssetClass.CASH, "EUR", value).issuer(bank, "IT").step(step).build();
  }
}
