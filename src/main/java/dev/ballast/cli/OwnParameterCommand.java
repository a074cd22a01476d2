package dev.ballast.cli;

import dev.ballast.facts.LineTerms;
import dev.ballast.facts.OwnParameter;
import dev.ballast.facts.ParameterEstimate;
import dev.ballast.facts.StandardParameters;
import dev.ballast.figure.Figures;
import dev.ballast.model.Line;
import dev.ballast.model.Names;
import dev.ballast.model.Numbers;
import dev.ballast.model.Refusal;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.regime.Topic;
import dev.ballast.regime.engine.Decisions;
import dev.ballast.report.terminal.TerminalText;
import dev.ballast.study.parameters.ClaimsHistory;
import dev.ballast.table.Content;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "own-parameter",
    header = "Estimate an undertaking-specific parameter of premium or reserve risk.",
    description =
        "Prints the value for the line-options table. It does not test the method's assumptions,"
            + " and the value needs the supervisor's approval.",
    footer =
        "%nExample:%n  ballast own-parameter triangle examples/non-life-2025/history/motor.csv"
            + " --line motor-liability --date 2025-12-31")
final class OwnParameterCommand implements Runnable {
  /** The standardised methods, each with the column of the line-options table that it fills. */
  private enum Method {
    PREMIUM("sigma_premium"),
    GROSS_PREMIUM("sigma_premium_gross"),
    RESERVE("sigma_reserve"),
    TRIANGLE("sigma_reserve"),
    EXCESS_OF_LOSS("np_factor");

    final String column;

    Method(String column) {
      this.column = column;
    }
  }

  @Spec CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "METHOD",
      description = "premium, gross-premium, reserve, triangle or excess-of-loss.")
  String method;

  @Parameters(index = "1", paramLabel = "FILE", description = "The line's data, as a table.")
  Path file;

  @Option(
      names = "--line",
      paramLabel = "LINE",
      required = true,
      description = "The line of business.")
  String line;

  @Option(
      names = "--date",
      paramLabel = "DATE",
      required = true,
      description = "The reference date, whose law sets the standard parameter.")
  LocalDate date;

  @Option(
      names = "--retention",
      paramLabel = "AMOUNT",
      description = "The retention of an excess of loss.")
  double retention;

  @Option(
      names = "--limit",
      paramLabel = "AMOUNT",
      description = "Its limit above the retention. Default: none.")
  double limit = Double.POSITIVE_INFINITY;

  @Override
  public void run() {
    Method chosen = Arguments.read("METHOD", method, text -> Names.parse(Method.class, text));
    Line segment = Arguments.read("--line", line, text -> Names.parse(Line.class, text));
    if (!segment.isNonLife()) {
      throw new Refusal(
          "--line: only a non-life line, or a health line that is run like one, has such a"
              + " parameter.");
    }
    if (chosen == Method.EXCESS_OF_LOSS
        ? !(retention > 0 && Double.isFinite(retention) && limit > 0)
        : retention != 0 || Double.isFinite(limit)) {
      throw new Refusal(
          "--retention and --limit are for the method excess-of-loss alone. It needs a retention,"
              + " and both must be above 0.");
    }
    Content data = Content.of(file);
    ClaimsHistory.Estimate estimate =
        switch (chosen) {
          case PREMIUM, GROSS_PREMIUM -> ClaimsHistory.ofPremiums(data);
          case RESERVE -> ClaimsHistory.ofProvisions(data);
          case TRIANGLE -> ClaimsHistory.ofTriangle(data);
          case EXCESS_OF_LOSS -> ClaimsHistory.ofClaims(data, retention, limit);
        };
    Regime law = Regimes.behindPublication(date);
    Decisions rules = new Decisions(Caches.CALCULATOR.rules(law), date, new Figures());
    // The standard factor is that of a line with non-proportional cover.
    StandardParameters all =
        rules
            .ask(
                Topic.PREMIUM_RESERVE,
                "the standard parameters",
                question -> question.fact(new LineTerms(segment, true, true, 0, 0, 0, 0)))
            .one(StandardParameters.class)
            .fact();
    double standard =
        switch (chosen) {
          case PREMIUM -> all.grossPremiumSigma() * all.nonProportionalFactor();
          case GROSS_PREMIUM -> all.grossPremiumSigma();
          case RESERVE, TRIANGLE -> all.reserveSigma();
          case EXCESS_OF_LOSS -> all.nonProportionalFactor();
        };
    OwnParameter own =
        rules
            .ask(
                Topic.OWN_PARAMETERS,
                "the own parameter",
                question ->
                    question.fact(
                        new ParameterEstimate(
                            segment, estimate.years(), estimate.value(), standard)))
            .one(OwnParameter.class)
            .fact();
    spec.commandLine()
        .getOut()
        .print(
            new TerminalText()
                .line(
                    Names.of(segment)
                        + ", from "
                        + estimate.years()
                        + " years of data, under "
                        + law.id())
                .blank()
                .table(
                    1,
                    List.of(
                        List.of("Estimate", Numbers.percent(estimate.value())),
                            List.of("Credibility", Numbers.percent(own.credibility())),
                        List.of("Standard parameter", Numbers.percent(standard)),
                            List.of(chosen.column, Numbers.percent(own.value())))));
  }
}
