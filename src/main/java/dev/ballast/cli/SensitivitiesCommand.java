package dev.ballast.cli;

import dev.ballast.analysis.Sensitivities;
import dev.ballast.analysis.StressSet;
import dev.ballast.model.Case;
import dev.ballast.regime.Regime;
import dev.ballast.table.Content;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sensitivities",
    header = "Close a case under stresses, with a liquidity plan and a projection.",
    description = "Writes report.html, sensitivities.xlsx and result.json.",
    footer = "%nExample:%n  ballast sensitivities my-case --stresses board.yaml")
final class SensitivitiesCommand implements Callable<Integer> {
  @Mixin CaseOptions target;

  @Option(
      names = "--stresses",
      paramLabel = "FILE",
      description = "A YAML file of stresses to add to the built-in ones, and your business plan.")
  @Nullable Path file;

  @Option(
      names = "--only",
      paramLabel = "ID",
      split = ",",
      description = "Run these stresses, and nothing else.")
  List<String> only = new ArrayList<>();

  @Mixin StudyOptions options;

  @Override
  public Integer call() {
    StressSet set = file == null ? StressSet.builtIn() : StressSet.builtIn().with(Content.of(file));
    StressSet chosen = only.isEmpty() ? set : set.only(only);
    Case subject = target.read();
    Regime regime = target.regimeOf(subject);
    return options.write(
        Sensitivities.of(subject, regime, options.calculator, chosen, options.workers()));
  }
}
