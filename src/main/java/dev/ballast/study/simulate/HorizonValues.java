package dev.ballast.study.simulate;

import static java.util.Objects.requireNonNull;

import dev.ballast.study.rates.MeanReverting;
import dev.ballast.study.rates.PriceModel;
import dev.ballast.study.simulate.PaymentValues.Term;
import dev.ballast.study.simulate.SimulationSetup.Ageing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An insurer's assets and liabilities at one horizon, as functions of how far the factors are from
 * their means. In a run-off, what falls due before then is carried there at today's forward rates.
 */
final class HorizonValues {
  /**
   * The usual range of a factor, in standard deviations. The few paths beyond it are valued payment
   * by payment.
   */
  private static final double USUAL = 5;

  private final SimulatedInsurer insurer;
  private final FactorModel model;
  private final double years;
  private final Ageing ageing;
  private final Map<Integer, PaymentValues> bonds = new TreeMap<>();
  private final PaymentValues rest;

  /**
   * {@code reach} is the horizon, in years, whose spread moves the values must cover. Factor 0 is
   * the short rate.
   */
  HorizonValues(
      SimulatedInsurer insurer, FactorModel model, double years, Ageing ageing, double reach) {
    this.insurer = insurer;
    this.model = model;
    this.years = years;
    this.ageing = ageing;
    insurer
        .bonds()
        .forEach(
            (index, payments) -> {
              MeanReverting spread = model.factor(index);
              List<Term> terms = new ArrayList<>();
              payments.forEach(
                  (time, value) -> {
                    double loading = spread.loading(left(time));
                    terms.add(
                        term(
                            time, value * growth(spread, loading, Math.min(time, years)), loading));
                  });
              bonds.put(
                  index,
                  new PaymentValues(
                      terms,
                      false,
                      model.range(0, years, USUAL),
                      model.range(index, reach, USUAL)));
            });
    List<Term> others = new ArrayList<>(List.of(term(0, insurer.rest(), 0)));
    insurer.riskFree().forEach((time, value) -> others.add(term(time, value, 0)));
    rest = new PaymentValues(others, false, model.range(0, years, USUAL), Range.of(0, 0));
  }

  /**
   * The liabilities sold in a country, as a function of the rate's deviation and of the VA, which
   * should mostly lie in this range.
   */
  PaymentValues liabilities(String country, Range va) {
    List<Term> terms = new ArrayList<>();
    requireNonNull(insurer.liabilities().get(country))
        .forEach(
            (time, value) ->
                terms.add(term(time, value, insurer.vaLoading().applyAsDouble(left(time)))));
    return new PaymentValues(terms, true, model.range(0, years, USUAL), va);
  }

  /** The value on each path of everything except the liabilities that take the VA. */
  double[] assets(double[] rate, double[][] deviations) {
    double[] values = new double[rate.length];
    rest.addTo(values, 1, rate, new double[rate.length]);
    bonds.forEach((index, payments) -> payments.addTo(values, 1, rate, deviations[index]));
    return values;
  }

  private double left(double time) {
    return ageing == Ageing.CONSTANT ? time : Math.max(time - years, 0);
  }

  private Term term(double time, double value, double secondLoading) {
    double loading = insurer.rateLoading().applyAsDouble(left(time));
    return new Term(value * growth(model.factor(0), loading, years), loading, secondLoading);
  }

  /**
   * The multiple by which a payment's value changes if a factor follows its mean. In a run-off that
   * is the model's price at the horizon divided by its price today, written so as to hold for any
   * loading.
   */
  private double growth(MeanReverting factor, double loading, double held) {
    if (ageing == Ageing.CONSTANT) {
      return StrictMath.exp(-loading * (factor.mean(years) - factor.start()));
    }
    double exposure = factor.volatility() * factor.loading(held);
    return StrictMath.exp(
        -PriceModel.VASICEK.logPrice(factor, held)
            - loading * (loading * factor.variance(held) + exposure * exposure) / 2);
  }
}
