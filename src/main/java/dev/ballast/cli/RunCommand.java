package dev.ballast.cli;

import dev.ballast.Ballast;
import dev.ballast.figure.Result;
import dev.ballast.report.Summary;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    header = "Close a case: own funds, SCR and MCR, with and without the VA.",
    description =
        "Prints a summary, and writes two files:%n  result.json   every figure, with its trace%n "
            + " qrt.xlsx      S.22.01 and the findings",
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

  @Override
  public Integer call() {
    Ballast ballast = Ballast.withRuleCache(Main.cacheFolder());
    Result result =
        options.regime == null
            ? ballast.run(options.folder)
            : ballast.run(options.folder, options.regime);
    String summary = Summary.of(result);
    List<String> files = Ballast.write(result, folder);
    PrintWriter out = spec.commandLine().getOut();
    out.println(summary);
    out.println(
        "Wrote "
            + String.join(" and ", files)
            + " to "
            + folder
            + ". To see where a figure comes from:");
    out.println("  ballast explain " + folder + " with-va.ratio.scr --depth 2");
    return result.hasErrors() ? Main.DONE_WITH_ERRORS : Main.DONE;
  }
}
