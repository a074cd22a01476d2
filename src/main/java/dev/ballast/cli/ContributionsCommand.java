package dev.ballast.cli;

import dev.ballast.analysis.contribution.Contributions;
import dev.ballast.analysis.contribution.SwitchLimits;
import dev.ballast.model.Case;
import dev.ballast.table.Content;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "contributions",
    header = "Share the SCR and the CSSR out, and find the switches that help most.",
    description =
        "Writes report.html, contributions.xlsx and result.json, CSV files with every holding,"
            + " issuer and bond, and the switches as a what-if file.",
    footer = "%nExample:%n  ballast contributions my-case --limits mandate.yaml")
final class ContributionsCommand implements Callable<Integer> {
  @Mixin CaseOptions target;

  @Option(
      names = "--limits",
      paramLabel = "FILE",
      description = "A YAML file that sets the size of a switch, and bars or caps kinds of asset.")
  @Nullable Path file;

  @Mixin StudyOptions options;

  @Override
  public Integer call() {
    SwitchLimits limits = file == null ? SwitchLimits.NONE : SwitchLimits.read(Content.of(file));
    Case subject = target.read();
    return options.write(
        Contributions.of(
            subject, limits, target.regimeOf(subject), options.calculator, options.workers()));
  }
}
