package dev.ballast.ledger;

import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Waits for other processes to release a ledger's files, and refuses if that takes too long. */
record Turns(Path ledger, Duration patience) {
  private static final Duration PAUSE = Duration.ofMillis(100);

  FileLock awaitShared(FileChannel file) throws IOException {
    return await(file, true);
  }

  FileLock awaitExclusive(FileChannel file) throws IOException {
    return await(file, false);
  }

  Refusal inUse() {
    return new Refusal(
        Location.of(ledger.toString()),
        "is in use by another process. Nothing was changed: retry when that has finished, and"
            + " close any SQL tool that has the ledger open.");
  }

  private FileLock await(FileChannel file, boolean shared) throws IOException {
    for (long tries = patience.dividedBy(PAUSE); ; tries--) {
      try {
        FileLock lock = file.tryLock(0, Long.MAX_VALUE, shared);
        if (lock != null) {
          return lock;
        }
      } catch (OverlappingFileLockException e) {
        // Another part of this program holds the lock.
      }
      if (tries <= 0) {
        throw inUse();
      }
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }
}
