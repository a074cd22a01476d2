package dev.ballast.capital;

import dev.ballast.capital.scr.AssetRisks;
import dev.ballast.capital.scr.BusinessSide;
import dev.ballast.curve.Curve;
import dev.ballast.facts.CapitalCost;
import dev.ballast.facts.ProjectionYear;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Unit;
import dev.ballast.model.Authorisation;
import dev.ballast.model.Group;
import dev.ballast.model.Location;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.regime.engine.Decided;
import dev.ballast.regime.engine.Decisions;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.CurveFigure;
import dev.ballast.valuation.Projection;
import dev.ballast.valuation.Valuation;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The risk margin. It is calculated once, without the VA, and serves both bases. */
public final class RiskMargin {
  private final Basis basis;
  private final CloseContext context;
  private final AssetRisks assets;
  private final String id;

  public RiskMargin(Valuation valuation, AssetRisks assets) {
    this.assets = assets;
    this.basis = Basis.withoutVa(valuation);
    this.context = valuation.context();
    this.id = valuation.prefix() + "risk-margin";
  }

  /**
   * The cost of capital on an SCR that runs off.
   *
   * @param scr the SCR at the start of each year from 0, of which there are at most 150
   * @param cost each of those years' cost of holding one unit of capital
   */
  public static double presentCost(double[] scr, IntToDoubleFunction cost, Curve basic) {
    return IntStream.range(0, scr.length)
        .mapToDouble(year -> cost.applyAsDouble(year) * scr[year] * basic.discount(year + 1))
        .sum();
  }

  /** The rules' cost of capital for each year of a curve. */
  public static List<Decided<CapitalCost>> costs(Decisions rules) {
    return rules
        .ask(
            "the risk margin",
            question ->
                IntStream.range(0, Curve.YEARS)
                    .forEach(year -> question.fact(new ProjectionYear(year))))
        .yearly(CapitalCost.class, CapitalCost::year, 0, Curve.YEARS - 1);
  }

  Figure figure() {
    return context.figures().get(id, () -> isSplit() ? bothSides() : calculate(BusinessSide.WHOLE));
  }

  /** A composite's sides go to two undertakings, unless the SCR of a single one is given. */
  private boolean isSplit() {
    Business business = new Business(basis);
    return business.authorisation() == Authorisation.COMPOSITE
        && business.hasGroups(BusinessSide.LIFE::covers)
        && business.hasGroups(BusinessSide.NON_LIFE::covers)
        && !context.figures().isGiven(id + ".scr");
  }

  private Derivation bothSides() {
    return Derivation.sum(
            "the risk margins of the life and the non-life business, each taken over apart",
            Problems.mapAll(
                List.of(BusinessSide.LIFE, BusinessSide.NON_LIFE),
                side -> context.figures().get(side.name(id), () -> calculate(side))))
        .citing(BusinessSide.APART);
  }

  private Derivation calculate(BusinessSide activity) {
    String name = activity.name(id);
    Figure scr = new ReferenceUndertaking(basis, assets, activity, name + ".scr").scr();
    List<Group> groups = basis.liabilities().groups(group -> activity.covers(group.line()));
    double[] outgo = remainingOutgo(groups);
    Figure driver = context.figures().fixed(name + ".run-off", () -> driver(groups, outgo[0]));
    if (outgo[0] <= 0 && scr.value() > 0) {
      throw new Refusal(
          Location.of(context.subject().cashFlows().source().file()),
          "the base benefits and expenses after time 0 have no positive value, so the risk margin"
              + " has nothing to run off with. Write outgo as positive amounts.");
    }
    double[] future =
        Arrays.stream(outgo)
            .map(value -> scr.value() == 0 ? 0 : scr.value() * value / outgo[0])
            .toArray();
    List<Decided<CapitalCost>> costs = costs(context.rules());
    CurveFigure basic =
        basis.valuation().curves().basic(context.subject().undertaking().currency());
    return Derivation.of(
            presentCost(future, year -> costs.get(year).fact().rate(), basic.curve()),
            Unit.AMOUNT,
            "sum over the years t of cost of capital(t) x SCR x the share of the run-off value left"
                + " at t, discounted from t + 1")
        .from(scr, driver, basic.figure())
        .on(Decided.groundsOf(costs));
  }

  private double[] remainingOutgo(List<Group> groups) {
    double[] outgo = new double[Curve.YEARS];
    for (Group group : groups) {
      Curve curve = basis.valuation().curves().basic(group.currency()).curve();
      Projection flows = basis.liabilities().base(group).projection();
      for (int year = 0; year < outgo.length; year++) {
        outgo[year] += context.converted(flows.remainingOutgo(curve, year), group.currency());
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
