package dev.ballast.testing;

import dev.ballast.close.Close;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.input.CaseChecks;
import dev.ballast.model.Case;
import dev.ballast.model.Publication;
import dev.ballast.model.Undertaking;
import dev.ballast.qrt.FullClose;
import dev.ballast.regime.Decisions;
import dev.ballast.regime.Regimes;
import dev.ballast.regime.RuleCompiler;
import dev.ballast.valuation.Inputs;
import java.time.LocalDate;
import java.util.List;

/** The built-in rules, compiled once for all tests. */
public final class Rules {
  public static final RuleCompiler COMPILER = new RuleCompiler();

  private Rules() {}

  public static Decisions of(String regime) {
    return new Decisions(
        COMPILER.compile(Regimes.load(regime)), LocalDate.of(2025, 12, 31), new Figures());
  }

  public static Result close(Case subject, String regime) {
    CaseChecks.check(subject);
    return Close.run(subject, Regimes.load(regime), COMPILER);
  }

  /** With the templates' figures and validations, as the commands give it. */
  public static Result closeInFull(Case subject, String regime) {
    CaseChecks.check(subject);
    return FullClose.run(subject, Regimes.load(regime), COMPILER);
  }

  public static Inputs inputs(Publication market, String regime) {
    Case empty =
        Case.builder(Undertaking.of("Test", "", "IT", "EUR"), market.date(), market).build();
    return new Inputs(
        empty,
        new Decisions(COMPILER.compile(Regimes.load(regime)), market.date(), new Figures()),
        List.of());
  }

  public static Figure figure(double value) {
    return new Figure(
        "given." + value, value, Unit.NUMBER, "given", List.of(), List.of(), "", "a test");
  }

  public static List<String> codes(Result result) {
    return result.findings().stream().map(Finding::code).toList();
  }
}
