package dev.ballast.ledger;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks a ledger's tables, wherever they are stored, and collects the damage that it finds. */
final class Inspection {
  private final Tables tables;
  private final LedgerSnapshot snapshot;
  private final List<String> damage;
  private final Set<String> files = new HashSet<>();
  private boolean filesChecked;

  /** Follows the chain of entries. */
  Inspection(Tables tables, LedgerSnapshot known) throws SQLException {
    this.tables = tables;
    this.snapshot = tables.snapshot(known);
    this.damage = new ArrayList<>(snapshot.damage());
  }

  /** Checks each stored file against its hash, unless that has been done. */
  void checkFiles() throws SQLException {
    checkFiles(tables::hasIntactFile);
  }

  /**
   * The same, but a file need not be unpacked if it is stored just as in a ledger that is intact.
   */
  void checkFilesAgainst(Tables intact) throws SQLException {
    checkFiles(sha256 -> tables.sharesFile(sha256, intact) || tables.hasIntactFile(sha256));
  }

  private interface FileTest {
    boolean passes(String sha256) throws SQLException;
  }

  private void checkFiles(FileTest test) throws SQLException {
    if (filesChecked) {
      return;
    }
    filesChecked = true;
    for (RecordedClose close : snapshot.closes()) {
      for (StoredFile file : close.files()) {
        if (files.add(file.sha256()) && !test.passes(file.sha256())) {
          damage.add(altered(file) + " Close " + close.id() + " is the first to hold it.");
        }
      }
    }
    long strays = tables.fileHashes().stream().filter(hash -> !files.contains(hash)).count();
    if (strays > 0) {
      damage.add("Stored files that belong to no intact close: " + strays + ".");
    }
  }

  /** Throws {@link Damage} unless every file of these closes matches its hash. */
  static void checkFilesOf(List<RecordedClose> closes, Tables tables) throws SQLException {
    Set<String> checked = new HashSet<>();
    for (RecordedClose close : closes) {
      for (StoredFile file : close.files()) {
        if (checked.add(file.sha256()) && !tables.hasIntactFile(file.sha256())) {
          throw new Damage(altered(file));
        }
      }
    }
  }

  void add(String evidence) {
    damage.add(evidence);
  }

  /** Throws the first damage that was found. */
  LedgerSnapshot intact() {
    if (!damage.isEmpty()) {
      throw new Damage(damage.get(0));
    }
    return snapshot;
  }

  Tables tables() {
    return tables;
  }

  /** What could be read, damaged or not. */
  LedgerSnapshot snapshot() {
    return snapshot;
  }

  List<String> damage() {
    return List.copyOf(damage);
  }

  /** The number of different files that were checked. */
  int files() {
    return files.size();
  }

  static String altered(StoredFile file) {
    return "The stored file %s (sha256 %.12s) has been altered or removed."
        .formatted(file.name(), file.sha256());
  }

  /** Something done with an inspection while its tables are open. */
  interface Work<T> {
    T on(Inspection inspection) throws SQLException;
  }
}
