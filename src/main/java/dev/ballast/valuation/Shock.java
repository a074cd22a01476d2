package dev.ballast.valuation;

import dev.ballast.curve.Curve;
import dev.ballast.curve.TermStructure;
import dev.ballast.facts.Direction;
import dev.ballast.facts.Maturity;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.RateFloor;
import dev.ballast.facts.RateShock;
import dev.ballast.facts.ShockMethod;
import dev.ballast.facts.ShockedRate;
import dev.ballast.facts.SpotRate;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Grounds;
import dev.ballast.model.Series;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Answer;
import dev.ballast.regime.engine.Decided;
import dev.ballast.regime.engine.Decisions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An interest rate shock to one term structure in one direction, as the rules set it. The VA itself
 * is never shocked.
 *
 * @param rates the shocked liquid rates if they are to be extrapolated, else all shocked rates
 */
record Shock(
    TermStructure structure,
    boolean extrapolated,
    Series rates,
    double ufrShift,
    Map<Integer, Decided<RateFloor>> floors,
    Grounds grounds) {

  static Shock decide(
      Decisions rules, FigureId subject, Direction direction, TermStructure structure) {
    RateShock request = new RateShock(direction);
    Answer how = rules.ask(Topic.RATE_SHOCKS, subject, question -> question.fact(request));
    Decided<ShockMethod> method = how.one(ShockMethod.class);
    boolean extrapolated = method.fact().extrapolated();
    double[] rates = extrapolated ? structure.liquidRates() : structure.basic().rates();
    Answer answer =
        rules.ask(
            Topic.RATE_SHOCKS,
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
        structure,
        extrapolated,
        Series.yearly(
            shocked.stream().mapToDouble(rate -> rate.fact().rate()).toArray(), subject.toString()),
        shift.stream().mapToDouble(Figure::value).sum(),
        floors,
        Grounds.all(
            List.of(
                method.grounds(),
                Decided.groundsOf(shocked),
                Decided.groundsOf(floors.values()),
                Grounds.of(shift))));
  }

  /** Shocks one of the structure's curves, which includes the given VA. */
  Curve apply(Curve unshocked, double va) {
    Curve shocked =
        extrapolated
            ? structure.extrapolate(rates.values(), ufrShift, va)
            : pointByPoint(unshocked);
    return shocked.atLeast(
        year ->
            Optional.ofNullable(floors.get(year))
                .map(floor -> floor.fact().rate())
                .orElse(Double.NEGATIVE_INFINITY));
  }

  private Curve pointByPoint(Curve unshocked) {
    Curve basic = structure.basic();
    return Curve.of(year -> rates.at(year) + (unshocked.rate(year) - basic.rate(year)));
  }
}
