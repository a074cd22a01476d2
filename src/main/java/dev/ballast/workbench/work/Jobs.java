package dev.ballast.workbench.work;

import dev.ballast.model.Problem;
import dev.ballast.model.Refusal;
import dev.ballast.workbench.store.Absent;
import dev.ballast.workbench.store.Conflict;
import dev.ballast.workbench.store.Disk;
import dev.ballast.workbench.store.Records;
import dev.ballast.workbench.store.Unavailable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Runs work in the background, a few pieces at a time, and keeps each outcome on disk. */
public final class Jobs implements AutoCloseable {
  private static final int MOST_JOBS = 64;
  private static final int MOST_PROBLEMS = 5000;
  private static final String OUTCOME = "outcome.json";
  private static final String CANCELLED = "This was cancelled.";

  private final ExecutorService quick = pool(2);
  private final ExecutorService slow = pool(1);
  private final Map<Path, Job> live = new HashMap<>();
  private final Consumer<Throwable> faults;

  /**
   * How a run ended.
   *
   * @param files the name of the folder that holds them; empty if there are none
   */
  record Ending(
      String basis, Status.State state, String text, List<Problem> problems, String files) {}

  /** The listener hears of faults in Ballast itself. */
  public Jobs(Consumer<Throwable> faults) {
    this.faults = faults;
  }

  /** Starts the work, unless it is running already. A run on an older basis is cancelled. */
  public synchronized void start(Work work) {
    Job running = live.get(work.folder());
    if (running != null && running.basis().equals(work.basis())) {
      return;
    }
    if (running == null && live.size() >= MOST_JOBS) {
      throw new Unavailable("The server has too much work waiting. Try again in a few minutes.");
    }
    if (running != null && !running.cancel()) {
      throw new Conflict(
          "The last run of this work is just finishing. Wait for it, and then try again.");
    }
    // Written first, so that it stands if the server is killed.
    keep(work, stopped(work, "The server stopped before this was finished."));
    Job job = new Job(work.basis());
    live.put(work.folder(), job);
    (work.slow() ? slow : quick).execute(() -> run(work, job));
  }

  public synchronized void cancel(Work work) {
    Job running = live.get(work.folder());
    if (running != null && running.cancel()) {
      live.remove(work.folder());
      keep(work, stopped(work, CANCELLED));
    }
  }

  public synchronized Status status(Work work) {
    Job running = live.get(work.folder());
    if (running != null) {
      return running.status();
    }
    Ending last = Records.read(work.folder().resolve(OUTCOME), Ending.class).orElse(null);
    if (last == null) {
      return new Status(Status.State.NOT_STARTED, "", -1, List.of(), null);
    }
    Path files = last.files().isEmpty() ? null : work.folder().resolve(last.files());
    return last.basis().equals(work.basis())
        ? new Status(last.state(), last.text(), -1, last.problems(), files)
        : new Status(Status.State.OUT_OF_DATE, "", -1, List.of(), files);
  }

  private void run(Work work, Job job) {
    Path out = work.folder().resolve(UUID.randomUUID().toString());
    try {
      Ending ending = attempt(work, job, out);
      synchronized (this) {
        if (live.remove(work.folder(), job)) {
          keep(work, ending);
          if (ending.state() == Status.State.DONE) {
            return;
          }
        }
      }
    } catch (Unavailable e) {
      faults.accept(e);
    }
    Disk.discard(out);
  }

  private Ending attempt(Work work, Job job, Path out) {
    try {
      job.at("Starting");
      String text = work.body().run(out, job);
      Disk.files(out).forEach(file -> Disk.flush(out.resolve(file)));
      return new Ending(work.basis(), Status.State.DONE, text, List.of(), Disk.name(out));
    } catch (Job.Cancelled e) {
      return stopped(work, CANCELLED);
    } catch (Refusal refusal) {
      return failed(work, "", refusal.problems().stream().limit(MOST_PROBLEMS).toList());
    } catch (Unavailable | Conflict | Absent e) {
      return failed(work, String.valueOf(e.getMessage()), List.of());
    } catch (RuntimeException | Error fault) {
      // An error that got past here would leave the job running for ever.
      return failed(work, Faults.report(fault, faults), List.of());
    }
  }

  private static Ending stopped(Work work, String text) {
    return new Ending(work.basis(), Status.State.STOPPED, text, List.of(), "");
  }

  private static Ending failed(Work work, String text, List<Problem> problems) {
    return new Ending(work.basis(), Status.State.FAILED, text, problems, "");
  }

  /** One write switches from the old files to the new, so that a reader never sees a mixture. */
  private static void keep(Work work, Ending ending) {
    Disk.write(work.folder().resolve(OUTCOME), Records.json(ending));
    Disk.list(work.folder()).stream()
        .filter(path -> !Disk.name(path).equals(OUTCOME) && !Disk.name(path).equals(ending.files()))
        .forEach(Disk::discard);
  }

  private static ExecutorService pool(int threads) {
    return Executors.newFixedThreadPool(
        threads,
        task -> {
          Thread thread = new Thread(task, "ballast-job");
          thread.setDaemon(true);
          return thread;
        });
  }

  @Override
  public synchronized void close() {
    live.values().removeIf(Job::cancel);
    quick.shutdown();
    slow.shutdown();
  }
}
