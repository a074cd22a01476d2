package dev.ballast.cli;

import dev.ballast.close.Calculator;
import dev.ballast.concurrent.Workers;
import dev.ballast.exhibit.StudyResult;
import dev.ballast.model.Problems;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import dev.ballast.regime.engine.RuleBase;
import dev.ballast.report.StudyOutputs;
import dev.ballast.table.Folder;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A study's output folder and number of threads. */
final class StudyOptions {
  @Spec(Spec.Target.MIXEE)
  CommandSpec spec;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder to write to. Default: out/ and the study's name. Earlier outputs there are"
              + " replaced.")
  @Nullable Path folder;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: one for each core. The figures do not depend on it.")
  int threads = Runtime.getRuntime().availableProcessors();

  final Calculator calculator = Caches.CALCULATOR;

  Workers workers() {
    return new Workers(threads, Ticker.of(spec));
  }

  /** Compiles the named regimes, or all the built-in ones if none is named. */
  List<RuleBase> compile(List<String> regimes) {
    List<Regime> loaded =
        regimes.isEmpty() ? Regimes.builtIn() : Problems.mapAll(regimes, Regimes::load);
    return workers()
        .map("Loading the rules", loaded.size(), i -> calculator.rulesForVa(loaded.get(i)));
  }

  int write(StudyResult result) {
    Path target = folder != null ? folder : Path.of("out", result.study());
    Map<String, byte[]> files = StudyOutputs.files(result);
    String summary = StudyOutputs.summary(result);
    Folder.write(target, files);
    PrintWriter out = spec.commandLine().getOut();
    out.println(summary);
    out.println("Wrote " + String.join(", ", files.keySet()) + " to " + target + ".");
    return Main.DONE;
  }
}
