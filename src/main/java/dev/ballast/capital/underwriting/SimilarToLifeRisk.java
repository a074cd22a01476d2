package dev.ballast.capital.underwriting;

import dev.ballast.capital.charge.Aggregator;
import dev.ballast.capital.charge.GrossOrNet;
import dev.ballast.facts.HealthAlternative;
import dev.ballast.facts.HealthDisability;
import dev.ballast.facts.HealthStress;
import dev.ballast.facts.SubModule;
import dev.ballast.figure.Derivation;
import dev.ballast.figure.Figure;
import dev.ballast.figure.FigureId;
import dev.ballast.figure.FigureKind;
import dev.ballast.figure.Grounds;
import dev.ballast.ids.UnderwritingIds;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Cession;
import dev.ballast.model.Group;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Rows;
import dev.ballast.model.Scenario;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Question;
import dev.ballast.valuation.Basis;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Underwriting risk of health business that is similar to life (SLT), from its stressed cash flows
 * or its model's results.
 */
public final class SimilarToLifeRisk {
  private static final List<String> RISKS =
      List.of("mortality", "longevity", "disability", "expense", "revision", "lapse");
  private static final String INCOME = "income";

  private final Book book;
  private final Basis basis;
  private final Set<Cession> absent;
  private final Rows<Group> groups;

  public SimilarToLifeRisk(Book any) {
    this.absent = Set.copyOf(any.absentOn(Line.HEALTH_LIFE));
    this.book = absent.isEmpty() ? any.whole() : any;
    this.basis = book.basis();
    this.groups = book.rows(CaseTable.GROUPS).where(group -> group.line() == Line.HEALTH_LIFE);
  }

  public Figure charge(GrossOrNet side) {
    return figure(
        UnderwritingIds.SLT,
        side,
        "",
        this::charge,
        () ->
            groups.isEmpty() && !book.givesWithin(UnderwritingIds.SLT, GrossOrNet.GROSS.key())
                ? book.nothingIn(
                    CaseTable.GROUPS, book.whole().id(UnderwritingIds.SLT, GrossOrNet.GROSS.key()))
                : Aggregator.aggregate(book.context(), SubModule.Kind.SLT, parts(side)));
  }

  /** The charge of each risk, by its name in the correlation matrix. */
  public Map<String, Figure> parts(GrossOrNet side) {
    return Book.parts(RISKS, risk -> risk, risk -> risk(risk, side));
  }

  private Figure risk(String risk, GrossOrNet side) {
    return figure(
        UnderwritingIds.SLT_RISK,
        side,
        risk,
        other -> risk(risk, other),
        () ->
            switch (risk) {
              case "lapse" -> worst(risk, side, Scenario::isLapse);
              case "medical" -> worst(risk, side, Scenario::isMedical);
              case "disability" ->
                  ask(
                      risk,
                      side,
                      question -> {
                        Figure medical = risk("medical", side);
                        Figure income = risk(INCOME, side);
                        question.fact(
                            new HealthDisability(medical.value(), income.value()),
                            Grounds.of(medical, income));
                      });
              default ->
                  stress(
                      risk,
                      side,
                      risk.equals(INCOME)
                          ? Scenario.DISABILITY
                          : Names.parse(Scenario.class, risk));
            });
  }

  private Derivation worst(String risk, GrossOrNet side, Predicate<Scenario> alternatives) {
    return ask(
        risk,
        side,
        question ->
            Scenario.healthStresses().stream()
                .filter(alternatives)
                .forEach(
                    scenario -> {
                      Figure gross = risk(Names.of(scenario), GrossOrNet.GROSS);
                      Figure net = risk(Names.of(scenario), GrossOrNet.NET);
                      question.context(
                          new HealthAlternative(scenario, gross.value(), net.value()),
                          Grounds.of(gross, net));
                    }));
  }

  private Derivation stress(String risk, GrossOrNet side, Scenario scenario) {
    if (groups.isEmpty()) {
      return book.nothingIn(
          CaseTable.GROUPS,
          book.whole().id(UnderwritingIds.SLT_RISK, GrossOrNet.GROSS.key(), risk));
    }
    Problems.mapAll(groups.items(), group -> requireRun(group, scenario));
    return ask(
        risk,
        side,
        question ->
            ScenarioEffects.addTo(
                question,
                new HealthStress(scenario),
                basis,
                scenario,
                group -> group.line() == Line.HEALTH_LIFE,
                cession -> !absent.contains(cession)));
  }

  /**
   * A group with no run for a scenario is taken as not exposed to it. A group with no run at all is
   * refused.
   */
  private Group requireRun(Group group, Scenario scenario) {
    Predicate<Scenario> run = each -> basis.liabilities().has(group, each);
    if (Scenario.healthStresses().stream().noneMatch(run)) {
      throw new Refusal(
          basis.liabilities().row(group.name()).at(0, "line"),
          "this group has no cash flows or model results for any health scenario. Add them, or give"
              + " scr.health.slt or scr.health in the given table.");
    }
    // A product pays either medical costs or an income, so it needs only the one kind of disability
    // run.
    boolean otherKind =
        scenario.isMedical()
            ? run.test(Scenario.DISABILITY)
                && !run.test(Scenario.MEDICAL_UP)
                && !run.test(Scenario.MEDICAL_DOWN)
            : scenario == Scenario.DISABILITY && run.test(Scenario.MEDICAL_UP);
    if (!run.test(scenario) && !otherKind) {
      book.context()
          .simplifications()
          .add(
              "missing-health-scenarios",
              "A group with no value for a health scenario is taken as not exposed to it",
              group.name() + " (" + Names.of(scenario) + ")");
    }
    return group;
  }

  private Derivation ask(String risk, GrossOrNet side, Consumer<Question> setup) {
    return book.context()
        .rules()
        .ask(Topic.HEALTH_LIFE_RISK, book.id(UnderwritingIds.SLT_RISK, side.key(), risk), setup)
        .derivation(side.quantity());
  }

  /** Where the gross charge is given, the net one equals it unless it is given too. */
  private Figure figure(
      FigureKind kind,
      GrossOrNet side,
      String risk,
      Function<GrossOrNet, Figure> twin,
      Supplier<Derivation> work) {
    Function<GrossOrNet, String[]> keys =
        each -> risk.isEmpty() ? new String[] {each.key()} : new String[] {each.key(), risk};
    FigureId id = book.id(kind, keys.apply(side));
    return side == GrossOrNet.NET && book.isGiven(kind, keys.apply(GrossOrNet.GROSS))
        ? GrossOrNet.asGross(basis, id, () -> twin.apply(GrossOrNet.GROSS))
        : book.figure(id, work);
  }
}
