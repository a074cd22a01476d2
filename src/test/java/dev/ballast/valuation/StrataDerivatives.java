package dev.ballast.valuation;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.currency.Currency;
import com.opengamma.strata.basics.currency.CurrencyAmount;
import com.opengamma.strata.basics.currency.CurrencyPair;
import com.opengamma.strata.basics.currency.FxRate;
import com.opengamma.strata.basics.date.AdjustableDate;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.DaysAdjustment;
import com.opengamma.strata.basics.date.HolidayCalendarIds;
import com.opengamma.strata.basics.date.PeriodAdditionConventions;
import com.opengamma.strata.basics.date.Tenor;
import com.opengamma.strata.basics.date.TenorAdjustment;
import com.opengamma.strata.basics.index.IborIndex;
import com.opengamma.strata.basics.index.IborIndices;
import com.opengamma.strata.basics.index.ImmutableIborIndex;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.StubConvention;
import com.opengamma.strata.basics.value.Rounding;
import com.opengamma.strata.collect.array.DoubleArray;
import com.opengamma.strata.collect.timeseries.LocalDateDoubleTimeSeries;
import com.opengamma.strata.collect.tuple.Pair;
import com.opengamma.strata.market.curve.ConstantCurve;
import com.opengamma.strata.market.curve.Curve;
import com.opengamma.strata.market.curve.Curves;
import com.opengamma.strata.market.curve.InterpolatedNodalCurve;
import com.opengamma.strata.market.curve.LegalEntityGroup;
import com.opengamma.strata.market.curve.RepoGroup;
import com.opengamma.strata.market.curve.interpolator.CurveInterpolators;
import com.opengamma.strata.market.surface.ConstantSurface;
import com.opengamma.strata.market.surface.Surfaces;
import com.opengamma.strata.pricer.DiscountFactors;
import com.opengamma.strata.pricer.bond.DiscountingBondFutureProductPricer;
import com.opengamma.strata.pricer.bond.ImmutableLegalEntityDiscountingProvider;
import com.opengamma.strata.pricer.bond.LegalEntityDiscountingProvider;
import com.opengamma.strata.pricer.fx.DiscountingFxSingleProductPricer;
import com.opengamma.strata.pricer.fxopt.BlackFxOptionFlatVolatilities;
import com.opengamma.strata.pricer.fxopt.BlackFxVanillaOptionProductPricer;
import com.opengamma.strata.pricer.impl.option.BlackScholesFormulaRepository;
import com.opengamma.strata.pricer.index.DiscountingIborFutureProductPricer;
import com.opengamma.strata.pricer.rate.ImmutableRatesProvider;
import com.opengamma.strata.pricer.swap.DiscountingSwapProductPricer;
import com.opengamma.strata.pricer.swaption.BlackSwaptionExpiryTenorVolatilities;
import com.opengamma.strata.pricer.swaption.NormalSwaptionExpiryTenorVolatilities;
import com.opengamma.strata.pricer.swaption.SwaptionVolatilities;
import com.opengamma.strata.pricer.swaption.VolatilitySwaptionPhysicalProductPricer;
import com.opengamma.strata.product.LegalEntityId;
import com.opengamma.strata.product.SecurityId;
import com.opengamma.strata.product.bond.BondFuture;
import com.opengamma.strata.product.bond.FixedCouponBond;
import com.opengamma.strata.product.bond.FixedCouponBondYieldConvention;
import com.opengamma.strata.product.common.BuySell;
import com.opengamma.strata.product.common.LongShort;
import com.opengamma.strata.product.common.PayReceive;
import com.opengamma.strata.product.fx.FxSingle;
import com.opengamma.strata.product.fxopt.FxVanillaOption;
import com.opengamma.strata.product.index.IborFuture;
import com.opengamma.strata.product.swap.FixedRateCalculation;
import com.opengamma.strata.product.swap.IborRateCalculation;
import com.opengamma.strata.product.swap.NotionalSchedule;
import com.opengamma.strata.product.swap.PaymentSchedule;
import com.opengamma.strata.product.swap.RateCalculation;
import com.opengamma.strata.product.swap.RateCalculationSwapLeg;
import com.opengamma.strata.product.swap.Swap;
import com.opengamma.strata.product.swap.SwapLeg;
import com.opengamma.strata.product.swap.type.FixedIborSwapConvention;
import com.opengamma.strata.product.swap.type.FixedIborSwapConventions;
import com.opengamma.strata.product.swaption.PhysicalSwaptionSettlement;
import com.opengamma.strata.product.swaption.ResolvedSwaption;
import com.opengamma.strata.product.swaption.Swaption;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;

/** Values derivatives with OpenGamma Strata, in euros, on the same curves as a close. */
final class StrataDerivatives {
  private static final ReferenceData CALENDARS = ReferenceData.standard();

  /** Ballast knows no holidays or fixing lags, so neither does this index. */
  static final IborIndex PLAIN = index(Tenor.TENOR_6M);

  private final LocalDate date;
  private final Curve euro;
  private final double dollar;
  private final ImmutableRatesProvider rates;

  /** {@code dollar} is in euros. */
  StrataDerivatives(
      LocalDate date,
      List<Double> euroRates,
      List<Double> dollarRates,
      double dollar,
      LocalDateDoubleTimeSeries fixings) {
    this.date = date;
    this.euro = curve("EUR", euroRates);
    this.dollar = dollar;
    this.rates =
        ImmutableRatesProvider.builder(date)
            .discountCurve(Currency.EUR, euro)
            .discountCurve(Currency.USD, curve("USD", dollarRates))
            .iborIndexCurve(PLAIN, euro, fixings)
            .iborIndexCurve(index(Tenor.TENOR_3M), euro)
            .iborIndexCurve(IborIndices.EUR_EURIBOR_6M, euro)
            .fxRateProvider(FxRate.of(Currency.USD, Currency.EUR, dollar))
            .build();
  }

  /** A receiver swap if the notional is positive. */
  double swap(double notional, double rate, LocalDate start, LocalDate end) {
    return DiscountingSwapProductPricer.DEFAULT
        .presentValue(plainSwap(notional, rate, start, end).resolve(CALENDARS), Currency.EUR, rates)
        .getAmount();
  }

  /** A receiver swap as it is traded: against Euribor, with TARGET's holidays and a fixing lag. */
  double marketSwap(double notional, double rate, LocalDate start, LocalDate end) {
    Swap swap =
        FixedIborSwapConventions.EUR_FIXED_1Y_EURIBOR_6M
            .toTrade(date, start, end, BuySell.SELL, notional, rate)
            .getProduct();
    return DiscountingSwapProductPricer.DEFAULT
        .presentValue(swap.resolve(CALENDARS), Currency.EUR, rates)
        .getAmount();
  }

  double forward(double eurosBought, double dollarsSold, LocalDate maturity) {
    return DiscountingFxSingleProductPricer.DEFAULT
        .presentValue(exchange(eurosBought, dollarsSold, maturity).resolve(CALENDARS), rates)
        .convertedTo(Currency.EUR, rates)
        .getAmount();
  }

  double fxOption(double eurosBought, double dollarsSold, double volatility, LocalDate expiry) {
    FxVanillaOption option =
        FxVanillaOption.builder()
            .longShort(LongShort.LONG)
            .expiryDate(expiry)
            .expiryTime(LocalTime.MIDNIGHT)
            .expiryZone(ZoneOffset.UTC)
            .underlying(exchange(eurosBought, dollarsSold, expiry))
            .build();
    BlackFxOptionFlatVolatilities volatilities =
        BlackFxOptionFlatVolatilities.of(
            CurrencyPair.of(Currency.EUR, Currency.USD),
            date.atStartOfDay(ZoneOffset.UTC),
            ConstantCurve.of(
                Curves.blackVolatilityByExpiry("flat", DayCounts.ACT_365F), volatility));
    return BlackFxVanillaOptionProductPricer.DEFAULT
            .presentValue(option.resolve(CALENDARS), rates, volatilities)
            .getAmount()
        * dollar;
  }

  /** One option on a share that is quoted in dollars. */
  double dollarOption(
      boolean call,
      double price,
      double strike,
      double volatility,
      double dividendYield,
      LocalDate expiry) {
    double years = DayCounts.ACT_365F.yearFraction(date, expiry);
    double rate = -Math.log(rates.discountFactor(Currency.USD, expiry)) / years;
    return dollar
        * BlackScholesFormulaRepository.price(
            price, strike, years, volatility, rate, rate - dividendYield, call);
  }

  /**
   * The forward price of a euro share. Strata has no equity future, so this takes it from put-call
   * parity.
   */
  double forwardPrice(double price, LocalDate maturity) {
    double years = DayCounts.ACT_365F.yearFraction(date, maturity);
    double discount = rates.discountFactor(Currency.EUR, maturity);
    double rate = -Math.log(discount) / years;
    return price
        + (BlackScholesFormulaRepository.price(price, price, years, 0.2, rate, rate, true)
                - BlackScholesFormulaRepository.price(price, price, years, 0.2, rate, rate, false))
            / discount;
  }

  /** An option that is held, on a receiver swap if the notional is positive. */
  double swaption(
      double notional,
      double rate,
      double volatility,
      boolean lognormal,
      LocalDate expiry,
      LocalDate end) {
    ResolvedSwaption option =
        Swaption.builder()
            .longShort(LongShort.LONG)
            .swaptionSettlement(PhysicalSwaptionSettlement.DEFAULT)
            .expiryDate(AdjustableDate.of(expiry))
            .expiryTime(LocalTime.MIDNIGHT)
            .expiryZone(ZoneOffset.UTC)
            .underlying(plainSwap(notional, rate, expiry, end))
            .build()
            .resolve(CALENDARS);
    ZonedDateTime now = date.atStartOfDay(ZoneOffset.UTC);
    FixedIborSwapConvention convention = FixedIborSwapConventions.EUR_FIXED_1Y_EURIBOR_6M;
    SwaptionVolatilities volatilities =
        lognormal
            ? BlackSwaptionExpiryTenorVolatilities.of(
                convention,
                now,
                ConstantSurface.of(
                    Surfaces.blackVolatilityByExpiryTenor("flat", DayCounts.ACT_365F), volatility))
            : NormalSwaptionExpiryTenorVolatilities.of(
                convention,
                now,
                ConstantSurface.of(
                    Surfaces.normalVolatilityByExpiryTenor("flat", DayCounts.ACT_365F),
                    volatility));
    return VolatilitySwaptionPhysicalProductPricer.DEFAULT
        .presentValue(option, rates, volatilities)
        .getAmount();
  }

  /** The price of a three-month future, as 1 less its rate, which runs on days over 360. */
  double rateFuture(LocalDate maturity) {
    IborFuture future =
        IborFuture.builder()
            .securityId(SecurityId.of("test", "future"))
            .notional(1)
            .index(index(Tenor.TENOR_3M))
            .lastTradeDate(maturity)
            .rounding(Rounding.none())
            .build();
    return DiscountingIborFutureProductPricer.DEFAULT.price(future.resolve(CALENDARS), rates);
  }

  /** The price of a future on one bond with a yearly coupon. */
  double bondFuture(double coupon, LocalDate bondMaturity, LocalDate delivery) {
    LegalEntityId issuer = LegalEntityId.of("test", "state");
    FixedCouponBond bond =
        FixedCouponBond.builder()
            .securityId(SecurityId.of("test", "bond"))
            .currency(Currency.EUR)
            .notional(1)
            .fixedRate(coupon)
            .accrualSchedule(schedule(bondMaturity.minusYears(30), bondMaturity, Frequency.P12M))
            .dayCount(DayCounts.ACT_ACT_ICMA)
            .yieldConvention(FixedCouponBondYieldConvention.DE_BONDS)
            .legalEntityId(issuer)
            .settlementDateOffset(DaysAdjustment.NONE)
            .build();
    BondFuture future =
        BondFuture.builder()
            .securityId(SecurityId.of("test", "future"))
            .deliveryBasket(bond)
            .conversionFactors(0.8)
            .lastTradeDate(delivery)
            .firstNoticeDate(delivery)
            .lastNoticeDate(delivery)
            .rounding(Rounding.none())
            .build();
    DiscountFactors factors = rates.discountFactors(Currency.EUR);
    LegalEntityDiscountingProvider curves =
        ImmutableLegalEntityDiscountingProvider.builder()
            .valuationDate(date)
            .issuerCurveGroups(Map.of(issuer, LegalEntityGroup.of("all")))
            .issuerCurves(Map.of(Pair.of(LegalEntityGroup.of("all"), Currency.EUR), factors))
            .repoCurveGroups(Map.of(issuer, RepoGroup.of("all")))
            .repoCurves(Map.of(Pair.of(RepoGroup.of("all"), Currency.EUR), factors))
            .build();
    return DiscountingBondFutureProductPricer.DEFAULT.price(future.resolve(CALENDARS), curves);
  }

  private static FxSingle exchange(double eurosBought, double dollarsSold, LocalDate day) {
    return FxSingle.of(
        CurrencyAmount.of(Currency.EUR, eurosBought),
        CurrencyAmount.of(Currency.USD, -dollarsSold),
        day);
  }

  private static Swap plainSwap(double notional, double rate, LocalDate start, LocalDate end) {
    return Swap.of(
        leg(
            notional,
            schedule(start, end, Frequency.P12M),
            FixedRateCalculation.of(rate, DayCounts.THIRTY_E_360)),
        leg(-notional, schedule(start, end, Frequency.P6M), IborRateCalculation.of(PLAIN)));
  }

  private static SwapLeg leg(double notional, PeriodicSchedule schedule, RateCalculation rate) {
    return RateCalculationSwapLeg.builder()
        .payReceive(PayReceive.ofSignedAmount(notional))
        .accrualSchedule(schedule)
        .paymentSchedule(
            PaymentSchedule.builder()
                .paymentFrequency(schedule.getFrequency())
                .paymentDateOffset(DaysAdjustment.NONE)
                .build())
        .notionalSchedule(NotionalSchedule.of(Currency.EUR, Math.abs(notional)))
        .calculation(rate)
        .build();
  }

  private static PeriodicSchedule schedule(LocalDate start, LocalDate end, Frequency frequency) {
    return PeriodicSchedule.of(
        start, end, frequency, BusinessDayAdjustment.NONE, StubConvention.SHORT_INITIAL, false);
  }

  private static IborIndex index(Tenor tenor) {
    return ImmutableIborIndex.builder()
        .name("EUR-PLAIN-" + tenor)
        .currency(Currency.EUR)
        .dayCount(DayCounts.ACT_360)
        .fixingCalendar(HolidayCalendarIds.NO_HOLIDAYS)
        .fixingTime(LocalTime.NOON)
        .fixingZone(ZoneOffset.UTC)
        .fixingDateOffset(DaysAdjustment.NONE)
        .effectiveDateOffset(DaysAdjustment.NONE)
        .maturityDateOffset(
            TenorAdjustment.of(tenor, PeriodAdditionConventions.NONE, BusinessDayAdjustment.NONE))
        .build();
  }

  private static Curve curve(String name, List<Double> spots) {
    return InterpolatedNodalCurve.of(
        Curves.discountFactors(name, DayCounts.ACT_365F),
        DoubleArray.of(spots.size() + 1, year -> year),
        DoubleArray.of(
            spots.size() + 1, year -> year == 0 ? 1 : Math.pow(1 + spots.get(year - 1), -year)),
        CurveInterpolators.LOG_LINEAR);
  }
}
