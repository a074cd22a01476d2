package dev.ballast.cli;

import dev.ballast.Ballast;
import dev.ballast.close.Calculator;
import dev.ballast.figure.Result;
import dev.ballast.filing.FullClose;
import dev.ballast.ledger.Ledger;
import dev.ballast.ledger.PriorQuarters;
import dev.ballast.model.Case;
import dev.ballast.model.Location;
import dev.ballast.model.Names;
import dev.ballast.model.Refusal;
import dev.ballast.model.TemplateSet;
import dev.ballast.regime.Regime;
import dev.ballast.report.terminal.Summary;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    header = "Close a case: own funds, SCR and MCR, with and without the VA.",
    description =
        "Prints a summary, and writes five files:%n  report.html   the position, for people to"
            + " read%n  result.json   every figure, with its trace%n  qrt.xlsx      the templates,"
            + " their validations and the findings%n  qrt.csv       their cells, for a filing"
            + " product%n  qrt.xbrl      the same as an XBRL instance",
    footer = "%nExample:%n  ballast run my-case --regime my-what-if.yaml --out out/what-if")
final class RunCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin CaseOptions options;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      defaultValue = "out",
      description =
          "The folder to write to. Default: ${DEFAULT-VALUE}. Earlier outputs there are replaced.")
  Path folder;

  @Option(
      names = "--ledger",
      paramLabel = "PATH",
      description =
          "Take the BRA's history and a CSSR to reuse from this ledger's approved closes, and warn"
              + " of a large move since the last. Records nothing.")
  @Nullable String ledger;

  @Option(
      names = "--set",
      paramLabel = "SET",
      description =
          "The templates to fill: annual, quarterly or public. Default: the case's filing.set; else"
              + " annual at the financial year-end, and quarterly at any other date.")
  @Nullable String set;

  @Override
  public Integer call() {
    Optional<TemplateSet> chosen = parseSet(set);
    Optional<Ledger> books = Optional.ofNullable(ledger).map(Ledger::at);
    books.ifPresent(past -> LedgerCommand.warnIfAbsent(past, spec));
    Ticker.of(spec).at("Reading the case");
    Case read = options.read();
    Ticker.of(spec).at("Closing");

    Result result =
        close(
            chosen.map(templates -> read.toBuilder().templates(templates).build()).orElse(read),
            books);

    Ticker.of(spec).at("Writing the outputs");
    String summary = Summary.of(result);
    List<String> files = Ballast.write(result, folder);
    PrintWriter out = spec.commandLine().getOut();
    out.println(summary);
    out.println(
        "Wrote "
            + String.join(", ", files)
            + " to "
            + folder
            + ". To see where a figure comes from:");
    out.println("  ballast explain " + folder + " with-va.ratio.scr --depth 2");
    return result.hasErrors() ? Main.DONE_WITH_ERRORS : Main.DONE;
  }

  private Result close(Case subject, Optional<Ledger> books) {
    Regime regime = options.regimeOf(subject);
    Calculator calculator = Caches.CALCULATOR;
    return books
        .map(
            past ->
                PriorQuarters.of(past, subject, regime, calculator)
                    .close(subject, regime, calculator))
        .orElseGet(() -> FullClose.run(subject, regime, calculator));
  }

  static Optional<TemplateSet> parseSet(@Nullable String set) {
    try {
      return Optional.ofNullable(set).map(name -> Names.parse(TemplateSet.class, name));
    } catch (IllegalArgumentException e) {
      throw new Refusal(Location.of("--set"), String.valueOf(e.getMessage()));
    }
  }
}
