package dev.ballast.concurrent;

import dev.ballast.model.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;

/**
 * Shares numbered pieces of work between threads. The results never depend on the number of
 * threads.
 */
public record Workers(int threads, Progress progress) {

  /** Notified of each finished piece, from any thread. */
  public interface Progress {
    Progress NONE = (task, done, total) -> {};

    void at(String task, int done, int total);
  }

  public Workers {
    if (threads < 1 || threads > 1024) {
      throw new Refusal("--threads must be from 1 to 1024, not " + threads + ".");
    }
  }

  /**
   * Runs the pieces and returns their results in order. If several fail, the first one's exception
   * is thrown.
   */
  public <T> List<T> map(String task, int pieces, IntFunction<T> work) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    AtomicInteger done = new AtomicInteger();
    try {
      List<Future<T>> futures = new ArrayList<>();
      for (int i = 0; i < pieces; i++) {
        int piece = i;
        futures.add(
            pool.submit(
                () -> {
                  T result = work.apply(piece);
                  progress.at(task, done.incrementAndGet(), pieces);
                  return result;
                }));
      }
      List<T> results = new ArrayList<>();
      for (Future<T> future : futures) {
        results.add(future.get());
      }
      return results;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal("The work was interrupted.");
    } finally {
      pool.shutdownNow();
    }
  }
}
