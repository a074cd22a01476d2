package dev.ballast.cli;

import dev.ballast.study.simulate.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    header = "Simulate assets less liabilities with and without the VA, and a dynamic VA.",
    footer = "%nExample:%n  ballast study simulate examples/studies/stylised.yaml --paths 1000000")
final class SimulateCommand implements Callable<Integer> {
  @Mixin SamplingOptions sampling;
  @Mixin StudyOptions options;

  @Option(
      names = "--regimes",
      paramLabel = "R",
      split = ",",
      description = "Built-in regimes or regime files. Default: all built-in ones.")
  List<String> regimes = new ArrayList<>();

  @Override
  public Integer call() {
    return options.write(
        Simulation.run(
            sampling.setup,
            () -> options.compile(regimes),
            options.calculator,
            sampling::change,
            options.workers()));
  }
}
