package dev.ballast.cli;

import dev.ballast.model.Refusal;
import dev.ballast.report.json.ResultJson;
import dev.ballast.report.terminal.Explanation;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "explain",
    header = "Show the tree behind one figure.",
    description =
        "Gives each figure's formula, rule, article and parameters, down to the rows of the input"
            + " files.",
    footer =
        "%nExamples:%n  ballast explain out with-va.ratio.scr --depth 2%n  ballast explain out"
            + " va.EUR.IT")
final class ExplainCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "RESULT",
      description = "A result.json, or the folder that holds it.")
  Path result;

  @Parameters(index = "1", paramLabel = "FIGURE", description = "A figure's id, as in result.json.")
  String figure;

  @Option(
      names = "--depth",
      paramLabel = "N",
      description = "Open only N levels of inputs. Default: all.")
  int depth = Integer.MAX_VALUE;

  @Override
  public void run() {
    if (depth < 0) {
      throw new Refusal("--depth must be 0 or more.");
    }
    spec.commandLine().getOut().print(Explanation.of(ResultJson.read(result), figure, depth));
  }
}
