package dev.ballast.capital;

import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.capital.scr.AssetRisks;
import dev.ballast.capital.scr.BusinessSide;
import dev.ballast.capital.scr.Modules;
import dev.ballast.capital.scr.RiskModule;
import dev.ballast.capital.underwriting.Book;
import dev.ballast.capital.underwriting.HealthRisk;
import dev.ballast.curve.Curve;
import dev.ballast.facts.CapitalCost;
import dev.ballast.facts.ProjectionYear;
import dev.ballast.facts.Quantity;
import dev.ballast.facts.ScrRunOff;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.Grounds;
import dev.ballast.figure.Scope;
import dev.ballast.figure.Unit;
import dev.ballast.ids.PositionIds;
import dev.ballast.model.Authorisation;
import dev.ballast.model.Election;
import dev.ballast.model.Group;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decided;
import dev.ballast.regime.engine.Decisions;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.CurveFigure;
import dev.ballast.valuation.Valuation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The risk margin. It is calculated once, without the VA, and serves both bases. */
public final class RiskMargin {
  private final Basis basis;
  private final CloseContext context;
  private final AssetRisks assets;
  private final Scope scope;

  public RiskMargin(Valuation valuation, AssetRisks assets) {
    this.assets = assets;
    this.basis = Basis.withoutVa(valuation);
    this.context = valuation.context();
    this.scope = valuation.scope();
  }

  /** The rules' cost of capital for each year of a curve. */
  public static List<Decided<CapitalCost>> costs(Decisions rules) {
    return rules
        .ask(
            Topic.RISK_MARGIN,
            "the risk margin",
            question ->
                IntStream.range(0, Curve.YEARS)
                    .forEach(year -> question.fact(new ProjectionYear(year))))
        .yearly(CapitalCost.class, CapitalCost::year, 0, Curve.YEARS - 1);
  }

  /** Whether each risk is projected on its own driver, in place of the whole SCR. */
  public static boolean isProjected(CloseContext context) {
    return context.subject().elects(Election.PROJECTED_RISK_MARGIN);
  }

  Figure figure() {
    return context
        .figures()
        .get(
            id(BusinessSide.WHOLE),
            () ->
                isProjected(context)
                    ? projected()
                    : isSplit() ? bothSides() : calculate(BusinessSide.WHOLE));
  }

  /**
   * A composite has a reference undertaking for each side. Any other undertaking has one, even if
   * it writes some health business of the other kind.
   */
  private Derivation projected() {
    context
        .simplifications()
        .add(
            "risk-margin-projection",
            "The risk margin projects each risk on a driver of its own, under Article 58",
            "method 1 of EIOPA's Guideline 62");
    Modules modules = new Modules(basis, assets);
    List<BusinessSide> sides =
        Stream.of(BusinessSide.LIFE, BusinessSide.NON_LIFE)
            .filter(side -> writes(side, modules))
            .toList();
    Authorisation stated = context.subject().authorisation().orElse(Authorisation.COMPOSITE);
    List<List<BusinessSide>> undertakings =
        sides.size() < 2
            ? List.of(sides.isEmpty() ? List.of(BusinessSide.NON_LIFE) : sides)
            : switch (stated) {
              case LIFE -> List.of(sides);
              case NON_LIFE -> List.of(List.of(BusinessSide.NON_LIFE, BusinessSide.LIFE));
              case COMPOSITE -> sides.stream().map(List::of).toList();
            };
    Drivers drivers = new Drivers(basis);
    return Derivation.sum(
            "the risk margin of each reference undertaking",
            Problems.mapAll(
                undertakings,
                business ->
                    context
                        .figures()
                        .get(
                            id(business.get(0)),
                            () -> {
                              List<Figure> scrs =
                                  new ProjectedScr(
                                          basis,
                                          assets,
                                          drivers,
                                          business,
                                          undertakings.size() == 1)
                                      .byYear();
                              Derivation cost =
                                  cost(
                                      business.get(0),
                                      scrs.stream().map(Figure::value).toList(),
                                      Grounds.of(scrs));
                              return new Derivation(
                                  cost.value(),
                                  cost.unit(),
                                  "sum over the years t of cost of capital(t) x SCR(t), discounted"
                                      + " from t + 1",
                                  cost.grounds());
                            })))
        .citing(BusinessSide.APART);
  }

  private boolean writes(BusinessSide side, Modules modules) {
    return new Business(basis).hasGroups(side::covers)
        || modules
                .charge(
                    side == BusinessSide.LIFE ? RiskModule.LIFE : RiskModule.NON_LIFE,
                    GrossOrNet.GROSS)
                .value()
            > 0
        || (modules.calculates(RiskModule.HEALTH)
            && new HealthRisk(Book.of(basis))
                    .charge(
                        side == BusinessSide.LIFE ? HealthRisk.Part.SLT : HealthRisk.Part.NSLT,
                        GrossOrNet.GROSS)
                    .value()
                > 0);
  }

  /**
   * Whether a composite's life and non-life business each have their own reference undertaking.
   * They do unless a single reference SCR is given.
   */
  private boolean isSplit() {
    Business business = new Business(basis);
    return business.authorisation() == Authorisation.COMPOSITE
        && business.hasGroups(BusinessSide.LIFE::covers)
        && business.hasGroups(BusinessSide.NON_LIFE::covers)
        && !context.figures().isGiven(PositionIds.REFERENCE_SCR.of(scope));
  }

  private Derivation bothSides() {
    return Derivation.sum(
            "the risk margins of the life and the non-life business, each taken over apart",
            Problems.mapAll(
                List.of(BusinessSide.LIFE, BusinessSide.NON_LIFE),
                side -> context.figures().get(id(side), () -> calculate(side))))
        .citing(BusinessSide.APART);
  }

  private Derivation calculate(BusinessSide activity) {

    Figure scr =
        new ReferenceUndertaking(
                basis, assets, activity, PositionIds.REFERENCE_SCR.of(scope, activity.key()))
            .scr();
    List<Group> groups = basis.liabilities().groups(group -> activity.covers(group.line()));
    double[] outgo = remainingOutgo(groups);
    Figure driver =
        context
            .figures()
            .get(PositionIds.RUN_OFF.of(scope, activity.key()), () -> driver(groups, outgo[0]));
    if (outgo[0] <= 0 && scr.value() > 0) {
      throw new Refusal(
          Location.of(context.subject().cashFlows().source().file()),
          "the base benefits and expenses after time 0 have no positive value, so the risk margin"
              + " has nothing to run off with. Write outgo as positive amounts.");
    }
    List<Double> future =
        Arrays.stream(outgo)
            .map(value -> scr.value() == 0 ? 0 : scr.value() * value / outgo[0])
            .boxed()
            .toList();
    return cost(activity, future, Grounds.of(scr, driver));
  }

  /** The discounted cost of holding these SCRs, one for each year. */
  private Derivation cost(BusinessSide activity, List<Double> future, Grounds grounds) {
    List<Decided<CapitalCost>> costs = costs(context.rules());
    CurveFigure basic =
        basis.valuation().curves().basic(context.subject().undertaking().currency());
    ScrRunOff runOff =
        new ScrRunOff(
            future,
            costs.stream().map(cost -> cost.fact().rate()).toList(),
            IntStream.rangeClosed(0, Curve.YEARS)
                .mapToObj(year -> basic.curve().discount(year))
                .toList());
    return context
        .rules()
        .ask(
            Topic.RISK_MARGIN_SUM,
            id(activity),
            question ->
                question.fact(
                    runOff, grounds.and(Grounds.of(basic.figure())).and(Decided.groundsOf(costs))))
        .derivation(Quantity.RISK_MARGIN);
  }

  private FigureId id(BusinessSide side) {
    return PositionIds.RISK_MARGIN.of(scope, side.key());
  }

  private double[] remainingOutgo(List<Group> groups) {
    double[] outgo = new double[Curve.YEARS];
    for (Group group : groups) {
      Curve curve = basis.valuation().curves().basic(group.currency()).curve();
      double[] own = basis.liabilities().base(group).projection().remainingOutgo(curve);
      for (int year = 0; year < outgo.length; year++) {
        outgo[year] += context.converted(own[year], group.currency());
      }
    }
    return outgo;
  }

  private Derivation driver(List<Group> groups, double value) {
    List<Figure> used =
        groups.stream()
            .flatMap(
                group ->
                    Stream.of(
                        basis.liabilities().base(group).figure(),
                        basis.valuation().curves().basic(group.currency()).figure()))
            .toList();
    return Derivation.of(
            value,
            Unit.AMOUNT,
            "present value of all base benefits and expenses; at a later year, of those still to"
                + " come, on forward rates")
        .from(used)
        .citing("Delegated Regulation 2015/35 Art 58");
  }
}
