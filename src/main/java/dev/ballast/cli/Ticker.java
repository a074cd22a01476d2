package dev.ballast.cli;

import dev.ballast.concurrent.Workers;
import java.io.Console;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Prints what a command is doing every few seconds. A command that finishes quickly prints nothing.
 */
final class Ticker implements Workers.Progress {
  static final Duration PAUSE = Duration.ofSeconds(3);
  private static final String NO_NEWS = "Working";

  private volatile String state = NO_NEWS;
  private volatile boolean silent;

  static Ticker of(CommandSpec spec) {
    return ((Main) spec.root().userObject()).ticker;
  }

  @SuppressWarnings("SystemConsoleNull")
  static boolean isTerminal() {
    Console console = System.console();
    try {
      // From Java 22 a console can exist in a pipe too, and only this method tells the two apart.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  /** Starts printing progress, until the timer is cancelled or the program ends. */
  Timer start(PrintWriter err, Duration pause) {
    long start = System.nanoTime();
    TimerTask speak =
        new TimerTask() {
          @Override
          public void run() {
            if (silent) {
              return;
            }
            err.println(
                state + " (" + Duration.ofNanos(System.nanoTime() - start).toSeconds() + " s)");
            err.flush();
          }
        };
    Timer timer = new Timer("ballast-progress", true);
    timer.schedule(speak, pause.toMillis(), pause.toMillis());
    return timer;
  }

  /** Prints nothing while the user answers a question. */
  <T> T silentDuring(Supplier<T> question) {
    silent = true;
    try {
      return question.get();
    } finally {
      silent = false;
    }
  }

  void at(String task) {
    state = task;
  }

  @Override
  public void at(String task, int done, int total) {
    state = done == total ? NO_NEWS : task + ": " + 100L * done / total + "%";
  }
}
