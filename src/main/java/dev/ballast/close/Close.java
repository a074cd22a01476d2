package dev.ballast.close;

import dev.ballast.capital.AssetRisks;
import dev.ballast.capital.Position;
import dev.ballast.facts.Filing;
import dev.ballast.facts.Taxonomy;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.model.Permission;
import dev.ballast.model.Problems;
import dev.ballast.model.Source;
import dev.ballast.regime.Decisions;
import dev.ballast.regime.Regime;
import dev.ballast.regime.RuleCompiler;
import dev.ballast.regime.RuleFile;
import dev.ballast.va.VolatilityAdjustment;
import dev.ballast.valuation.Basis;
import dev.ballast.valuation.Inputs;
import dev.ballast.valuation.Liabilities;
import dev.ballast.valuation.Valuation;
import java.util.List;
import java.util.stream.Stream;

/** One close: a pure function of a checked case and a regime. It reads no clock, locale or file. */
public final class Close {
  /** Starts the ids of the position that leaves the extrapolation's phase-in out. */
  public static final String WITHOUT_PHASE_IN = "without-phase-in.";

  private Close() {}

  public static Result run(Case subject, Regime regime, RuleCompiler compiler) {
    Regime official = regime.lawbook().behindPublication(subject.date());
    GivenFigures given = new GivenFigures(subject.given());
    Figures figures = new Figures(given::find);
    Decisions rules = new Decisions(compiler.compile(regime), subject.date(), figures);
    Inputs inputs = new Inputs(subject, rules, regime.topicsChangedFrom(official));
    Liabilities liabilities = new Liabilities(inputs);
    boolean phaseIn = inputs.byNow(Permission.PHASE_IN_APPROVED).isPresent();
    Valuation valuation = Valuation.of("", inputs, liabilities, phaseIn);
    AssetRisks assets = new AssetRisks(inputs, valuation.bonds().all());
    VolatilityAdjustment va =
        new VolatilityAdjustment(Basis.withoutVa(valuation), () -> compiler.compile(official));

    // The VAs come first, so that all the market data that they lack is named at once.
    Problems.mapAll(liabilities.groups(), va::of);
    Position withVa = position(Basis.withVa(valuation, va::of), assets);
    Position withoutVa = position(Basis.withoutVa(valuation), assets);
    if (phaseIn) {
      // The measures that remain, here the VA, are not calculated again (EIOPA Q&A 2470).
      Valuation full = Valuation.of(WITHOUT_PHASE_IN, inputs, liabilities, false);
      position(Basis.withVa(full, va::of), assets);
      position(Basis.withoutVa(full), assets);
    }
    // Before the comparisons: a figure that only they use is one that the close does not rest on.
    given.report(figures);
    va.addComparisons();

    new Review(valuation).report(withVa, withoutVa);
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
        files(subject, regime));
  }

  private static Position position(Basis basis, AssetRisks assets) {
    Position position = new Position(basis, assets);
    position.workOut();
    return position;
  }

  private static List<Source> files(Case subject, Regime regime) {
    return Stream.of(
            List.of(
                subject.settings().source(),
                subject.assets().source(),
                subject.groups().source(),
                subject.cashFlows().source(),
                subject.spreads().source(),
                subject.given().source()),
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
