package dev.ballast.cli;

import dev.ballast.study.guarantees.Guarantees;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "guarantees",
    header = "Value a segregated fund's guarantees under rate, credit and liquidity risk.",
    footer = "%nExample:%n  ballast study guarantees examples/studies/guarantees")
final class GuaranteesCommand implements Callable<Integer> {
  @Mixin SamplingOptions sampling;
  @Mixin StudyOptions options;

  @Override
  public Integer call() {
    return options.write(Guarantees.run(sampling.setup, sampling::change, options.workers()));
  }
}
