package dev.ballast.ledger;

import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Optional;

/**
 * Keeps a ledger's {@link Tables} in a database. A store can be shared between threads. It throws
 * {@link Damage} if the ledger is not as it was written, and a refusal for any other failure.
 */
interface LedgerStore {
  /** Adds entries and their files to an intact ledger, and returns the last entry. */
  interface Change {
    Entry on(LedgerSnapshot before, Tables tables) throws SQLException, IOException;
  }

  /** The path or URL, without any secret. */
  String name();

  boolean exists();

  /** Checks the whole chain. The work is given what was found, unless nothing can be read. */
  <T> T inspect(Inspection.Work<T> work);

  /** Reads without checking the whole ledger. The work must check what it reads. */
  <T> T fetch(Tables.Work<T> work);

  /**
   * Makes a whole change or none, and creates the ledger if there is none. Writers take turns, and
   * the change is on the disk when this returns.
   */
  LedgerSnapshot change(Change change);

  /** Creates or migrates the tables, and lets this database role read and add to them. */
  void setUp(String role);

  /** How to recover from damage. */
  String recovery();

  /** Says so if this intact ledger could not be recovered in full after damage. */
  Optional<String> recoveryWarning(LedgerSnapshot snapshot);

  /** Closes any connections that are kept between calls. */
  void release();

  default Refusal refusal(String message) {
    return new Refusal(Location.of(name()), message);
  }

  default Refusal absent() {
    return refusal(
        "there is no such ledger. Check the path or URL; 'ballast ledger record' starts one.");
  }

  static String laterFormat(int format, int known) {
    return "has format %s, so a later release of Ballast wrote it; this one reads up to format %s. Upgrade. It has not been touched."
        .formatted(format, known);
  }
}
