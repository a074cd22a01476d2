package dev.ballast.cli;

import dev.ballast.concurrent.BackgroundTask;
import dev.ballast.model.Case;
import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The case that a command works on, and the regime to use for it. */
final class CaseOptions {
  @Parameters(
      index = "0",
      paramLabel = "CASE",
      description = "A folder with a case.yaml, or that file.")
  Path folder;

  @Option(
      names = "--regime",
      paramLabel = "R",
      description =
          "A built-in regime (see 'ballast regimes list') or a regime file. Default: the one that"
              + " the case names, or else the law at its date.")
  @Nullable String regime;

  /** Reads the case. Meanwhile a background thread loads the law, and the named regime's rules. */
  Case read() {
    // Failures here can be ignored: the command repeats the work later, and reports them then.
    String named = regime;
    if (named != null) {
      BackgroundTask.start(() -> Caches.CALCULATOR.rules(Regimes.load(named)));
    }
    return Caches.readCase(folder, regime == null);
  }

  Regime regimeOf(Case subject) {
    return regime == null ? Regimes.of(subject) : Regimes.load(regime);
  }
}
