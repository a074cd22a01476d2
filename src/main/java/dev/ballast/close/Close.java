package dev.ballast.close;

import static java.util.Objects.requireNonNull;

import dev.ballast.capital.AssetRisks;
import dev.ballast.capital.Breakdown;
import dev.ballast.capital.Position;
import dev.ballast.facts.Filing;
import dev.ballast.facts.Taxonomy;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Submission;
import dev.ballast.model.Bases;
import dev.ballast.model.Case;
import dev.ballast.model.CaseTable;
import dev.ballast.model.FilingOptions;
import dev.ballast.model.Group;
import dev.ballast.model.Permission;
import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import dev.ballast.regime.Decisions;
import dev.ballast.regime.Regime;
import dev.ballast.regime.RuleCompiler;
import dev.ballast.regime.RuleFile;
import dev.ballast.va.VolatilityAdjustment;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.Inputs;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.Measures;
import dev.ballast.valuation.Valuation;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One close: a pure function of a checked case and a regime. It reads no clock, locale or file. */
public final class Close {
  private final Case subject;
  private final Regime regime;
  private final GivenFigures given;
  private final Figures figures;
  private final Inputs inputs;
  private final Liabilities liabilities;
  private final Valuation valuation;
  private final AssetRisks assets;
  private final VolatilityAdjustment va;
  private final boolean phaseIn;
  private final List<Position> positions = new ArrayList<>();
  private final Map<String, String> leftOut = new TreeMap<>();

  private Close(Case subject, Regime regime, RuleCompiler compiler, Set<String> forModel) {
    this.subject = subject;
    this.regime = regime;
    this.given = new GivenFigures(subject.given());
    this.figures = new Figures(given::find);
    this.inputs = inputs(subject, regime, compiler, figures);
    this.liabilities = new Liabilities(inputs, forModel);
    this.phaseIn = inputs.byNow(Permission.PHASE_IN_APPROVED).isPresent();
    this.valuation = Valuation.of("", inputs, liabilities, phaseIn);
    this.assets = new AssetRisks(inputs, valuation.bonds());
    this.va =
        new VolatilityAdjustment(
            Basis.withoutVa(valuation), () -> compiler.compile(lawBehindMarket(subject, regime)));
  }

  /** A case under a regime, as a close sets it up, for work that needs only part of one. */
  public static Inputs inputs(Case subject, Regime regime, RuleCompiler compiler, Figures figures) {
    List<String> changed = regime.topicsChangedFrom(lawBehindMarket(subject, regime));
    return new Inputs(
        subject, new Decisions(compiler.compile(regime), subject.date(), figures), changed);
  }

  /** Curves by the first smoothing point belong to the latest law, whatever their date. */
  public static Regime lawBehindMarket(Case subject, Regime regime) {
    return regime
        .lawbook()
        .behindPublication(subject.market().isSmoothed() ? LocalDate.MAX : subject.date());
  }

  /** The position alone, for the analyses that need many. */
  public static Result run(Case subject, Regime regime, RuleCompiler compiler) {
    return finished(subject, regime, compiler).result();
  }

  /** The same, with the further figures and the particulars that the templates show. */
  public static Result inFull(Case subject, Regime regime, RuleCompiler compiler) {
    Close close = finished(subject, regime, compiler);
    List<String> nil = Breakdown.addTo(Basis.withVa(close.valuation, close.va::of), close.assets);
    FilingOptions options = subject.filing();
    return close
        .result()
        .with(
            new Submission(
                options.setAt(subject.date()),
                Particulars.of(subject, close.figures),
                nil,
                options.cells(),
                List.of()));
  }

  private static Close finished(Case subject, Regime regime, RuleCompiler compiler) {
    Close close = new Close(subject, regime, compiler, Set.of());
    if (!close.completes(close::findVas) || !close.completes(close::findPositions)) {
      throw new Refusal(close.liabilities.model().problems());
    }
    close.review();
    return close;
  }

  /**
   * As much of the close as its model results allow. The named groups are to be the model's, even
   * if it has no result for them yet.
   */
  public static RunPlan plan(
      Case subject, Regime regime, RuleCompiler compiler, Set<String> forModel) {
    Close close = new Close(subject, regime, compiler, forModel);
    boolean vaKnown = close.completes(close::findVas);
    if (vaKnown) {
      close.completes(close::findPositions);
    }
    Map<String, List<Double>> curves = new TreeMap<>(close.figures.curves());
    curves.keySet().retainAll(close.figures.figures().keySet());
    return new RunPlan(close.liabilities.model().lacking(), !vaKnown, curves);
  }

  /**
   * Whether the work had every run of the model. If not, it rested on stand-ins, and so may its
   * refusal.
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

  /** The VAs come first, so that all the market data that they lack is named at once. */
  private void findVas() {
    Problems problems = new Problems();
    liabilities.stated().stream()
        .filter(Group::va)
        .forEach(group -> problems.attempt(() -> va.of(group)));
    // Behind given figures nothing may rest on a VA. Whatever does is refused in its turn.
    if (subject.given().isEmpty()) {
      problems.refuseIfAny();
    }
  }

  /**
   * Measures are left out one after another, and those that remain are not calculated again (EIOPA
   * Q&A 2470).
   */
  private void findPositions() {
    Valuation full =
        phaseIn ? Valuation.of(Bases.WITHOUT_PHASE_IN, inputs, liabilities, false) : valuation;
    List<Basis> bases = new ArrayList<>(both(valuation));
    if (phaseIn) {
      bases.addAll(both(full));
    }
    if (liabilities.stated().stream().anyMatch(group -> group.transitional() != 0)
        || figures.isGiven(Bases.WITH_VA + ".transitional")) {
      both(full)
          .forEach(
              basis ->
                  bases.add(basis.with(new Measures(Bases.WITHOUT_TRANSITIONALS, false, true))));
    }
    if (liabilities.stated().stream().anyMatch(group -> group.matchingAdjustment() != 0)) {
      bases.add(Basis.withoutVa(full).with(new Measures(Bases.WITHOUT_MEASURES, false, false)));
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
            (name, figure) -> {
              try {
                requireNonNull(figure.get());
              } catch (Refusal refusal) {
                if (refusal.isRuleFault() || subject.given().isEmpty()) {
                  throw refusal;
                }
                leftOut.putIfAbsent(name, refusal.problems().get(0).toString());
              }
            });
    return position;
  }

  private void review() {
    // Before the comparisons: a figure that only they use is one that the close does not rest on.
    given.report(figures);
    leftOut.forEach(
        (name, why) ->
            figures.report(
                Finding.warning(
                        "figure-left-out",
                        name + " is left out, though the templates have it. " + why)
                    .proForma()
                    .citing(Remarks.METHOD)));
    va.addComparisons();
    new Review(valuation).report(positions.get(0), positions.get(1));
  }

  private Result result() {
    Decisions rules = inputs.rules();
    String taxonomy =
        rules
            .ask("the templates", question -> question.fact(new Filing(subject.date())))
            .one(Taxonomy.class)
            .fact()
            .version();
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
            CaseTable.ALL.stream().map(table -> subject.rows(table).source()).toList(),
            subject.market().files(),
            subject.earlierSets().map(sets -> sets.previous().files()).orElse(List.of()),
            subject.earlierSets().map(sets -> sets.base().files()).orElse(List.of()),
            regime.files(),
            regime.topics().values().stream().map(RuleFile::source).toList())
        .flatMap(List::stream)
        .filter(source -> !source.sha256().isEmpty())
        .distinct()
        .toList();
  }
}
