package dev.ballast.ledger;

import static java.nio.file.StandardOpenOption.WRITE;

import dev.ballast.concurrent.BackgroundTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

/** Writes the files of a change under way: the next ledger file, and the next last good copy. */
record H2Parts(LedgerPaths paths, Turns turns) {
  /** When this returns, both files have been read back and are on the disk. */
  LedgerSnapshot prepare(LedgerSnapshot before, LedgerStore.Change change)
      throws SQLException, IOException {
    try {
      boolean sealed = paths.exists() && isLedgerSealed();
      Entry entry = write(before, change, sealed);
      Seal.put(paths.part(), entry.hash());
      // One mostly waits for the disk and the other does not, so they go side by side.
      BackgroundTask<Boolean> copy = BackgroundTask.start(() -> copyAndForce(entry.hash()));
      try {
        LedgerSnapshot after = readBack(before, sealed);
        if (!copy.await() || !after.head().equals(entry.hash())) {
          throw new IOException("the entry did not reach the disk");
        }
        return after;
      } finally {
        copy.awaitEnd();
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (Damage damage) {
      // This is damage to a new file, and not to the ledger.
      throw new SQLException(damage);
    }
  }

  /**
   * A file without a seal is rebuilt from its rows. Its rows have been checked, but H2's own
   * records in it have not, and a seal must not vouch for damage in those.
   */
  private Entry write(LedgerSnapshot before, LedgerStore.Change change, boolean sealed)
      throws SQLException, IOException {
    if (sealed) {
      Files.copy(paths.file(), paths.part());
    }
    try (Connection connection = H2File.connectToWrite(paths.part())) {
      paths.shareLikeLedger(paths.part());
      H2Tables tables = new H2Tables(connection);
      tables.migrate();
      connection.setAutoCommit(false);
      if (paths.exists() && !sealed) {
        try (H2File old = new H2File(paths.file(), turns)) {
          old.read(tables::fillFrom);
        }
      }
      Entry entry = change.on(before, tables);
      connection.commit();
      return entry;
    }
  }

  /** Returns whether the copy matches its seal. */
  private boolean copyAndForce(String head) {
    try {
      Path copy = Files.copy(paths.part(), paths.lastGoodPart());
      paths.shareLikeLedger(copy);
      for (Path part : List.of(copy, paths.part())) {
        try (FileChannel written = FileChannel.open(part, WRITE)) {
          written.force(true);
        }
      }
      try (H2File written = new H2File(copy, turns)) {
        return written.isSealedAt(head);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * H2 does not report every failure to write that it meets while closing. A sealed ledger had all
   * its stored files checked when it was sealed, so it is enough that their bytes are the same.
   */
  private LedgerSnapshot readBack(LedgerSnapshot before, boolean sealed)
      throws SQLException, IOException {
    return new H2Reader(paths.part(), turns)
        .fetch(
            tables -> {
              Inspection inspection = new Inspection(tables, before);
              if (sealed) {
                return new H2Reader(paths.file(), turns)
                    .fetch(
                        old -> {
                          inspection.checkFilesAgainst(old);
                          return inspection.intact();
                        });
              }
              inspection.checkFiles();
              return inspection.intact();
            });
  }

  private boolean isLedgerSealed() throws IOException {
    try (H2File file = new H2File(paths.file(), turns)) {
      return file.seal().isPresent();
    }
  }
}
