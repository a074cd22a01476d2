package dev.ballast.cli;

import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.input.CaseReader;
import dev.ballast.ledger.Book;
import dev.ballast.ledger.Ledger;
import dev.ballast.ledger.Memory;
import dev.ballast.model.Case;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.report.Summary;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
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
        "Prints a summary, and writes:%n  report.html   the close, to read%n  result.json   every"
            + " figure, with its trace%n  qrt.xlsx      the templates and the findings",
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
  @Nullable Path ledger;

  @Override
  public Integer call() {
    Result result = ledger == null ? close() : close(Ledger.at(ledger));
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

  private Result close() {
    Ballast ballast = Ballast.withRuleCache(Main.cacheFolder());
    return options.regime == null
        ? ballast.run(options.folder)
        : ballast.run(options.folder, options.regime);
  }

  private Result close(Ledger past) {
    LedgerCommand.warnIfAbsent(past, spec);
    Book book = past.bookSoFar();
    Case subject = CaseReader.read(options.folder, options.regime == null);
    Regime regime = options.regime == null ? Regimes.of(subject) : Regimes.load(options.regime);
    return Memory.of(book, subject, regime).close(subject, regime, LedgerOptions.COMPILER);
  }
}
