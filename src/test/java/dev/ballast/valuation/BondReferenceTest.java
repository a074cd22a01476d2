package dev.ballast.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.currency.Currency;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.DaysAdjustment;
import com.opengamma.strata.basics.index.PriceIndices;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.RollConventions;
import com.opengamma.strata.basics.schedule.StubConvention;
import com.opengamma.strata.basics.value.ValueSchedule;
import com.opengamma.strata.collect.array.DoubleArray;
import com.opengamma.strata.collect.timeseries.LocalDateDoubleTimeSeries;
import com.opengamma.strata.collect.tuple.Pair;
import com.opengamma.strata.market.curve.InterpolatedNodalCurve;
import com.opengamma.strata.market.curve.LegalEntityGroup;
import com.opengamma.strata.market.curve.interpolator.CurveInterpolators;
import com.opengamma.strata.pricer.CompoundedRateType;
import com.opengamma.strata.pricer.DiscountFactors;
import com.opengamma.strata.pricer.bond.DiscountingCapitalIndexedBondProductPricer;
import com.opengamma.strata.pricer.bond.ImmutableLegalEntityDiscountingProvider;
import com.opengamma.strata.pricer.rate.ImmutableRatesProvider;
import com.opengamma.strata.pricer.rate.RatesProvider;
import com.opengamma.strata.product.LegalEntityId;
import com.opengamma.strata.product.SecurityId;
import com.opengamma.strata.product.bond.CapitalIndexedBond;
import com.opengamma.strata.product.bond.CapitalIndexedBondYieldConvention;
import com.opengamma.strata.product.bond.ResolvedCapitalIndexedBond;
import com.opengamma.strata.product.swap.InflationRateCalculation;
import com.opengamma.strata.product.swap.PriceIndexCalculationMethod;
import dev.ballast.curve.Curve;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares callable bonds with QuantLib, and index-linked bonds with OpenGamma Strata. */
class BondReferenceTest {
  private static final LocalDate DATE = LocalDate.of(2025, 12, 31);
  private static final ReferenceData HOLIDAYS = ReferenceData.standard();
  private static final LegalEntityId ISSUER = LegalEntityId.of("test", "issuer");

  /**
   * With no volatility QuantLib's tree and the price to worst are the same model. With one of 80 bp
   * a year they are not, and the tolerance is the limit that docs/assets.md states.
   */
  @ParameterizedTest
  @CsvFileSource(resources = "/quantlib/callable-bonds.csv", numLinesToSkip = 1)
  void aCallableBondIsShockedAsInQuantLib(
      String name,
      double volatility,
      double price,
      double coupon,
      int frequency,
      LocalDate maturity,
      LocalDate call,
      double callPrice,
      double spread,
      double up,
      double down,
      double wider) {
    Bond bond =
        Bond.of(
            Asset.builder(name, AssetClass.CORPORATE, "EUR", price)
                .terms(100, coupon, frequency, maturity)
                .callable(call, callPrice / 100)
                .build(),
            List.of(),
            DATE,
            curve(1));
    boolean sameModel = volatility < 0.001;
    Offset<Double> per100 = within(sameModel ? 0.001 : 3.0);
    if (sameModel) {
      assertThat(bond.spread()).isCloseTo(spread, within(0.00002));
    }
    assertThat(bond.value(curve(1.5), 0)).isCloseTo(up, per100);
    assertThat(bond.value(curve(0.6), 0)).isCloseTo(down, per100);
    assertThat(bond.value(curve(1), 0.02)).isCloseTo(wider, per100);
  }

  /** The index ratio is 1.25, prices rise by 2% a year, and the bond's spread is 60 bp. */
  @ParameterizedTest
  @CsvSource({
    "0.001, 1, 2029-03-01",
    "0.018, 1, 2040-07-25",
    "0.0255, 2, 2041-09-15",
    "0.001, 1, 2053-07-25"
  })
  void anIndexLinkedBondIsShockedAsInStrata(double coupon, int frequency, LocalDate maturity) {
    ResolvedCapitalIndexedBond linker = linker(coupon, frequency, maturity);
    double price = strata(linker, curve(1), 0.006);
    Asset.Builder asset =
        Asset.builder("L", AssetClass.GOVERNMENT, "EUR", price)
            .terms(100, coupon, frequency, maturity);
    Bond projected = Bond.of(asset.indexLinked(1.25, 0.02).build(), List.of(), DATE, curve(1));
    Bond real = Bond.of(asset.indexLinked(1.25, null).build(), List.of(), DATE, curve(1));
    assertThat(projected.spread()).isCloseTo(0.006, within(0.00002));
    for (double[] shock : new double[][] {{1.5, 0}, {0.6, 0}, {1, 0.02}}) {
      double expected = strata(linker, curve(shock[0]), 0.006 + shock[1]);
      assertThat(projected.value(curve(shock[0]), shock[1]))
          .isCloseTo(expected, within(0.00001 * price));
      assertThat(real.value(curve(shock[0]), shock[1]) - price)
          .isCloseTo(expected - price, withinPercentage(2.5));
    }
  }

  /** The curve of tools/callable-references. */
  private static Curve curve(double factor) {
    return Curve.of(year -> factor * (0.032 - 0.012 * Math.exp(-year / 10.0)));
  }

  private static ResolvedCapitalIndexedBond linker(
      double coupon, int frequency, LocalDate maturity) {
    return CapitalIndexedBond.builder()
        .securityId(SecurityId.of("test", "linker"))
        .legalEntityId(ISSUER)
        .currency(Currency.EUR)
        .notional(100)
        .accrualSchedule(
            PeriodicSchedule.of(
                maturity.withYear(2025),
                maturity,
                Frequency.ofMonths(12 / frequency),
                BusinessDayAdjustment.NONE,
                StubConvention.NONE,
                RollConventions.NONE))
        .rateCalculation(
            InflationRateCalculation.builder()
                .index(PriceIndices.EU_EXT_CPI)
                .lag(Period.ofMonths(3))
                .indexCalculationMethod(PriceIndexCalculationMethod.INTERPOLATED)
                .firstIndexValue(100.0)
                .gearing(ValueSchedule.of(coupon / frequency))
                .build())
        .dayCount(DayCounts.ACT_ACT_ICMA)
        .yieldConvention(CapitalIndexedBondYieldConvention.US_IL_REAL)
        .settlementDateOffset(DaysAdjustment.NONE)
        .build()
        .resolve(HOLIDAYS);
  }

  private static double strata(ResolvedCapitalIndexedBond bond, Curve curve, double spread) {
    // With a lag of three months, the index of October applies at the end of December.
    DoubleArray months = DoubleArray.of(400, i -> i - 1);
    RatesProvider prices =
        ImmutableRatesProvider.builder(DATE)
            .priceIndexCurve(
                PriceIndices.EU_EXT_CPI,
                InterpolatedNodalCurve.of(
                    com.opengamma.strata.market.curve.Curves.prices("index"),
                    months,
                    months.map(month -> 125 * Math.pow(1.02, (month + 2) / 12)),
                    CurveInterpolators.LOG_LINEAR))
            .timeSeries(
                PriceIndices.EU_EXT_CPI,
                LocalDateDoubleTimeSeries.of(LocalDate.of(2025, 10, 31), 125))
            .build();
    DoubleArray years = DoubleArray.of(61, year -> year);
    DiscountFactors discounts =
        DiscountFactors.of(
            Currency.EUR,
            DATE,
            InterpolatedNodalCurve.of(
                com.opengamma.strata.market.curve.Curves.discountFactors(
                    "basic", DayCounts.ACT_365F),
                years,
                years.map(year -> year == 0 ? 1 : Math.pow(1 + curve.rate((int) year), -year)),
                CurveInterpolators.LOG_LINEAR));
    LegalEntityGroup group = LegalEntityGroup.of("issuer");
    return DiscountingCapitalIndexedBondProductPricer.DEFAULT
        .presentValueWithZSpread(
            bond,
            prices,
            ImmutableLegalEntityDiscountingProvider.builder()
                .valuationDate(DATE)
                .issuerCurveGroups(Map.of(ISSUER, group))
                .issuerCurves(Map.of(Pair.of(group, Currency.EUR), discounts))
                .build(),
            spread,
            CompoundedRateType.PERIODIC,
            1)
        .getAmount();
  }
}
