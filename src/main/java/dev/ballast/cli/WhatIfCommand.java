package dev.ballast.cli;

import dev.ballast.analysis.whatif.WhatIfs;
import dev.ballast.model.Case;
import dev.ballast.table.Content;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "what-if",
    header = "Close a case after each set of changes in a file.",
    description =
        "A what-if can sell, buy, hedge, pay a dividend, issue debt or cede a quota share. Writes"
            + " report.html, what-if.xlsx and result.json.",
    footer = "%nExample:%n  ballast what-if my-case trades.yaml")
final class WhatIfCommand implements Callable<Integer> {
  @Mixin CaseOptions target;

  @Parameters(index = "1", paramLabel = "FILE", description = "A YAML file of what-ifs.")
  Path file;

  @Mixin StudyOptions options;

  @Override
  public Integer call() {
    Content changes = Content.of(file);
    Case subject = target.read();
    return options.write(
        WhatIfs.of(
            subject, changes, target.regimeOf(subject), options.calculator, options.workers()));
  }
}
