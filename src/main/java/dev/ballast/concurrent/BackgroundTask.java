package dev.ballast.concurrent;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Work on a thread of its own, which does not keep a program from ending. */
public final class BackgroundTask<T> {
  private final CompletableFuture<T> outcome;

  private BackgroundTask(CompletableFuture<T> outcome) {
    this.outcome = outcome;
  }

  public static <T> BackgroundTask<T> start(Supplier<T> work) {
    return new BackgroundTask<>(
        CompletableFuture.supplyAsync(
            work,
            task -> {
              Thread thread = new Thread(task, "ballast-aside");
              thread.setDaemon(true);
              thread.start();
            }));
  }

  /** Waits for it, and throws whatever it threw. */
  public T await() {
    try {
      return outcome.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }
}
