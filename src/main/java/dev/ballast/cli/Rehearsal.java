package dev.ballast.cli;

import dev.ballast.regime.Regime;
import dev.ballast.regime.Regimes;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs the usual commands in one process. The launcher starts it once for each jar, so that Java
 * can archive the classes that they load.
 */
final class Rehearsal {
  private Rehearsal() {}

  /** The arguments are the folder of examples, and a folder to write to. */
  public static void main(String[] arguments) {
    Path examples = Path.of(arguments[0]);
    Path scratch = Path.of(arguments[1]);
    String life = examples.resolve("life-2025").toString();
    String out = scratch.resolve("out").toString();
    List<Regime> regimes = Regimes.builtIn();
    run("run", life, "--regime", regimes.get(regimes.size() - 1).id(), "--out", out);
    run("run", examples.resolve("composite-2025").toString(), "--out", out);
    run(
        "study",
        "simulate",
        examples.resolve("studies/stylised.yaml").toString(),
        "--paths",
        "2000",
        "--out",
        out);
    System.exit(Main.DONE);
  }

  /** A command that fails only leaves the archive smaller. */
  private static void run(String... arguments) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Main.run(nowhere, nowhere, arguments);
  }
}
