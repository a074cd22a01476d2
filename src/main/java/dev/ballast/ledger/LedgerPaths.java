package dev.ballast.ledger;

import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

/**
 * The names of a ledger's H2 file and of the files beside it.
 *
 * @param named the ledger's file as the user named it, which may be a link
 */
record LedgerPaths(Path named) {
  static final String SUFFIX = ".mv.db";

  private static final String LAST_GOOD = ".last-good";
  private static final String PART = ".part";
  private static final String LOCK = ".lock";
  private static final int MOST_LINKS = 40;

  /** The path is the file's, with or without H2's suffix, or that of a folder to keep it in. */
  static LedgerPaths of(Path path) {
    LedgerPaths withSuffix = new LedgerPaths(Path.of(path + SUFFIX));
    if (Files.isDirectory(path)) {
      // A folder that was made later under the ledger's name must not start a second ledger.
      LedgerPaths inside = new LedgerPaths(path.resolve("ledger" + SUFFIX));
      if (inside.exists() && withSuffix.exists()) {
        throw new Refusal(
            Location.of(path.toString()),
            "could mean the ledger %s or %s. Name the file."
                .formatted(withSuffix.named, inside.named));
      }
      return withSuffix.exists() ? withSuffix : inside;
    }
    if (path.toString().endsWith(SUFFIX)) {
      return new LedgerPaths(path);
    }
    if (Files.exists(path)) {
      throw new Refusal(
          Location.of(path.toString()),
          "is not a ledger, whose name ends in " + SUFFIX + ". Name a ledger, or a new path.");
    }
    return withSuffix;
  }

  /** A ledger whose file is lost still exists, as long as its last good copy does. */
  boolean exists() {
    return !Files.notExists(named) || !Files.notExists(lastGood());
  }

  /** The file itself. A link is followed even if its target is missing. */
  Path file() {
    Path file = named;
    try {
      for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(file); links++) {
        file = file.resolveSibling(Files.readSymbolicLink(file));
      }
    } catch (IOException e) {
      // Opening the file fails too, and reports the reason.
    }
    return file;
  }

  Path lastGood() {
    return beside(LAST_GOOD + SUFFIX);
  }

  /** Whether the user has named the last good copy of another ledger. */
  boolean isLastGood() {
    return file().toString().endsWith(LAST_GOOD + SUFFIX);
  }

  /** Where the next ledger file is prepared. */
  Path part() {
    return beside(PART + SUFFIX);
  }

  /** Where the next last good copy is prepared. */
  Path lastGoodPart() {
    return beside(LAST_GOOD + PART + SUFFIX);
  }

  /** Where the change that adds this entry keeps a last good copy that it could not read. */
  Path unreadableCopy(int entry) {
    return beside(".unreadable-" + entry + SUFFIX);
  }

  /** Whether a ledger of its own, which has a lock file, has the name of the next ledger file. */
  boolean partIsALedger() {
    return Files.exists(part()) && Files.exists(beside(PART + LOCK));
  }

  Path lock() {
    return beside(LOCK);
  }

  /** The approver is another user, and must keep whatever access the ledger's group has. */
  void shareLikeLedger(Path other) {
    PosixFileAttributeView view = Files.getFileAttributeView(other, PosixFileAttributeView.class);
    try {
      if (view != null) {
        PosixFileAttributes ledger = Files.readAttributes(file(), PosixFileAttributes.class);
        view.setPermissions(ledger.permissions());
        view.setGroup(ledger.group());
      }
    } catch (IOException e) {
      // A new ledger, another user's lock file, or a share with rights of its own.
    }
  }

  static String withoutSuffix(Path file) {
    return file.toString().replaceFirst("\\.mv\\.db$", "");
  }

  private Path beside(String ending) {
    return Path.of(withoutSuffix(file()) + ending);
  }
}
