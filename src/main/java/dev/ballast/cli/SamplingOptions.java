package dev.ballast.cli;

import dev.ballast.study.Sampling;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A study's set-up file, and the options that override its paths and seed. */
final class SamplingOptions {
  @Parameters(paramLabel = "SETUP", description = "A YAML file, or a folder with a study.yaml.")
  Path setup;

  @Option(names = "--paths", paramLabel = "N", description = "In place of the set-up's.")
  @Nullable Integer paths;

  @Option(names = "--seed", paramLabel = "N", description = "In place of the set-up's.")
  @Nullable Long seed;

  Sampling change(Sampling own) {
    return new Sampling(paths != null ? paths : own.paths(), seed != null ? seed : own.seed());
  }
}
