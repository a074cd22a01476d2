package dev.ballast.cli;

import dev.ballast.analysis.Comparison;
import dev.ballast.model.Problems;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    header = "Close a case under several regimes, and bridge each to the next.",
    description = "Writes report.html, compare.xlsx and result.json.",
    footer = "%nExample:%n  ballast compare my-case --regimes my-law.yaml,my-what-if.yaml")
final class CompareCommand implements Callable<Integer> {
  @Parameters(paramLabel = "CASE", description = "A folder with a case.yaml, or that file.")
  Path folder;

  @Option(
      names = "--regimes",
      paramLabel = "R",
      split = ",",
      description = "Built-in regimes or regime files. Default: those that are or will be law.")
  List<String> regimes = new ArrayList<>();

  @Option(
      names = "--order",
      paramLabel = "STEP",
      split = ",",
      description = "The steps to take first, such as risk-margin,extrapolation.")
  List<String> order = new ArrayList<>();

  @Mixin StudyOptions options;

  @Override
  public Integer call() {
    List<Regime> chosen =
        regimes.isEmpty() ? Regimes.enacted() : Problems.mapAll(regimes, Regimes::load);
    return options.write(
        Comparison.of(
            Caches.readCase(folder, false), chosen, order, options.calculator, options.workers()));
  }
}
