package dev.ballast.concurrent;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Work on a daemon thread, so that it does not keep the program from ending. */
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

  /** Waits until the work has ended, whether or not it failed. */
  public void awaitEnd() {
    outcome.handle((result, failure) -> true).join();
  }

  /** Waits for the result, and rethrows whatever the work threw. */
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
