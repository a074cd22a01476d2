package dev.ballast.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.ballast.concurrent.BackgroundTask;
import dev.ballast.model.Problem;
import dev.ballast.model.Refusal;
import dev.ballast.model.Release;
import dev.ballast.regime.Regimes;
import dev.ballast.release.ThisBuild;
import dev.ballast.table.Unfinished;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code ballast} command. */
@Command(
    name = "ballast",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    usageHelpWidth = 100,
    description = "Solvency II own funds and SCR, with and without the volatility adjustment (VA).",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done, also with warnings or a ratio under 100%%",
      "1:done, but a finding of severity error bars filing, a rule test failed, or a check found a"
          + " difference",
      "2:bad usage or input, and nothing was written"
    })
public final class Main {
  static final int DONE = 0;
  static final int DONE_WITH_ERRORS = 1;
  static final int REFUSED = 2;

  private static final int MOST_PROBLEMS_SHOWN = 200;
  private static final List<Class<?>> COMMANDS =
      List.of(
          ServeCommand.class,
          InitCommand.class,
          CheckCommand.class,
          RunCommand.class,
          TemplatesCommand.class,
          ValidateCommand.class,
          CurvesCommand.class,
          CompareCommand.class,
          SensitivitiesCommand.class,
          WhatIfCommand.class,
          ContributionsCommand.class,
          EstimateCommand.class,
          ExplainCommand.class,
          MarketCommand.class,
          OwnParameterCommand.class,
          RegimesCommand.class,
          LedgerCommand.class,
          BraReadinessCommand.class,
          PackCommand.class,
          VerifyCommand.class,
          StudyCommand.class);

  /** The command and the watch on memory can both notice, at the same moment. */
  private final AtomicBoolean saidOutOfMemory = new AtomicBoolean();

  final Ticker ticker = new Ticker();

  private Main() {}

  public static void main(String[] arguments) {
    List<Class<?>> commands = commandsFor(arguments);
    // Nearly every command needs the law, so it is read while the arguments are.
    if (commands.size() == 1) {
      BackgroundTask.start(Regimes::builtIn);
    }
    Main main = new Main();
    PrintWriter err = terminal(System.err);
    if (Ticker.isTerminal()) {
      main.ticker.start(err, Ticker.PAUSE);
    }
    // The workbench outlives a job that runs out of memory.
    if (!commands.equals(List.of(ServeCommand.class))) {
      main.endWhenMemoryRunsOut();
    }
    System.exit(main.execute(terminal(System.out), err, arguments));
  }

  private void endWhenMemoryRunsOut() {
    // Made now, because there will be no room for it then.
    byte[] advice = (MemoryWatch.advice() + System.lineSeparator()).getBytes(UTF_8);
    MemoryWatch.start(
        () -> {
          try {
            if (saidOutOfMemory.compareAndSet(false, true)) {
              System.err.write(advice, 0, advice.length);
            }
          } finally {
            Unfinished.deleteAllAndHalt(REFUSED);
          }
        });
  }

  /** Runs one command, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return new Main().execute(out, err, arguments);
  }

  private int execute(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine command = new CommandLine(this);
    commandsFor(arguments).forEach(command::addSubcommand);
    command
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setExecutionExceptionHandler((failure, line, parsed) -> report(failure, err));
    try {
      return command.execute(arguments);
    } catch (OutOfMemoryError | StackOverflowError failure) {
      return report(failure, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /**
   * The subcommands to register: only the named one if possible. Registering all takes a tenth of a
   * second, and only help and hints need them all.
   */
  private static List<Class<?>> commandsFor(String[] arguments) {
    String first = arguments.length == 0 ? "" : arguments[0];
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> requireNonNull(type.getAnnotation(Command.class)).name().equals(first))
            .toList();
    return named.isEmpty() ? COMMANDS : named;
  }

  private int report(Throwable failure, PrintWriter err) {
    if (failure instanceof Refusal refusal) {
      List<Problem> problems = refusal.summary();
      problems.stream()
          .limit(MOST_PROBLEMS_SHOWN)
          .forEach(problem -> err.println(problem.toString().replaceAll("\\p{Cc}", " ")));
      if (problems.size() > 1) {
        err.println();
        err.println(
            problems.size()
                + " problems"
                + (problems.size() > MOST_PROBLEMS_SHOWN
                    ? ", of which the first " + MOST_PROBLEMS_SHOWN + " are shown."
                    : "."));
      }
    } else if (isOutOfMemory(failure)) {
      if (!saidOutOfMemory.getAndSet(true)) {
        err.println(MemoryWatch.advice());
      }
    } else if (System.getenv("BALLAST_DEBUG") != null) {
      failure.printStackTrace(err);
    } else {
      err.println(
          "Ballast met a fault of its own: "
              + failure
              + ". Please report it; BALLAST_DEBUG=1 shows the details.");
    }
    return REFUSED;
  }

  /** Libraries wrap it in failures of their own. */
  private static boolean isOutOfMemory(@Nullable Throwable failure) {
    return failure != null
        && (failure instanceof OutOfMemoryError || isOutOfMemory(failure.getCause()));
  }

  /** Where the locale is plain C, Java would print a name's accents as question marks. */
  private static PrintWriter terminal(OutputStream stream) {
    // From Java 18 the default charset is no longer the terminal's.
    Charset own =
        Charset.forName(System.getProperty("stdout.encoding", Charset.defaultCharset().name()));
    return new PrintWriter(
        new OutputStreamWriter(stream, own.equals(StandardCharsets.US_ASCII) ? UTF_8 : own));
  }

  /** For {@code --version}. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Release.of(ThisBuild.version(), "").name()};
    }
  }
}
