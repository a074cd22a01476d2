package dev.ballast.study.simulate;

import dev.ballast.study.history.Reconstruction.AreaVa;
import dev.ballast.study.history.VaRules;
import dev.ballast.study.rates.MeanReverting;
import java.util.Optional;

/**
 * How one regime turns the factors into the VA of business sold in one country. The weights and the
 * application ratio stay as they are today.
 *
 * @param country empty if no country part can apply
 */
record RegimeVa(
    VaRules rules, String place, double ratio, Driver currency, Optional<Driver> country) {
  /**
   * The usual range of a spread, in standard deviations. Beyond it the rules are asked path by
   * path.
   */
  private static final double USUAL = 6;

  /** A reference portfolio today, and the index of the factor for its unscaled spread. */
  record Driver(AreaVa today, int factor) {
    double scale() {
      return today.corrected().scale();
    }

    double mean(FactorModel model, double years) {
      return model.factor(factor).mean(years);
    }

    /** The range of the scaled spread, from today to a horizon. */
    Range range(FactorModel model, double years) {
      MeanReverting own = model.factor(factor);
      double reach = USUAL * Math.sqrt(own.variance(years));
      return Range.of(
          scale() * (Math.min(own.start(), own.mean(years)) - reach),
          scale() * (Math.max(own.start(), own.mean(years)) + reach));
    }
  }

  String regime() {
    return rules.regime().id();
  }

  /**
   * The driver of the rules' second input: the country's, or else the currency's, which the rules
   * then ignore.
   */
  Driver second() {
    return country.orElse(currency);
  }

  /** Asks the rules themselves for the VA and its country part. */
  double[] ask(double currencyRcs, double countryRcs) {
    VaRules.Adjustment answer =
        country.isPresent()
            ? rules.va(country.get().today().portfolio(), ratio, currencyRcs, countryRcs)
            : rules.va(currency.today().area(), ratio, currencyRcs);
    return new double[] {answer.va(), answer.countryPart()};
  }

  double today(FactorModel model) {
    return ask(
        currency.scale() * currency.mean(model, 0), second().scale() * second().mean(model, 0))[0];
  }

  RuleSchedule schedule(FactorModel model, double years) {
    return RuleSchedule.of(this::ask, currency.range(model, years), second().range(model, years));
  }

  /** A range that covers the VA on nearly every path, and a VA of zero. */
  Range range(FactorModel model, double years) {
    Range across = currency.range(model, years);
    Range up = second().range(model, years);
    double[] vas = new double[5];
    for (int corner = 0; corner < 4; corner++) {
      vas[corner] =
          ask(
              across.from() + corner % 2 * across.width(),
              up.from() + (corner < 2 ? 0 : up.width()))[0];
    }
    return Range.of(vas);
  }
}
