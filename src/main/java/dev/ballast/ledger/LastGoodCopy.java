package dev.ballast.ledger;

import dev.ballast.model.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;

/**
 * A second copy of the ledger's file, as it was after the last change. It replaces a damaged
 * ledger, and shows up a ledger that has been replaced by an older one.
 */
record LastGoodCopy(LedgerPaths paths, Turns turns) {
  /** The hash of its last entry. Nothing if there is no copy, or it is too damaged to tell. */
  Optional<String> head() throws IOException {
    if (Files.notExists(path())) {
      return Optional.empty();
    }
    try (H2File file = new H2File(path(), turns)) {
      Optional<Seal> seal = file.survivingSeal();
      return seal.isPresent() ? seal.map(Seal::head) : intact().map(LedgerSnapshot::head);
    }
  }

  /** Moves away a copy that is too damaged to tell which entries it holds, before it is renewed. */
  void setAsideIfUnreadable(int entry) throws IOException {
    if (Files.exists(path()) && head().isEmpty()) {
      Files.move(path(), paths.unreadableCopy(entry));
    }
  }

  /** The evidence against a ledger whose chain lacks {@link #head}. */
  String lostEntries() {
    return "The ledger lacks entries that its last good copy has. If you have put back an older"
        + " backup on purpose, move "
        + path()
        + " to another folder, and Ballast will carry on from the backup.";
  }

  /** The evidence against a ledger whose file is missing. */
  String lostFile() {
    return "The file is missing, but its last good copy is there. If you mean to start a new"
        + " ledger, choose another name, or move "
        + path()
        + " to another folder.";
  }

  /** How to recover a damaged ledger. The copy is recommended only after it has been checked. */
  String recovery() {
    Optional<LedgerSnapshot> copy = intact();
    if (copy.isEmpty()) {
      return (Files.notExists(path())
              ? "There is no last good copy beside it."
              : "Its last good copy, " + path() + ", is damaged or cannot be read.")
          + " Keep what is left, and restore the ledger from a backup.";
    }
    Stamp last = copy.get().lastStamp();
    return "Its last good copy is intact, and ends with entry %s, made by %s at %s. To recover, %scopy %s to %s. Then run 'ballast ledger check', and repeat anything that was done after that entry."
        .formatted(
            copy.get().size(),
            last.by(),
            last.at(),
            Files.notExists(paths.file()) ? "" : "move the ledger's file to another folder and ",
            path(),
            paths.file());
  }

  /**
   * Says so if the copy could not replace an intact ledger in full, or was set aside by the last
   * change.
   */
  Optional<String> warning(LedgerSnapshot ledger) {
    if (paths.isLastGood()) {
      return Optional.empty();
    }
    if (endsWith(ledger.head())) {
      return setAside(ledger);
    }
    Optional<LedgerSnapshot> copy = intact();
    String fault;
    if (copy.isEmpty()) {
      fault = Files.notExists(path()) ? "does not exist" : "is damaged or cannot be read";
    } else if (copy.get().size() < ledger.size()) {
      fault = "has only %s of the %s entries".formatted(copy.get().size(), ledger.size());
    } else {
      return setAside(ledger);
    }
    return Optional.of(
        "The last good copy, %s, %s. The next record or approval writes a new one; until then, keep a backup."
            .formatted(path(), fault));
  }

  private boolean endsWith(String head) {
    try (H2File copy = new H2File(path(), turns)) {
      return copy.isSealedAt(head);
    } catch (Damage | Refusal | IOException e) {
      return false;
    }
  }

  private Optional<String> setAside(LedgerSnapshot ledger) {
    return Optional.of(paths.unreadableCopy(ledger.size()))
        .filter(Files::exists)
        .map(
            kept ->
                "The previous last good copy could not be read, and is kept as "
                    + kept
                    + ". If the ledger was restored from a backup, that file may hold later"
                    + " entries.");
  }

  private Optional<LedgerSnapshot> intact() {
    try {
      return Optional.of(
          new H2Reader(path(), turns).inspect(LedgerSnapshot.EMPTY, Inspection::intact));
    } catch (Damage | Refusal | SQLException | IOException e) {
      return Optional.empty();
    }
  }

  private Path path() {
    return paths.lastGood();
  }
}
