package dev.ballast.ledger;

import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Objects;
import java.util.stream.Stream;
import org.h2.api.ErrorCode;

/** Reads one H2 file as a ledger, and tells damage from other reasons why that can fail. */
record H2Reader(Path path, Turns turns) {
  /**
   * Checks all of the file. A seal vouches for every byte before H2 reads any. A file without one
   * has its stored files checked one by one, and is searched for an entry that H2 did not return.
   */
  <T> T inspect(LedgerSnapshot known, Inspection.Work<T> work) throws SQLException, IOException {
    try (H2File file = new H2File(path, turns)) {
      boolean sealed = file.checkSeal();
      return read(
          file,
          sealed,
          tables -> {
            Inspection inspection = new Inspection(tables, known);
            if (inspection.snapshot().size() == 0) {
              inspection.add(
                  "It has no entries, but a ledger is only ever created with its first close.");
            }
            if (!sealed) {
              inspection.checkFiles();
              LedgerSnapshot snapshot = inspection.snapshot();
              if (snapshot.damage().isEmpty() && file.contains(Entry.linkTo(snapshot.head()))) {
                inspection.add(
                    "The chain ends at entry %s, but the file holds the remains of a later entry."
                        .formatted(snapshot.size()));
              }
            }
            return work.on(inspection);
          });
    }
  }

  /** Checks only the header, for work that checks what it reads against known hashes. */
  <T> T fetch(Tables.Work<T> work) throws SQLException, IOException {
    try (H2File file = new H2File(path, turns)) {
      return read(file, false, work);
    }
  }

  static Stream<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
  }

  private <T> T read(H2File file, boolean sealed, Tables.Work<T> work)
      throws SQLException, IOException {
    try {
      return file.read(tables -> work.on(ofKnownFormat(tables, sealed)));
    } catch (SQLException e) {
      if (e.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
        throw turns.inUse();
      }
      if (sealed) {
        throw e;
      }
      // H2 allocates whatever size a damaged length asks for.
      throw new Damage(
          causes(e).anyMatch(OutOfMemoryError.class::isInstance)
              ? "The file has been altered, or a part of it is larger than Java's heap."
              : "The file has been cut short or altered: its tables cannot be read.");
    }
  }

  private Tables ofKnownFormat(Tables tables, boolean sealed) throws SQLException {
    int format = tables.format();
    if (format < 1) {
      throw new Damage(
          "The file is not a ledger of Ballast, or the row that gives its format has been"
              + " altered.");
    }
    if (format > H2Tables.FORMAT && !sealed) {
      throw new Damage(
          "The file gives its format as %s. Either that has been altered, or a later release of Ballast wrote it and you need to upgrade."
              .formatted(format));
    }
    if (format > H2Tables.FORMAT) {
      throw new Refusal(
          Location.of(path.toString()), LedgerStore.laterFormat(format, H2Tables.FORMAT));
    }
    return tables;
  }
}
