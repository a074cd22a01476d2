package dev.ballast.workbench.work;

import dev.ballast.concurrent.Workers;
import java.util.List;

/**
 * Work that is waiting or running. Cancelling sets a flag, since an interrupt could close the
 * ledger's file under another thread.
 */
public final class Job implements Workers.Progress {
  private final String basis;
  private volatile String step = "Waiting for other work to finish";
  private volatile int percent = -1;
  private boolean cancelled;
  private boolean committed;

  static final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  Job(String basis) {
    this.basis = basis;
  }

  void at(String task) {
    report(task, -1);
  }

  @Override
  public void at(String task, int done, int total) {
    report(task, (int) (100L * done / total));
  }

  /** From here on the work has effects that cancelling could not undo. */
  synchronized void commit(String task) {
    at(task);
    committed = true;
  }

  /** Returns false if it is too late. */
  synchronized boolean cancel() {
    cancelled = !committed;
    return cancelled;
  }

  String basis() {
    return basis;
  }

  Status status() {
    return new Status(Status.State.RUNNING, step, percent, List.of(), null);
  }

  private synchronized void report(String task, int share) {
    if (cancelled) {
      throw new Cancelled();
    }
    step = task;
    percent = share;
  }
}
