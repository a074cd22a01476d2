package dev.ballast.capital;

import dev.ballast.capital.charge.Aggregator;
import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.capital.charge.Parts;
import dev.ballast.capital.scr.AssetRisks;
import dev.ballast.capital.scr.BusinessSide;
import dev.ballast.capital.scr.Modules;
import dev.ballast.capital.scr.RiskModule;
import dev.ballast.capital.underwriting.Segments;
import dev.ballast.facts.Aggregation;
import dev.ballast.facts.Correlations;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.ReferenceScrParts;
import dev.ballast.facts.Value;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Scope;
import dev.ballast.figure.Unit;
import dev.ballast.ids.PositionIds;
import dev.ballast.ids.ScrIds;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.regime.engine.Question;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The SCR of a reference undertaking in each future year, with each risk projected on its own
 * driver.
 */
final class ProjectedScr {
  private final CloseContext context;
  private final Scope scope;
  private final String name;
  private final List<BusinessSide> sides;
  private final ReferenceUndertaking today;
  private final Drivers drivers;
  private final ProjectedCharges charges;

  /**
   * {@code basis} must be the one without VA.
   *
   * @param sides the business that it takes over. It is named after the first
   * @param alone whether there is no other reference undertaking
   */
  ProjectedScr(
      Basis basis, AssetRisks assets, Drivers drivers, List<BusinessSide> sides, boolean alone) {
    this.context = basis.context();
    this.scope = basis.valuation().scope();
    this.name = sides.get(0).key();
    this.sides = sides;
    this.today =
        new ReferenceUndertaking(
            basis,
            assets,
            alone ? BusinessSide.WHOLE : sides.get(0),
            PositionIds.REFERENCE_SCR.of(scope, name));
    this.drivers = drivers;
    this.charges = new ProjectedCharges(basis, new Modules(basis, assets), drivers);
  }

  /** One figure for each year, up to the last in which any risk is left. */
  List<Figure> byYear() {
    Map<String, Years> gross = modules(GrossOrNet.GROSS);
    Map<String, Years> net = modules(GrossOrNet.NET);
    Decided<Correlations> matrix =
        Aggregator.correlations(context, Aggregation.Level.BASIC, question -> {});
    Years netBasic = Years.aggregate(matrix, net);
    Map<Quantity, Years> volumes = operationalVolumes();
    Years discretionary = Years.sum(sides.stream().map(drivers::discretionary).toList());
    int last =
        Years.sum(
                Stream.concat(
                        gross.values().stream(),
                        Stream.ofNullable(volumes.get(Quantity.EXPENSES_UNIT_LINKED)))
                    .toList())
            .last();
    return IntStream.rangeClosed(0, Math.max(last, 0))
        .mapToObj(
            year -> {
              FigureId id = PositionIds.PROJECTED_SCR.of(scope, name, Integer.toString(year));
              return context
                  .rules()
                  .figure(
                      Topic.RISK_MARGIN_SUM,
                      id,
                      Quantity.REFERENCE_SCR,
                      question -> {
                        Figure basic =
                            context
                                .figures()
                                .get(
                                    id.part(ScrIds.BASIC, GrossOrNet.GROSS.key()),
                                    () -> Aggregator.aggregate(matrix, modulesIn(year, gross)));
                        Figure operational =
                            context
                                .rules()
                                .figure(
                                    Topic.OPERATIONAL_RISK,
                                    id.part(ScrIds.OPERATIONAL),
                                    Quantity.OPERATIONAL_CHARGE,
                                    asked -> {
                                      asked.value(Quantity.BASIC_SCR, basic);
                                      volumes.forEach(
                                          (quantity, volume) -> add(asked, quantity, volume, year));
                                    });
                        List<Figure> parts = new ArrayList<>(List.of(basic, operational));
                        if (discretionary.at(year) > 0) {
                          parts.add(absorbed(id, year, basic, netBasic, discretionary));
                        }
                        question.fact(
                            new ReferenceScrParts(
                                basic.value(),
                                operational.value(),
                                parts.size() > 2 ? parts.get(2).value() : 0),
                            Grounds.of(parts));
                      });
            })
        .toList();
  }

  private Map<String, Years> modules(GrossOrNet side) {
    List<RiskModule> wanted =
        Stream.of(RiskModule.LIFE, RiskModule.HEALTH, RiskModule.NON_LIFE, RiskModule.DEFAULT)
            .filter(today::bears)
            .toList();
    return Parts.of(
        wanted,
        RiskModule::key,
        module ->
            switch (module) {
              case LIFE -> charges.life(side);
              case NON_LIFE -> charges.nonLife(side);
              case HEALTH -> charges.health(today.activity(), side, () -> today.health(side));
              default ->
                  drivers.scale(
                      defaultCharge(),
                      name + ".recoverables",
                      first -> Years.sum(sides.stream().map(drivers::recoverables).toList()));
            });
  }

  private Figure defaultCharge() {
    return context
        .figures()
        .get(
            PositionIds.REFERENCE_DEFAULT.of(scope, name),
            () ->
                Derivation.sum(
                        "the default charge on this business's reinsurers and receivables, if it"
                            + " has any",
                        today.defaultCharge().stream().toList())
                    .citing(BusinessSide.APART));
  }

  private Map<String, Figure> modulesIn(int year, Map<String, Years> modules) {
    Map<String, Figure> figures = new LinkedHashMap<>();
    modules.forEach(
        (module, run) -> {
          if (run.at(year) != 0) {
            figures.put(
                module,
                context
                    .figures()
                    .get(
                        PositionIds.PROJECTED_MODULE.of(
                            scope, name, Integer.toString(year), module),
                        () ->
                            new Derivation(
                                run.at(year),
                                Unit.AMOUNT,
                                "each risk's charge x the share of its driver that is left, or for"
                                    + " premium and reserve risk the charge on that year's volumes,"
                                    + " aggregated again",
                                run.grounds())));
          }
        });
    return figures;
  }

  /** There is no growth in premiums, so each year's also stands for the year before. */
  private Map<Quantity, Years> operationalVolumes() {
    boolean life = sides.contains(BusinessSide.LIFE);
    boolean nonLife = sides.contains(BusinessSide.NON_LIFE);
    Years lifePremiums = life ? drivers.lifePremiums() : Years.NONE;
    Years nonLifePremiums =
        nonLife
            ? drivers.nonLifePremiums(
                Stream.of(Segments.values())
                    .flatMap(segments -> charges.lines(segments).stream())
                    .toList())
            : Years.NONE;
    return new EnumMap<>(
        Map.of(
            Quantity.EARNED_PREMIUM,
            lifePremiums,
            Quantity.PREVIOUS_EARNED_PREMIUM,
            lifePremiums,
            Quantity.EARNED_PREMIUM_UNIT_LINKED,
            Years.NONE,
            Quantity.PREVIOUS_EARNED_PREMIUM_UNIT_LINKED,
            Years.NONE,
            Quantity.EARNED_PREMIUM_NON_LIFE,
            nonLifePremiums,
            Quantity.PREVIOUS_EARNED_PREMIUM_NON_LIFE,
            nonLifePremiums,
            Quantity.PROVISIONS_NOT_UNIT_LINKED,
            life ? drivers.bestEstimate(BusinessSide.LIFE) : Years.NONE,
            Quantity.PROVISIONS_NON_LIFE,
            nonLife ? drivers.bestEstimate(BusinessSide.NON_LIFE) : Years.NONE,
            Quantity.EXPENSES_UNIT_LINKED,
            life ? drivers.unitLinkedExpenses() : Years.NONE));
  }

  private Figure absorbed(
      FigureId id, int year, Figure basic, Years netBasic, Years discretionary) {
    return context
        .rules()
        .figure(
            Topic.LOSS_ABSORBENCY,
            id.part(ScrIds.PROVISIONS_ADJUSTMENT),
            Quantity.PROVISIONS_ADJUSTMENT,
            question ->
                add(
                    question
                        .value(Quantity.BASIC_SCR, basic)
                        .value(
                            Quantity.NET_BASIC_SCR,
                            context
                                .figures()
                                .get(
                                    id.part(ScrIds.BASIC, GrossOrNet.NET.key()),
                                    () ->
                                        new Derivation(
                                            netBasic.at(year),
                                            Unit.AMOUNT,
                                            "the net charges on the same drivers, aggregated again",
                                            netBasic.grounds()))),
                    Quantity.DISCRETIONARY_BENEFITS,
                    discretionary,
                    year));
  }

  private static void add(Question question, Quantity quantity, Years run, int year) {
    question.fact(Value.of(quantity, run.at(year), "its driver in that year"), run.grounds());
  }
}
