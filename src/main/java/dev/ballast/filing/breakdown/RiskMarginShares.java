package dev.ballast.filing.breakdown;

import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.capital.scr.BusinessSide;
import dev.ballast.capital.scr.RiskModule;
import dev.ballast.capital.underwriting.LifeRisk;
import dev.ballast.capital.underwriting.Segments;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Unit;
import dev.ballast.ids.PositionIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.ids.TemplateIds;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.valuation.Basis;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Each line's share of the risk margin, in proportion to its own underwriting charge. A composite's
 * lines share the margin of their own side.
 */
final class RiskMarginShares {
  private static final FigureId MARGIN = PositionIds.RISK_MARGIN.of();

  private final Breakdown breakdown;
  private final Basis withoutVa;
  private final List<Line> all;

  RiskMarginShares(Breakdown breakdown) {
    this.breakdown = breakdown;
    this.withoutVa = Basis.withoutVa(breakdown.basis().valuation());
    this.all =
        withoutVa.liabilities().stated().stream().map(Group::line).distinct().sorted().toList();
  }

  Figure of(Line line) {
    return breakdown.figure(TemplateIds.RISK_MARGIN_SHARE.of(Names.of(line)), () -> share(line));
  }

  private Derivation share(Line line) {
    BusinessSide activity = BusinessSide.of(line);
    Optional<Figure> side = breakdown.figures().known(PositionIds.RISK_MARGIN.of(activity.key()));
    boolean apart =
        Stream.of(BusinessSide.LIFE, BusinessSide.NON_LIFE)
            .allMatch(each -> breakdown.has(PositionIds.RISK_MARGIN.of(each.key())));
    if (side.isEmpty() || !apart || breakdown.need(MARGIN).value() == 0) {
      return share(line, all);
    }
    Figure whole = breakdown.need(MARGIN);
    Derivation within = share(line, all.stream().filter(activity::covers).toList());
    return Derivation.of(
            within.value() * side.get().value() / whole.value(),
            Unit.RATE,
            "its side's share of the risk margin x, within that side, " + within.formula())
        .from(side.get(), whole)
        .on(within.grounds());
  }

  private Derivation share(Line line, List<Line> lines) {
    if (lines.size() == 1) {
      return Derivation.of(1, Unit.RATE, "the only line of business")
          .citing(withoutVa.context().subject().groups().citation());
    }
    boolean charged =
        lines.stream().allMatch(each -> breakdown.figures().known(module(each)).isPresent())
            && lines.stream().anyMatch(each -> charge(each).value() > 0);
    return (charged
            ? part(
                "its underwriting charge / the sum of those of all lines",
                line,
                lines,
                this::charge)
            : part(
                "its share of the best estimates, each without its sign, as there is no"
                    + " underwriting charge to go by",
                line,
                lines,
                this::bestEstimate))
        .citing("Delegated Regulation 2015/35 Art 37(3)");
  }

  private Figure charge(Line line) {
    Figure module = breakdown.need(module(line));
    List<Line> covered = all.stream().filter(each -> each.module().equals(line.module())).toList();
    Function<GrossOrNet, FigureId> ids =
        side -> withoutVa.id(TemplateIds.SEGMENT_UNDERWRITING, Names.of(line), side.key());
    if (covered.size() > 1
        && line.kind() == Line.Kind.LIFE
        && !breakdown.restsOnGiven(module, id -> id.kind().isWithin(ScrIds.LIFE))) {
      return new LifeRisk(withoutVa, ids, group -> group.line() == line, cession -> true)
          .charge(GrossOrNet.GROSS);
    }
    return breakdown.figure(
        ids.apply(GrossOrNet.GROSS),
        () -> {
          if (covered.size() == 1) {
            return Derivation.sum(
                "the module's charge, as it covers no other line", List.of(module));
          }
          if (covered.stream().allMatch(each -> standAlone(each).isPresent())
              && covered.stream().anyMatch(each -> standAlone(each).orElseThrow().value() > 0)) {
            List<Derivation> all =
                covered.stream().map(each -> standAlone(each).orElseThrow()).toList();
            return Derivation.of(
                    module.value()
                        * standAlone(line).orElseThrow().value()
                        / all.stream().mapToDouble(Derivation::value).sum(),
                    Unit.AMOUNT,
                    "the module's charge x this line's share of the lines' stand-alone charges, for"
                        + " premium and reserve risk or for risk similar to life")
                .from(module)
                .on(Grounds.all(all.stream().map(Derivation::grounds).toList()));
          }
          Derivation share = part("", line, covered, this::bestEstimate);
          return Derivation.of(
                  module.value() * share.value(),
                  Unit.AMOUNT,
                  "the given charge x this line's share of the module's best estimates, each"
                      + " without its sign")
              .from(module)
              .on(share.grounds());
        });
  }

  /**
   * A non-life or health line's own charge, if the close has calculated it. The lines' premium and
   * reserve charges are scaled to add up to that of them all.
   */
  private Optional<Derivation> standAlone(Line line) {
    if (!line.isNonLife()) {
      return line != Line.HEALTH_LIFE
          ? Optional.empty()
          : breakdown
              .figures()
              .known(withoutVa.id(UnderwritingIds.SLT))
              .map(charge -> Derivation.sum("", List.of(charge)));
    }
    Segments segments = Segments.of(line);
    Function<Line, List<Figure>> sigmaAndVolume =
        each ->
            Stream.of(UnderwritingIds.LINE_SIGMA, UnderwritingIds.LINE_VOLUME)
                .flatMap(
                    kind ->
                        breakdown
                            .figures()
                            .known(withoutVa.id(kind, segments.key(), Names.of(each)))
                            .stream())
                .toList();
    ToDoubleFunction<Line> deviation =
        each ->
            sigmaAndVolume.apply(each).stream()
                .mapToDouble(Figure::value)
                .reduce((sigma, volume) -> sigma * volume)
                .orElse(0);
    double total = all.stream().filter(segments::has).mapToDouble(deviation).sum();
    return breakdown
        .figures()
        .known(withoutVa.id(UnderwritingIds.PREMIUM_RESERVE, segments.key()))
        .filter(charge -> sigmaAndVolume.apply(line).size() == 2)
        .map(
            charge ->
                Derivation.of(
                        total == 0 ? 0 : charge.value() * deviation.applyAsDouble(line) / total,
                        Unit.AMOUNT,
                        "")
                    .from(charge)
                    .from(sigmaAndVolume.apply(line)));
  }

  private FigureId module(Line line) {
    return withoutVa.id(RiskModule.covering(line).kind());
  }

  private Figure bestEstimate(Line line) {
    return breakdown.own(TemplateIds.SEGMENT_BEST_ESTIMATE, Names.of(line));
  }

  private static Derivation part(
      String formula, Line line, List<Line> lines, Function<Line, Figure> weight) {
    List<Figure> weights = lines.stream().map(weight).toList();
    double total = weights.stream().mapToDouble(figure -> Math.abs(figure.value())).sum();
    return Derivation.of(Math.abs(weight.apply(line).value()) / total, Unit.RATE, formula)
        .from(weights);
  }
}
