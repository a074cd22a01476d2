package dev.ballast.capital;

import dev.ballast.capital.charge.Aggregator;
import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.capital.charge.Parts;
import dev.ballast.capital.scr.BusinessSide;
import dev.ballast.capital.scr.Modules;
import dev.ballast.capital.scr.RiskModule;
import dev.ballast.capital.underwriting.Book;
import dev.ballast.capital.underwriting.HealthRisk;
import dev.ballast.capital.underwriting.LapseRisk;
import dev.ballast.capital.underwriting.LifeRisk;
import dev.ballast.capital.underwriting.LineRisk;
import dev.ballast.capital.underwriting.NonLifeRisk;
import dev.ballast.capital.underwriting.PremiumReserveRisk;
import dev.ballast.capital.underwriting.Segments;
import dev.ballast.capital.underwriting.SimilarToLifeRisk;
import dev.ballast.facts.Aggregation;
import dev.ballast.facts.Correlations;
import dev.ballast.facts.LineRunOff;
import dev.ballast.facts.SubModule;
import dev.ballast.facts.YearlyCharges;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Grounds;
import dev.ballast.ids.ScrIds;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The underwriting charges of a reference undertaking in each future year. Where the user gives a
 * charge, it runs off as a whole.
 */
final class ProjectedCharges {
  private final Basis basis;
  private final CloseContext context;
  private final Modules modules;
  private final Drivers drivers;
  private final Book book;

  /** {@code basis} must be the one without VA. */
  ProjectedCharges(Basis basis, Modules modules, Drivers drivers) {
    this.basis = basis;
    this.context = basis.context();
    this.modules = modules;
    this.drivers = drivers;
    this.book = Book.of(basis);
  }

  Years life(GrossOrNet side) {
    Figure whole = modules.charge(RiskModule.LIFE, side);
    if (whole.value() == 0 || isGivenOnEitherSide(ScrIds.LIFE)) {
      return drivers.scale(
          whole, "life", name -> drivers.outgo(name, line -> line.kind() == Line.Kind.LIFE));
    }
    return byRisk(
        Aggregator.correlations(context, Aggregation.Level.LIFE, question -> {}),
        "life.",
        Line.Kind.LIFE,
        LifeRisk.of(basis).parts(side));
  }

  Years nonLife(GrossOrNet side) {
    Figure whole = modules.charge(RiskModule.NON_LIFE, side);
    if (!modules.calculates(RiskModule.NON_LIFE) || isGivenOnEitherSide(ScrIds.NON_LIFE)) {
      return drivers.scale(whole, "non-life", name -> drivers.outgo(name, Segments.NON_LIFE::has));
    }
    Map<String, Years> parts = withLapse(Segments.NON_LIFE);
    parts.put(
        "catastrophe",
        drivers.scale(
            new NonLifeRisk(book).catastrophe(),
            "non-life.catastrophe",
            name -> drivers.inForce(name, lines(Segments.NON_LIFE), false)));
    return Years.aggregate(Aggregator.correlations(context, SubModule.Kind.NON_LIFE), parts);
  }

  /**
   * The health charge of one side, or of both. {@code today} is that charge at the reference date.
   */
  Years health(BusinessSide activity, GrossOrNet side, Supplier<Figure> today) {
    if (!modules.calculates(RiskModule.HEALTH) || isGivenOnEitherSide(ScrIds.HEALTH)) {
      return drivers.scale(
          today.get(),
          "health",
          name ->
              drivers.outgo(
                  name,
                  line -> RiskModule.covering(line) == RiskModule.HEALTH && activity.covers(line)));
    }
    Map<String, Years> parts = new LinkedHashMap<>();
    for (HealthRisk.Part part : ReferenceUndertaking.healthParts(activity)) {
      Figure charge = new HealthRisk(book).charge(part, side);
      parts.put(
          Names.of(part),
          switch (part) {
            case SLT ->
                charge.value() == 0 || isGivenOnEitherSide(UnderwritingIds.SLT)
                    ? drivers.scale(
                        charge, "health.slt", name -> drivers.outgo(name, Line.HEALTH_LIFE::equals))
                    : byRisk(
                        Aggregator.correlations(context, SubModule.Kind.SLT),
                        "health.slt.",
                        Line.Kind.HEALTH_LIFE,
                        new SimilarToLifeRisk(book).parts(side));
            case NSLT ->
                charge.isGiven()
                    ? drivers.scale(
                        charge, "health.nslt", name -> drivers.outgo(name, Segments.HEALTH::has))
                    : Years.aggregate(
                        Aggregator.correlations(context, SubModule.Kind.NSLT),
                        withLapse(Segments.HEALTH));
            case CATASTROPHE ->
                drivers.scale(
                    charge,
                    "health.catastrophe",
                    name -> drivers.inForce(name, lines(Segments.HEALTH), true));
          });
    }
    return Years.aggregate(Aggregator.correlations(context, SubModule.Kind.HEALTH), parts);
  }

  /** The lines whose volumes the case describes. */
  List<LineRisk> lines(Segments segments) {
    return new PremiumReserveRisk(book, segments).lines();
  }

  private Years byRisk(
      Decided<Correlations> matrix, String prefix, Line.Kind kind, Map<String, Figure> charges) {
    return Years.aggregate(
        matrix,
        Parts.of(
            charges.entrySet(),
            Map.Entry::getKey,
            risk ->
                drivers.scale(
                    risk.getValue(),
                    prefix + risk.getKey(),
                    name -> drivers.ofRisk(name, risk.getKey(), kind))));
  }

  private Map<String, Years> withLapse(Segments segments) {
    Map<String, Years> parts = new LinkedHashMap<>();
    parts.put("premium-reserve", premiumAndReserve(segments));
    parts.put(
        "lapse",
        drivers.scale(
            LapseRisk.charge(book, segments),
            segments.key() + ".lapse",
            name -> drivers.inForce(name, lines(segments), false)));
    return parts;
  }

  /**
   * This is calculated again for each year, with no new business, and with today's sigmas and
   * diversification.
   */
  private Years premiumAndReserve(Segments segments) {
    PremiumReserveRisk risk = new PremiumReserveRisk(book, segments);
    if (!risk.restsOnVolumes()) {
      return drivers.scale(
          risk.charge(),
          segments.key() + ".premium-reserve",
          name -> drivers.outgo(name, segments::has));
    }
    Map<String, Years> lines = Parts.of(risk.lines(), line -> Names.of(line.line()), this::alone);
    return Years.aggregate(Aggregator.correlations(context, segments.correlations()), lines);
  }

  private Years alone(LineRisk line) {
    List<Years> volumes =
        Problems.mapAll(
            List.<Function<LineRisk, Years>>of(drivers::premiums, drivers::reserves),
            driver -> driver.apply(line));
    Figure factor = line.geographicalFactor();
    Figure premiumSigma = line.premiumSigma();
    Figure reserveSigma = line.reserveSigma();
    Optional<Figure> cover = line.coverFactor();
    Decided<YearlyCharges> charges =
        context
            .rules()
            .ask(
                Topic.PREMIUM_RESERVE,
                "the run-off of " + Names.of(line.line()),
                question ->
                    question.fact(
                        new LineRunOff(
                            volumes.get(0).values(),
                            volumes.get(1).values(),
                            factor.value(),
                            premiumSigma.value(),
                            reserveSigma.value() * cover.map(Figure::value).orElse(1.0)),
                        Years.sum(volumes)
                            .grounds()
                            .and(Grounds.of(factor, premiumSigma, reserveSigma))
                            .and(Grounds.of(cover.stream().toList()))))
            .one(YearlyCharges.class);
    return new Years(charges.fact().charges(), charges.grounds());
  }

  private boolean isGivenOnEitherSide(FigureKind kind) {
    return Stream.of(GrossOrNet.values()).anyMatch(side -> basis.isGiven(kind, side.key()));
  }
}
