package dev.ballast.workbench.work;

import static java.util.Objects.requireNonNull;

import dev.ballast.model.Problem;
import dev.ballast.workbench.store.Absent;
import dev.ballast.workbench.store.Conflict;
import dev.ballast.workbench.store.Disk;
import dev.ballast.workbench.store.Records;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a piece of work stands.
 *
 * @param text the step that is running, or a sentence on the outcome
 * @param percent of the running step; negative if unknown
 * @param folder the files of the last outcome, even if it is out of date
 */
public record Status(
    State state, String text, int percent, List<Problem> problems, @Nullable Path folder) {
  public enum State {
    NOT_STARTED,
    RUNNING,
    DONE,
    /** Something that it depends on has changed since. */
    OUT_OF_DATE,
    FAILED,
    /** Cancelled, or cut off when the server stopped. */
    STOPPED
  }

  public boolean isDone() {
    return state == State.DONE;
  }

  public boolean isRunning() {
    return state == State.RUNNING;
  }

  /** The files that can be handed out. There are none unless the work is done. */
  public List<String> files() {
    return isDone() && folder != null ? Disk.files(folder) : List.of();
  }

  public Path file(String name) {
    if (!isDone()) {
      throw new Conflict(
          "This result is not there yet, or is out of date. Calculate it, and then ask again.");
    }
    if (!files().contains(name)) {
      throw new Absent();
    }
    return requireNonNull(folder).resolve(name);
  }

  /** What a close came to; empty unless it is done and up to date. */
  public Optional<Headline> headline() {
    return isDone() ? note(Headline.class) : Optional.empty();
  }

  /** A record that the work left for the pages. It may be out of date. */
  public <T> Optional<T> note(Class<T> type) {
    return Optional.ofNullable(folder).flatMap(files -> Records.read(noteIn(files), type));
  }

  static Path noteIn(Path folder) {
    return folder.resolve(".note.json");
  }
}
