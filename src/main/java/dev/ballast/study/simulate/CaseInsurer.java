package dev.ballast.study.simulate;

import dev.ballast.close.Calculator;
import dev.ballast.close.VaSource;
import dev.ballast.curve.Curve;
import dev.ballast.curve.TermStructure;
import dev.ballast.exhibit.StudyDraft;
import dev.ballast.facts.BondKind;
import dev.ballast.figure.Finding;
import dev.ballast.ids.VaIds;
import dev.ballast.model.Asset;
import dev.ballast.model.AssetClass;
import dev.ballast.model.Case;
import dev.ballast.model.Group;
import dev.ballast.model.Numbers;
import dev.ballast.model.Quote;
import dev.ballast.model.Sector;
import dev.ballast.model.Series;
import dev.ballast.regime.Regimes;
import dev.ballast.study.history.ModelPortfolio;
import dev.ballast.study.rates.MeanReverting;
import dev.ballast.va.ReferenceSpreads;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.Bond;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.PricedDerivative;
import dev.ballast.valuation.Projection;
import dev.ballast.valuation.Valuation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A case as a simulation sees it: the bonds and the cash flows in its reporting currency, on the
 * basic curve of its own regime. Payments are gathered by month.
 */
final class CaseInsurer {
  /**
   * The shift used to measure sensitivities: large compared with a curve's rounding, but small
   * enough for the response to be linear.
   */
  private static final double BUMP = 25 / StudyDraft.BP;

  private final Case subject;
  private final String currency;
  private final CloseContext context;
  private final Valuation valuation;
  private final Curve basic;
  private final Map<Double, Double> riskFree = new TreeMap<>();

  CaseInsurer(Case subject, Calculator calculator) {
    this.subject = subject;
    currency = subject.undertaking().currency();
    Case nothingGiven = subject.toBuilder().given(List.of()).build();
    valuation = calculator.open(nothingGiven, Regimes.of(subject), VaSource.REGIME).valuation();
    context = valuation.context();
    basic = valuation.curves().basic(currency).curve();
  }

  /** The countries in which business with the VA is sold in the reporting currency. */
  List<String> countries() {
    return valuation.liabilities().groupsIn(currency).stream()
        .filter(Group::va)
        .map(Group::country)
        .distinct()
        .toList();
  }

  /** The liquid basic rates, and the case's spreads. */
  Map<String, Map<Double, Double>> curves() {
    Map<String, Map<Double, Double>> curves = new TreeMap<>();
    BiConsumer<String, Map.Entry<Double, Double>> add =
        (factor, point) ->
            curves
                .computeIfAbsent(factor, name -> new TreeMap<>())
                .put(point.getKey(), point.getValue());
    for (int year = 1; year <= structure().liquidRates().length; year++) {
      add.accept(SpreadHistory.BASIC, Map.entry((double) year, basic.rate(year)));
    }
    for (Quote quote : subject.spreads().items()) {
      if (quote.maturity() > 0) {
        // A government's yield is over its own currency's curve.
        Series under =
            subject
                .market()
                .findArea(quote.bond().split("_", -1)[0])
                .orElse(subject.market().area(currency))
                .basic();
        add.accept(
            quote.bond(),
            Map.entry(
                quote.maturity(),
                quote.rate() - (quote.isYield() ? under.at(quote.maturity()) : 0)));
      }
    }
    return curves;
  }

  SimulatedInsurer payments(SpreadHistory history, FactorFits fits, StudyDraft draft) {
    MeanReverting rate = fits.factor(fits.market(SpreadHistory.BASIC));
    Map<Integer, Map<Double, Double>> bonds = bonds(history, fits, draft);
    Map<String, Map<Double, Double>> liabilities = new TreeMap<>();
    double rest =
        context.ownAssets().sum(context::value)
            - bonds.values().stream().mapToDouble(SimulatedInsurer::total).sum();
    double otherAssets = rest;
    Basis withoutVa = Basis.withoutVa(valuation);
    for (Group group : valuation.liabilities().groups()) {
      rest -= withoutVa.guaranteed(group).value() + withoutVa.discretionary(group).value();
      if (group.currency().equals(currency)) {
        if (valuation.liabilities().model().covers(group)) {
          draft.report(
              Finding.warning(
                  "model-values-held",
                  group.name()
                      + " starts at the value from the undertaking's model, but moves as its fixed"
                      + " base cash flows do."));
        }
        Projection flows = valuation.liabilities().base(group).projection();
        double[] times = flows.times();
        double[] net = flows.net();
        for (int i = 0; i < times.length; i++) {
          double value = net[i] * basic.discount(times[i]);
          if (group.va()) {
            liabilities
                .computeIfAbsent(group.country(), country -> new TreeMap<>())
                .merge(month(times[i]), value, Double::sum);
          } else {
            riskFree.merge(month(times[i]), -value, Double::sum);
          }
          rest += value;
        }
      }
    }
    double derivatives = addDerivatives();
    draft.fact("Insurer", subject.undertaking().name() + ", in " + currency);
    draft.report(
        Finding.note(
            "partly-simulated",
            "Only the bonds, loans and cash flows in %s are simulated. Other investments of %s and other best estimates of %s carry no risk and no VA. Derivatives with terms respond to interest rates in a straight line, and to nothing else. Unit-linked funds, other derivatives, reinsurance, transitionals, the matching adjustment, the risk margin, tax, given figures and the BRA are left out, and discretionary benefits are fixed."
                .formatted(
                    currency,
                    Numbers.grouped(otherAssets, 0),
                    Numbers.grouped(otherAssets - rest, 0))));
    return new SimulatedInsurer(
        bonds,
        liabilities,
        riskFree,
        rest + derivatives,
        rateLoading(rate),
        loading(basic, structure().withVa(2 * BUMP), StrictMath.log1p(2 * BUMP)));
  }

  /**
   * Adds payments that stand for the interest rate risk of the derivatives with terms, and returns
   * the rest of their value.
   */
  private double addDerivatives() {
    double rest = 0;
    for (PricedDerivative each : valuation.derivatives().priced()) {
      rest += each.derivative().marketValue();
      for (Map.Entry<Integer, Double> payment : each.keyRates(currency).entrySet()) {
        riskFree.merge((double) payment.getKey(), payment.getValue(), Double::sum);
        rest -= payment.getValue();
      }
    }
    return rest;
  }

  /** A corporate class. The sector or the step is empty if it is unknown. */
  private record Segment(String sector, String step) {}

  private Map<Integer, Map<Double, Double>> bonds(
      SpreadHistory history, FactorFits fits, StudyDraft draft) {
    Map<String, Map<Double, Double>> byFactor = new TreeMap<>();
    Map<Segment, Map<Double, Double>> corporates = new LinkedHashMap<>();
    for (Bond bond : valuation.bonds().in(currency).items()) {
      Asset asset = bond.asset();
      add(
          bond,
          asset.assetClass() == AssetClass.GOVERNMENT
              ? byFactor.computeIfAbsent(
                  history.factor(BondKind.CENTRAL_GOVERNMENT, asset.country(), true),
                  name -> new TreeMap<>())
              : corporates.computeIfAbsent(segment(asset), segment -> new TreeMap<>()));
    }
    double unclassed = 0;
    for (Map.Entry<Segment, Map<Double, Double>> held : corporates.entrySet()) {
      Segment segment = held.getKey();
      boolean known = !segment.sector().isEmpty() && !segment.step().isEmpty();
      unclassed += known ? 0 : SimulatedInsurer.total(held.getValue());
      Map<String, Double> classes =
          known
              ? Map.of(segment.sector() + segment.step(), 1.0)
              : history.corporateMix(segment.sector(), segment.step());
      classes.forEach(
          (name, share) -> {
            Map<Double, Double> values =
                byFactor.computeIfAbsent(
                    history.factor(BondKind.CORPORATE, name, true), key -> new TreeMap<>());
            held.getValue()
                .forEach((time, value) -> values.merge(time, share * value, Double::sum));
          });
    }
    if (unclassed > 0) {
      draft.report(
          Finding.note(
              "bonds-unclassed",
              "Bonds and loans of "
                  + Numbers.grouped(unclassed, 0)
                  + " lack a sector or a rating. They move as the reference portfolio's corporate"
                  + " bonds that match what is known of them."));
    }
    Map<Integer, Map<Double, Double>> bonds = new TreeMap<>();
    byFactor.forEach((name, values) -> bonds.put(fits.market(name), values));
    return bonds;
  }

  private Segment segment(Asset asset) {
    return new Segment(
        asset.sector() == null ? "" : asset.sector() == Sector.FINANCIAL ? "Finan_" : "Nonfinan_",
        context.step(asset.quality()).map(step -> Integer.toString(step.fact().step())).orElse(""));
  }

  private void add(Bond bond, Map<Double, Double> values) {
    boolean floating = bond.floats();
    bond.payments()
        .forEach(
            basic,
            (time, amount) -> {
              double value = amount * StrictMath.pow(1 + basic.spot(time) + bond.spread(), -time);
              values.merge(month(time), value, Double::sum);
              if (floating) {
                // A floating-rate note has a fixed bond's spread risk, but the interest rate risk
                // of cash.
                riskFree.merge(month(time), -value, Double::sum);
                riskFree.merge(0.0, value, Double::sum);
              }
            });
  }

  private static double month(double time) {
    return Math.rint(12 * time) / 12;
  }

  /**
   * The sensitivity of log prices to the short rate, by term. The factor moves the liquid rates,
   * and the regime's extrapolation carries that to longer terms.
   */
  private DoubleUnaryOperator rateLoading(MeanReverting rate) {
    double[] liquid = structure().liquidRates();
    double move = BUMP * liquid.length / rate.loading(liquid.length);
    DoubleFunction<Curve> moved =
        size ->
            structure()
                .extrapolate(
                    IntStream.rangeClosed(1, liquid.length)
                        .mapToDouble(
                            year ->
                                StrictMath.expm1(
                                    StrictMath.log1p(liquid[year - 1])
                                        + size * rate.loading(year) / year))
                        .toArray(),
                    0,
                    0);
    DoubleUnaryOperator beyond = loading(moved.apply(-move), moved.apply(move), 2 * move);
    return years -> years <= liquid.length ? rate.loading(years) : beyond.applyAsDouble(years);
  }

  private static DoubleUnaryOperator loading(Curve from, Curve to, double move) {
    return years -> StrictMath.log(from.discount(years) / to.discount(years)) / move;
  }

  private TermStructure structure() {
    return valuation.curves().structure(currency);
  }

  /**
   * The case's bonds as a portfolio of model bonds, each government at its own spread. Refuses if
   * the case cannot price them.
   */
  ModelPortfolio ownPortfolio() {
    new ReferenceSpreads(context).ofOwnByIssuer(currency, valuation.bonds().in(currency));
    return ModelPortfolio.priced(currency, VaIds.PORTFOLIO.of("own-bonds", currency), context);
  }
}
