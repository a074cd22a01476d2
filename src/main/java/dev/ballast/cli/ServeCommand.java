package dev.ballast.cli;

import dev.ballast.concurrent.BackgroundTask;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import dev.ballast.workbench.Workbench;
import dev.ballast.workbench.access.Secrets;
import dev.ballast.workbench.access.TeamConfig;
import java.awt.Desktop;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "serve",
    header = "Open the workbench: a quarter's close in the browser.",
    description =
        "Without --config it serves one person, on this machine only, and prints the link to open."
            + " It runs until you stop it with Ctrl+C.",
    footer = "%nExample:%n  ballast serve --home my-closes")
final class ServeCommand implements Runnable {
  private static final int USUAL_PORT = 8642;
  private static final int LAST_PORT = 65_535;
  private static final int SHORTEST_TOKEN = 24;

  @Spec CommandSpec spec;

  @Option(
      names = "--home",
      paramLabel = "DIR",
      description =
          "The folder for cases, results and the log. Default: Ballast, in your home folder.")
  @Nullable Path home;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port, or 0 for any that is free. Default: " + USUAL_PORT + ".")
  int port = USUAL_PORT;

  @Option(
      names = "--ledger",
      paramLabel = "PATH",
      description =
          "The ledger's file, or a jdbc:postgresql: URL. Default: a file in the --home folder.")
  @Nullable String ledger;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description =
          "Serve a team, with the sign-in and the undertakings that this YAML file gives.")
  @Nullable Path config;

  @Option(names = "--no-browser", description = "Print the link, but do not open it.")
  boolean noBrowser;

  @Override
  public void run() {
    if (port < 0 || port > LAST_PORT) {
      throw new Refusal("--port must be from 0 to " + LAST_PORT + ".");
    }
    TeamConfig team = config == null ? null : TeamConfig.read(Content.of(config));
    Path folder = home == null ? Path.of(System.getProperty("user.home"), "Ballast") : home;
    PrintWriter err = spec.commandLine().getErr();
    Workbench workbench =
        Workbench.start(
            new Workbench.Options(
                folder,
                port,
                ledger,
                team,
                team == null ? token() : System.getenv().getOrDefault("BALLAST_CLIENT_SECRET", ""),
                Caches.CALCULATOR,
                Caches::readMarket,
                Clock.systemUTC(),
                fault -> {
                  fault.printStackTrace(err);
                  err.flush();
                }));
    Runtime.getRuntime().addShutdownHook(new Thread(workbench::close));
    PrintWriter out = spec.commandLine().getOut();
    out.println(
        "The workbench keeps its files in "
            + folder
            + ", and its ledger is "
            + workbench.ledgerName()
            + ".");
    out.println("Stop it with Ctrl+C. Open this link:");
    out.println("  " + workbench.link());
    out.flush();
    if (team == null && !noBrowser) {
      BackgroundTask.start(() -> open(workbench.link()));
    }
    Ticker.of(spec).silentDuring(new CompletableFuture<Boolean>()::join);
  }

  private static String token() {
    String token = System.getenv().getOrDefault("BALLAST_TOKEN", Secrets.fresh());
    if (token.length() < SHORTEST_TOKEN) {
      throw new Refusal(
          "BALLAST_TOKEN must have at least "
              + SHORTEST_TOKEN
              + " characters, so that nobody can guess it.");
    }
    return token;
  }

  /** Where there is no browser, the printed link has to do. */
  private static boolean open(String link) {
    try {
      Desktop.getDesktop().browse(URI.create(link));
      return true;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
