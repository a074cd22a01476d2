package dev.ballast.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The case that a command works on, and the regime to use for it. */
final class CaseOptions {
  @Parameters(paramLabel = "CASE", description = "A folder with a case.yaml, or that file.")
  Path folder;

  @Option(
      names = "--regime",
      paramLabel = "R",
      description =
          "A built-in regime (see 'ballast regimes list') or a regime file. Default: the one that"
              + " the case names, or else the law at its date.")
  @Nullable String regime;
}
