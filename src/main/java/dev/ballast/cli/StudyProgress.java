package dev.ballast.cli;

import dev.ballast.study.Workers;
import java.io.PrintWriter;
import java.time.Duration;

/** Says how far a task has come, every few seconds. A short task says nothing. */
final class StudyProgress implements Workers.Progress {
  private static final long PAUSE = Duration.ofSeconds(3).toNanos();

  private final PrintWriter err;
  private long spoke = System.nanoTime();

  StudyProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void at(String task, int done, int total) {
    long now = System.nanoTime();
    if (now - spoke >= PAUSE) {
      spoke = now;
      err.println(task + ": " + 100L * done / total + "%");
      err.flush();
    }
  }
}
