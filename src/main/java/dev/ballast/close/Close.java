package dev.ballast.close;

import static java.util.Objects.requireNonNull;

import dev.ballast.capital.Position;
import dev.ballast.capital.scr.AssetRisks;
import dev.ballast.capital.scr.DeductedShares;
import dev.ballast.facts.Filing;
import dev.ballast.facts.Taxonomy;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Scope;
import dev.ballast.ids.PositionIds;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.Group;
import dev.ballast.model.Permission;
import dev.ballast.model.Problems;
import dev.ballast.model.Publication;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import dev.ballast.regime.Regime;
import dev.ballast.regime.RuleFile;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decisions;
import dev.ballast.regime.engine.RuleBase;
import dev.ballast.va.VolatilityAdjustment;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.CloseContext;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.Measures;
import dev.ballast.valuation.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One case under one regime, as {@link Calculator} sets it up. Its figures are calculated when they
 * are first asked for. Not thread-safe.
 */
public final class Close {
  private final Case subject;
  private final Regime regime;
  private final GivenFigures given;
  private final Figures figures;
  private final CloseContext context;
  private final Liabilities liabilities;
  private final Valuation valuation;
  private final AssetRisks assets;
  private final VolatilityAdjustment va;
  private final boolean phaseIn;
  private final List<Position> positions = new ArrayList<>();
  private final Map<String, String> leftOut = new TreeMap<>();

  /** {@code official} supplies the rules under which EIOPA made the case's publication. */
  Close(
      CloseContext context, GivenFigures given, Set<String> forModel, Supplier<RuleBase> official) {
    this.subject = context.subject();
    this.regime = context.rules().regime();
    this.given = given;
    this.figures = context.figures();
    this.context = context;
    this.liabilities = new Liabilities(context, forModel);
    this.phaseIn = context.byNow(Permission.PHASE_IN_APPROVED).isPresent();
    this.valuation = Valuation.of(Scope.SHARED, context, liabilities, phaseIn);
    this.assets = new AssetRisks(context, valuation.bonds(), this::deductedShares);
    this.va = new VolatilityAdjustment(Basis.withoutVa(valuation), official);
  }

  public CloseContext context() {
    return context;
  }

  public Valuation valuation() {
    return valuation;
  }

  public VolatilityAdjustment va() {
    return va;
  }

  public AssetRisks assets() {
    return assets;
  }

  /** The basis with the VA and every other measure. */
  public Basis withVa() {
    return Basis.withVa(valuation, va::of);
  }

  /**
   * The reported position alone, for a caller that needs no more than its ratio and the parts of
   * that.
   */
  public Position reported() {
    return new Position(withVa(), assets);
  }

  /**
   * The shocks to assets are the same on every basis, so they leave out what the reported position
   * deducts.
   */
  private DeductedShares deductedShares() {
    return reported().deductedShares();
  }

  /** Calculates every position. */
  void calculate() {
    if (!completes(this::findVas) || !completes(this::findPositions)) {
      throw new Refusal(liabilities.model().problems());
    }
  }

  /** Calculates as much as the model results allow, and lists the runs that are still needed. */
  RunPlan plan() {
    boolean vaKnown = completes(this::findVas);
    if (vaKnown) {
      completes(this::findPositions);
    }
    Map<String, List<Double>> curves = new TreeMap<>(figures.curves());
    curves.keySet().retainAll(figures.figures().keySet());
    return new RunPlan(liabilities.model().lacking(), !vaKnown, curves);
  }

  /**
   * Runs the work, and returns whether the model had a result for every run it needed. If not, the
   * work used placeholders, so any refusal from it is ignored.
   */
  private boolean completes(Runnable work) {
    try {
      work.run();
    } catch (Refusal refusal) {
      if (liabilities.model().lacking().isEmpty()) {
        throw refusal;
      }
    }
    return liabilities.model().lacking().isEmpty();
  }

  /** Calculates the VAs first, so that all missing market data is reported at once. */
  private void findVas() {
    Problems problems = new Problems();
    liabilities.stated().stream()
        .filter(Group::va)
        .forEach(group -> problems.attempt(() -> va.of(group)));
    // Given figures may make a VA unnecessary. Any figure that does need one is refused later.
    if (subject.given().isEmpty()) {
      problems.refuseIfAny();
    }
  }

  /**
   * Calculates the positions of S.22.01. Measures are removed one after another, and the remaining
   * ones are not recalculated (EIOPA Q&amp;A 2470).
   */
  private void findPositions() {
    Valuation full =
        phaseIn
            ? Valuation.of(
                Scope.SHARED.in(Scope.Position.WITHOUT_PHASE_IN), context, liabilities, false)
            : valuation;
    List<Basis> bases = new ArrayList<>(both(valuation));
    if (phaseIn) {
      bases.addAll(both(full));
    }
    if (liabilities.stated().stream().anyMatch(group -> group.transitional() != 0)
        || figures.isGiven(PositionIds.TRANSITIONAL.of(Scope.WITH_VA))) {
      both(full)
          .forEach(
              basis ->
                  bases.add(
                      basis.with(new Measures(Scope.Position.WITHOUT_TRANSITIONALS, false, true))));
    }
    if (liabilities.stated().stream().anyMatch(group -> group.matchingAdjustment() != 0)) {
      bases.add(
          Basis.withoutVa(full).with(new Measures(Scope.Position.WITHOUT_MEASURES, false, false)));
    }
    positions.addAll(Problems.mapAll(bases, this::position));
  }

  private List<Basis> both(Valuation on) {
    return List.of(Basis.withVa(on, va::of), Basis.withoutVa(on));
  }

  private Position position(Basis basis) {
    Position position = new Position(basis, assets);
    position.workOut();
    position
        .reported()
        .forEach(
            (id, figure) -> {
              try {
                requireNonNull(figure.get());
              } catch (Refusal refusal) {
                if (refusal.isRuleFault() || subject.given().isEmpty()) {
                  throw refusal;
                }
                leftOut.putIfAbsent(id.bare(), refusal.problems().get(0).toString());
              }
            });
    return position;
  }

  /** Raises the findings, once the positions are calculated. */
  void review() {
    // Report given figures before adding the VA comparisons, so that a figure used only by those
    // counts as unused.
    given.report(figures);
    leftOut.forEach(
        (name, why) ->
            figures.report(
                Finding.warning(
                        "figure-left-out",
                        name + " is left out, though the templates have it. " + why)
                    .proForma()
                    .citing(InputFindings.METHOD)));
    va.addComparisons();
    new Review(valuation).report(positions.get(0), positions.get(1));
  }

  /** Every figure and finding so far. */
  public Result result() {
    Decisions rules = context.rules();
    String taxonomy = taxonomy();
    return new Result(
        subject.undertaking(),
        subject.date(),
        regime.id(),
        regime.title(),
        taxonomy,
        figures.figures(),
        figures.curves(),
        rules.parametersUsed(),
        figures.findings(),
        files());
  }

  private List<Source> files() {
    return Stream.of(
            List.of(subject.settings().source()),
            subject.settings().otherFiles(),
            CaseTable.ALL.stream()
                .flatMap(table -> subject.rows(table).sources().stream())
                .toList(),
            subject.market().files(),
            subject.earlierSets().map(sets -> sets.previous().files()).orElse(List.of()),
            subject.earlierSets().map(sets -> sets.base().files()).orElse(List.of()),
            subject.portfolioSet().map(Publication::files).orElse(List.of()),
            regime.files(),
            regime.topics().values().stream().map(RuleFile::source).toList())
        .flatMap(List::stream)
        .filter(source -> !source.sha256().isEmpty())
        .distinct()
        .toList();
  }

  /** The version of EIOPA's templates that goes with the regime. */
  public String taxonomy() {
    return context
        .rules()
        .ask(
            Topic.REPORTING, "the templates", question -> question.fact(new Filing(subject.date())))
        .one(Taxonomy.class)
        .fact()
        .version();
  }
}
