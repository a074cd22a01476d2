package dev.ballast.ledger;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import dev.ballast.analysis.Differences.Change;
import dev.ballast.table.Content;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Stores a ledger in an H2 file, with a {@link LastGoodCopy} beside it.
 *
 * <p>The file is only ever opened for reading. A change is made to a copy, which is read back,
 * sealed, forced to the disk and then renamed over the file. So neither a kill nor a full disk can
 * leave the ledger half written, and a migration is all or nothing although H2's DDL is not. Each
 * change copies the whole file, which is affordable because a quarter has only a few changes.
 */
final class H2Store implements LedgerStore {
  /** A file lock belongs to the whole process, so threads have to take turns by other means. */
  private static final Object ONE_THREAD = new Object();

  private final LedgerPaths paths;
  private final Turns turns;
  private final LastGoodCopy lastGood;

  /** What was last read. Like the files, it is only used by one thread at a time. */
  private LedgerSnapshot known = LedgerSnapshot.EMPTY;

  H2Store(Path path, Duration patience) {
    this.paths = LedgerPaths.of(path);
    this.turns = new Turns(paths.named(), patience);
    this.lastGood = new LastGoodCopy(paths, turns);
  }

  Path file() {
    return paths.named();
  }

  @Override
  public String name() {
    return file().toString();
  }

  @Override
  public boolean exists() {
    return paths.exists();
  }

  @Override
  public <T> T inspect(Inspection.Work<T> work) {
    return reading(
        () -> {
          Optional<String> kept;
          try {
            kept = lastGood.head();
          } catch (IOException e) {
            // A user may have the right to read the ledger but not its copy.
            kept = Optional.empty();
          }
          return inspect(kept, work);
        });
  }

  @Override
  public <T> T fetch(Tables.Work<T> work) {
    return reading(() -> ledger().fetch(work));
  }

  @Override
  public LedgerSnapshot change(Change change) {
    synchronized (ONE_THREAD) {
      checkName();
      if (paths.isLastGood()) {
        throw refusal(
            "is the last good copy of a ledger, and can only be read. To carry on from it, copy it"
                + " to the ledger's own name.");
      }
      if (paths.partIsALedger()) {
        throw refusal(
            "a change is prepared in "
                + paths.part()
                + ", which is another ledger. Move that ledger's files to another folder.");
      }
      if (exists() && Files.notExists(paths.lock())) {
        // A ledger that is refused is left as it is, without even a lock file beside it.
        inspect(Inspection::intact);
      }
      try {
        if (!Files.isDirectory(folder())) {
          Files.createDirectories(folder());
        }
        try (FileChannel turn = FileChannel.open(paths.lock(), CREATE, WRITE)) {
          // Before anything can be refused, so that the next user can open the lock.
          paths.shareLikeLedger(paths.lock());
          turns.awaitExclusive(turn);
          return replace(change);
        }
      } catch (SQLException | IOException e) {
        throw refusal(
            "cannot be written: "
                + systemsReason(e).orElse("the copy that was changed could not be read back")
                + ". Nothing was recorded, and the ledger is as it was. A change needs the right"
                + " to write in its folder, and free space there for two copies of it.");
      }
    }
  }

  @Override
  public void setUp(String role) {
    throw refusal(
        "is a file, which has no roles and needs no set-up. Give a jdbc:postgresql: URL.");
  }

  @Override
  public void release() {
    // The file is open only during a call.
  }

  @Override
  public String recovery() {
    synchronized (ONE_THREAD) {
      return lastGood.recovery();
    }
  }

  @Override
  public Optional<String> recoveryWarning(LedgerSnapshot snapshot) {
    synchronized (ONE_THREAD) {
      return lastGood.warning(snapshot);
    }
  }

  private interface Reading<T> {
    T get() throws SQLException, IOException;
  }

  private <T> T reading(Reading<T> reading) {
    if (!exists()) {
      throw absent();
    }
    checkName();
    synchronized (ONE_THREAD) {
      try {
        return reading.get();
      } catch (SQLException | IOException e) {
        throw refusal(
            "cannot be read"
                + systemsReason(e).map(reason -> ": " + reason).orElse("")
                + ". It has not been touched. Check your right to read it, and Java's memory; if a"
                + " later release wrote it, upgrade. If the disk has failed: "
                + recovery());
      }
    }
  }

  /**
   * @param kept the head of the last good copy. It must be read before the ledger, because a writer
   *     replaces the ledger first and the copy second.
   */
  private <T> T inspect(Optional<String> kept, Inspection.Work<T> work)
      throws SQLException, IOException {
    return ledger()
        .inspect(
            known,
            inspection -> {
              known = inspection.snapshot();
              if (inspection.damage().isEmpty()
                  && kept.isPresent()
                  && !inspection.snapshot().hasEntry(kept.get())) {
                inspection.add(lastGood.lostEntries());
              }
              return work.on(inspection);
            });
  }

  private H2Reader ledger() {
    if (Files.notExists(paths.file())) {
      throw new Damage(lastGood.lostFile());
    }
    return new H2Reader(paths.file(), turns);
  }

  private LedgerSnapshot replace(Change change) throws SQLException, IOException {
    List<Path> parts = List.of(paths.part(), paths.lastGoodPart());
    try {
      LedgerSnapshot before =
          exists() ? inspect(lastGood.head(), Inspection::intact) : LedgerSnapshot.EMPTY;
      if (exists() && !Files.isWritable(paths.file())) {
        throw new AccessDeniedException(paths.file().toString());
      }
      for (Path part : parts) {
        Files.deleteIfExists(part);
      }
      LedgerSnapshot after = new H2Parts(paths, turns).prepare(before, change);
      // Both files are on the disk before either is renamed, so a full disk changes neither.
      Files.move(paths.part(), paths.file(), ATOMIC_MOVE);
      forceFolder();
      try {
        lastGood.setAsideIfUnreadable(after.size());
        Files.move(paths.lastGoodPart(), paths.lastGood(), ATOMIC_MOVE);
        forceFolder();
      } catch (IOException e) {
        // The entry is recorded all the same, and recoveryWarning reports the outdated copy.
      }
      return after;
    } finally {
      parts.forEach(part -> part.toFile().delete());
    }
  }

  private void forceFolder() {
    try (FileChannel folder = FileChannel.open(folder(), READ)) {
      folder.force(true);
    } catch (IOException e) {
      // Not every system can open a folder. The entry is in the ledger all the same.
    }
  }

  private Path folder() {
    return requireNonNull(paths.file().toAbsolutePath().getParent());
  }

  private void checkName() {
    if (!H2File.canBeNamed(paths.file())) {
      throw refusal("a ledger's path cannot hold a semicolon or a backslash. Choose another.");
    }
  }

  /** H2 wraps the system's own words, such as "No space left on device", many times over. */
  private static Optional<String> systemsReason(Exception failure) {
    return H2Reader.causes(failure)
        .filter(cause -> cause instanceof IOException && cause.getMessage() != null)
        .map(cause -> Content.reason((IOException) cause))
        .reduce((outer, inner) -> inner);
  }
}
