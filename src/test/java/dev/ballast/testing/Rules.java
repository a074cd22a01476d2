package dev.ballast.testing;

import dev.ballast.close.Calculator;
import dev.ballast.figure.Figure;
import dev.ballast.figure.Figures;
import dev.ballast.figure.Finding;
import dev.ballast.figure.Result;
import dev.ballast.figure.Unit;
import dev.ballast.filing.FullClose;
import dev.ballast.input.CaseChecks;
import dev.ballast.model.Case;
import dev.ballast.model.Publication;
import dev.ballast.model.Undertaking;
import dev.ballast.regime.Regimes;
import dev.ballast.regime.engine.Decisions;
import dev.ballast.valuation.CloseContext;
import java.time.LocalDate;
import java.util.List;

/** The built-in rules, compiled once for all tests. */
public final class Rules {
  public static final Calculator CALCULATOR = Calculator.create();

  private Rules() {}

  public static Decisions of(String regime) {
    return new Decisions(
        CALCULATOR.rules(Regimes.load(regime)), LocalDate.of(2025, 12, 31), new Figures());
  }

  public static Result close(Case subject, String regime) {
    CaseChecks.check(subject);
    return CALCULATOR.position(subject, Regimes.load(regime));
  }

  /** With the templates' figures and validations, as the commands give it. */
  public static Result closeInFull(Case subject, String regime) {
    CaseChecks.check(subject);
    return FullClose.run(subject, Regimes.load(regime), CALCULATOR);
  }

  public static CloseContext context(Publication market, String regime) {
    Case empty =
        Case.builder(Undertaking.of("Test", "", "IT", "EUR"), market.date(), market).build();
    return new CloseContext(
        empty,
        new Decisions(CALCULATOR.rules(Regimes.load(regime)), market.date(), new Figures()),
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
