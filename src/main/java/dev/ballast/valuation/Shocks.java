package dev.ballast.valuation;

import dev.ballast.curve.Curve;
import dev.ballast.facts.Direction;
import dev.ballast.facts.Maturity;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.RateFloor;
import dev.ballast.facts.RateShock;
import dev.ballast.facts.ShockMethod;
import dev.ballast.facts.ShockedRate;
import dev.ballast.facts.SpotRate;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Memo;
import dev.ballast.model.Names;
import dev.ballast.model.Series;
import dev.ballast.regime.Answer;
import dev.ballast.regime.Decided;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The curves after a regime's interest rate shocks. The VA itself is never shocked. */
public final class Shocks {
  private final Inputs inputs;
  private final Curves curves;
  private final Memo<String, Shock> shocks = new Memo<>();

  /**
   * What the rules make of one currency's rates in one direction.
   *
   * @param rates the shocked liquid rates if they are to be extrapolated, else all shocked rates
   */
  private record Shock(
      boolean extrapolated,
      Series rates,
      double ufrShift,
      Map<Integer, Decided<RateFloor>> floors,
      Grounds grounds) {}

  public Shocks(Inputs inputs, Curves curves) {
    this.inputs = inputs;
    this.curves = curves;
  }

  public CurveFigure basic(String currency, Direction direction) {
    Shock shock = shock(currency, direction);
    CurveFigure basic = curves.basic(currency);
    return curves.curve(
        curves.id(currency + "." + Names.of(direction)),
        () -> apply(shock, currency, basic.curve(), 0),
        shock.extrapolated()
            ? "the shocked liquid rates, extrapolated again to the shifted UFR"
            : "the basic curve, shocked at each maturity",
        Grounds.of(basic.figure()).and(shock.grounds()));
  }

  public CurveFigure withVa(String currency, String country, Figure va, Direction direction) {
    Shock shock = shock(currency, direction);
    CurveFigure withVa = curves.withVa(currency, country, va);
    return curves.curve(
        withVa.figure().id() + "." + Names.of(direction),
        () -> apply(shock, currency, withVa.curve(), va.value()),
        shock.extrapolated()
            ? "the shocked liquid rates with the VA on them, extrapolated again"
            : "the shocked curve + the curve with VA - the basic curve",
        Grounds.of(
            basic(currency, direction).figure(), shock.extrapolated() ? va : withVa.figure()));
  }

  private Curve apply(Shock shock, String currency, Curve unshocked, double va) {
    Curve basic = curves.basic(currency).curve();
    Curve shocked =
        shock.extrapolated()
            ? curves.structure(currency).extrapolate(shock.rates().values(), shock.ufrShift(), va)
            : Curve.of(year -> shock.rates().at(year) + (unshocked.rate(year) - basic.rate(year)));
    return shocked.atLeast(
        year ->
            Optional.ofNullable(shock.floors().get(year))
                .map(floor -> floor.fact().rate())
                .orElse(Double.NEGATIVE_INFINITY));
  }

  private Shock shock(String currency, Direction direction) {
    String subject = curves.id(currency + "." + Names.of(direction));
    return shocks.get(subject, () -> decide(subject, currency, new RateShock(direction)));
  }

  private Shock decide(String subject, String currency, RateShock request) {
    Answer how = inputs.rules().ask(subject, question -> question.fact(request));
    Decided<ShockMethod> method = how.one(ShockMethod.class);
    boolean extrapolated = method.fact().extrapolated();
    double[] rates =
        extrapolated
            ? curves.structure(currency).liquidRates()
            : curves.basic(currency).curve().rates();
    Answer answer =
        inputs
            .rules()
            .ask(
                subject,
                question -> {
                  question.fact(request);
                  IntStream.range(0, rates.length)
                      .forEach(i -> question.fact(new SpotRate(i + 1, rates[i])));
                  IntStream.rangeClosed(1, Curve.YEARS)
                      .forEach(year -> question.fact(new Maturity(year)));
                });
    List<Decided<ShockedRate>> shocked =
        answer.yearly(ShockedRate.class, ShockedRate::maturity, 1, rates.length);
    Map<Integer, Decided<RateFloor>> floors = answer.byKey(RateFloor.class, RateFloor::maturity);
    List<Figure> shift = extrapolated ? List.of(how.step(Quantity.UFR_SHIFT)) : List.of();
    return new Shock(
        extrapolated,
        Series.yearly(shocked.stream().mapToDouble(rate -> rate.fact().rate()).toArray(), subject),
        shift.stream().mapToDouble(Figure::value).sum(),
        floors,
        Grounds.all(
            List.of(
                method.grounds(),
                Decided.groundsOf(shocked),
                Decided.groundsOf(floors.values()),
                Grounds.of(shift))));
  }
}
