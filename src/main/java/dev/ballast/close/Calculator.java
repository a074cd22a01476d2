package dev.ballast.close;

import dev.ballast.figure.Figures;
import dev.ballast.figure.Result;
import dev.ballast.model.Case;
import dev.ballast.regime.Regime;
import dev.ballast.regime.engine.Decisions;
import dev.ballast.regime.engine.RuleBase;
import dev.ballast.regime.engine.RuleCompiler;
import dev.ballast.regime.engine.RuleSet;
import dev.ballast.valuation.CloseContext;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/**
 * The entry point of the calculation. It owns the compiled rules, and it is the only place that
 * sets up a close. One instance serves any number of threads.
 *
 * <p>Each method expects a case that has been checked, and is a pure function of that case and the
 * regime: it reads no clock, locale or file.
 */
public final class Calculator {
  private final RuleCompiler compiler;

  private Calculator(RuleCompiler compiler) {
    this.compiler = compiler;
  }

  /** Keeps compiled rules in memory only. */
  public static Calculator create() {
    return new Calculator(new RuleCompiler());
  }

  /** Also keeps compiled rules in this folder, for later processes. */
  public static Calculator withRuleCache(Path folder) {
    return new Calculator(new RuleCompiler(folder));
  }

  /** The solvency position with and without the VA, but none of the templates' figures. */
  public Result position(Case subject, Regime regime) {
    return finish(subject, regime).result();
  }

  /** A close whose positions are calculated and reviewed, for a caller that adds figures to it. */
  public Close finish(Case subject, Regime regime) {
    Close close = unreviewed(subject, regime);
    close.review();
    return close;
  }

  /**
   * A close with its positions but without the review's findings, for a stress or a projected year.
   */
  public Close unreviewed(Case subject, Regime regime) {
    Close close = open(subject, regime, VaSource.REGIME);
    close.calculate();
    return close;
  }

  /** A close with nothing calculated yet, for a caller that needs only some of its figures. */
  public Close open(Case subject, Regime regime, VaSource source) {
    return open(subject, regime, source, Set.of());
  }

  /**
   * The curves of a close, and the runs of the undertaking's model that it still needs.
   *
   * @param forModel groups that the model is to value, even if it has no result for them yet
   */
  public RunPlan plan(Case subject, Regime regime, Set<String> forModel) {
    return open(subject, regime, VaSource.REGIME, forModel).plan();
  }

  /** A regime's compiled rules. Rules that do not compile are refused by file and line. */
  public RuleBase rules(Regime regime) {
    return compiler.compile(regime);
  }

  /** The same rules, for a study. They load faster, and answer faster about the VA. */
  public RuleBase rulesForVa(Regime regime) {
    return compiler.compileForVa(regime);
  }

  /**
   * Runs rules that belong to no regime, such as the checklist's, on these facts and returns their
   * conclusions.
   */
  public List<Object> conclude(RuleSet rules, Regime regime, LocalDate date, List<Object> facts) {
    return rules.fire(regime, date, facts, compiler);
  }

  private Close open(Case subject, Regime regime, VaSource source, Set<String> forModel) {
    Regime official = regime.lawBehind(subject);
    GivenFigures given = new GivenFigures(subject.given());
    RuleBase rules = rules(source == VaSource.CALCULATED ? regime.calculatingTheVa() : regime);
    CloseContext context =
        new CloseContext(
            subject,
            new Decisions(rules, subject.date(), new Figures(given::find)),
            regime.topicsEditedFrom(official));
    return new Close(context, given, forModel, () -> rules(official));
  }
}
