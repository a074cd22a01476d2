package dev.ballast.ledger;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import dev.ballast.model.Location;
import dev.ballast.model.Refusal;
import dev.ballast.table.Content;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.h2.api.ErrorCode;

/**
 * The H2 file. It is only ever opened to be read. A change is made to a copy, which is read back,
 * forced to the disk and then renamed over it: so neither a kill nor a full disk can leave it half
 * written, a migration is all or nothing though H2's DDL is not, and nothing rests on H2's
 * recovery. The price is one copy for each change, of which there are a few in a quarter.
 */
final class Database {
  private static final String SUFFIX = ".mv.db";
  private static final Duration PAUSE = Duration.ofMillis(100);

  /** A file lock belongs to the whole process, and H2 shares an open file between its threads. */
  private static final Object ONE_THREAD = new Object();

  /** Something done with the tables. */
  interface Work<T> {
    T on(Tables tables) throws SQLException, IOException;
  }

  /** Reads the changed copy, and throws unless what was written is in it. */
  interface Proof<T, R> {
    R of(Tables tables, T written) throws SQLException, IOException;
  }

  private final Path file;
  private final Duration patience;

  /** The path is the file's, with or without H2's suffix, or that of a folder to keep it in. */
  Database(Path path, Duration patience) {
    this.patience = patience;
    if (Files.isDirectory(path)) {
      // A folder that was made later under the ledger's name must not start a second ledger.
      Path inside = path.resolve("ledger" + SUFFIX);
      Path beside = Path.of(path + SUFFIX);
      if (Files.exists(inside) && Files.exists(beside)) {
        throw new Refusal(
            Location.of(path.toString()),
            "could mean the ledger %s or %s. Name the file.".formatted(beside, inside));
      }
      file = Files.exists(beside) ? beside : inside;
    } else if (path.toString().endsWith(SUFFIX)) {
      file = path;
    } else if (Files.exists(path)) {
      throw new Refusal(
          Location.of(path.toString()),
          "is not a ledger, whose name ends in " + SUFFIX + ". Name a ledger, or a new path.");
    } else {
      file = Path.of(path + SUFFIX);
    }
  }

  Path file() {
    return file;
  }

  boolean exists() {
    return !Files.notExists(file);
  }

  <T> T read(Work<T> work) {
    if (!exists()) {
      throw refusal("there is no such ledger. Check the path; 'ballast ledger record' starts one.");
    }
    synchronized (ONE_THREAD) {
      try (Connection connection = openToRead(file.toRealPath())) {
        return work.on(ledger(connection));
      } catch (SQLException | IOException e) {
        throw unreadable(e);
      }
    }
  }

  /** Makes a whole change or none, and creates the ledger if there is none. */
  <T, R> R change(Work<T> work, Proof<T, R> proof) {
    synchronized (ONE_THREAD) {
      try {
        if (exists()) {
          // A ledger that is refused is left as it is, with nothing new beside it.
          read(Tables::format);
        }
        Path real = realPath();
        try (FileChannel turn = FileChannel.open(beside(real, ".lock"), CREATE, WRITE)) {
          for (long tries = tries(); turn.tryLock() == null; tries--) {
            pause(tries);
          }
          return replace(real, work, proof);
        }
      } catch (SQLException | IOException e) {
        throw refusal(
            "cannot be written: "
                + systemsReason(e).orElse("the copy that was changed could not be read back")
                + ". Nothing was recorded, and the ledger is as it was. A change needs the right"
                + " to write in its folder, and free space there for a copy of it.");
      }
    }
  }

  Refusal refusal(String message) {
    return new Refusal(Location.of(file.toString()), message);
  }

  private <T, R> R replace(Path real, Work<T> work, Proof<T, R> proof)
      throws SQLException, IOException {
    Path copy = beside(real, ".part" + SUFFIX);
    try {
      Files.deleteIfExists(copy);
      if (exists()) {
        copyWhileUnchanged(real, copy);
      }
      T change;
      R outcome;
      try (Connection connection = open(copy, ";WRITE_DELAY=0")) {
        Tables tables = new Tables(connection);
        tables.migrate();
        connection.setAutoCommit(false);
        change = work.on(tables);
        connection.commit();
      }
      // H2 does not report every failure to write that it meets while closing.
      try (Connection connection = openToRead(copy)) {
        outcome = proof.of(new Tables(connection), change);
      }
      try (FileChannel written = FileChannel.open(copy, WRITE)) {
        written.force(true);
      }
      Files.move(copy, real, StandardCopyOption.ATOMIC_MOVE);
      forceFolderOf(real);
      return outcome;
    } finally {
      copy.toFile().delete();
    }
  }

  private void copyWhileUnchanged(Path real, Path copy) throws SQLException, IOException {
    if (!Files.isWritable(real)) {
      throw new AccessDeniedException(real.toString());
    }
    // Checked again, as another release may have had its turn since.
    try (Connection connection = openToRead(real)) {
      ledger(connection);
      Files.copy(real, copy);
    }
    shareLike(real, copy);
    shareLike(real, beside(real, ".lock"));
  }

  /** The approver is another user, and must keep whatever access the ledger's group has. */
  private static void shareLike(Path ledger, Path other) {
    PosixFileAttributeView view = Files.getFileAttributeView(other, PosixFileAttributeView.class);
    try {
      if (view != null) {
        PosixFileAttributes attributes = Files.readAttributes(ledger, PosixFileAttributes.class);
        view.setPermissions(attributes.permissions());
        view.setGroup(attributes.group());
      }
    } catch (IOException e) {
      // Another user's lock file, or a share with rights of its own.
    }
  }

  private static void forceFolderOf(Path file) {
    try (FileChannel folder = FileChannel.open(requireNonNull(file.getParent()), READ)) {
      folder.force(true);
    } catch (IOException e) {
      // Not every system can open a folder. The entry is in the ledger all the same.
    }
  }

  private Path realPath() throws IOException {
    if (exists()) {
      return file.toRealPath();
    }
    url(file);
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    Path real = Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    return real.toRealPath().resolve(file.getFileName());
  }

  private static Path beside(Path real, String ending) {
    return Path.of(withoutSuffix(real) + ending);
  }

  private static String withoutSuffix(Path real) {
    return real.toString().replaceFirst("\\.mv\\.db$", "");
  }

  private Tables ledger(Connection connection) throws SQLException {
    Tables tables = new Tables(connection);
    int format = tables.format();
    if (format > Tables.FORMAT) {
      throw refusal(
          "has format %d, so a later release of Ballast wrote it; this one reads up to format %d. Upgrade. It has not been touched."
              .formatted(format, Tables.FORMAT));
    }
    if (format < 1) {
      throw refusal(
          "is not a ledger of Ballast, or the row that gives its format has been altered. It has"
              + " not been touched.");
    }
    return tables;
  }

  private Connection openToRead(Path real) throws SQLException {
    for (long tries = tries(); ; tries--) {
      try {
        return open(real, ";ACCESS_MODE_DATA=r;IFEXISTS=TRUE");
      } catch (SQLException e) {
        // H2 keeps its lock on a file that it failed to open, and then meets that lock itself.
        if (e.getErrorCode() != ErrorCode.DATABASE_ALREADY_OPEN_1
            || causes(e).anyMatch(OverlappingFileLockException.class::isInstance)) {
          throw e;
        }
        pause(tries);
      }
    }
  }

  private Connection open(Path real, String settings) throws SQLException {
    Properties login = new Properties();
    login.putAll(Map.of("user", "sa", "password", ""));
    return new org.h2.Driver()
        .connect(url(real) + ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE" + settings, login);
  }

  private String url(Path real) {
    String name = withoutSuffix(real.toAbsolutePath()).replace(File.separatorChar, '/');
    // H2 would read the one as the start of a setting, and the other as a folder's end.
    if (name.contains(";") || name.contains("\\")) {
      throw refusal("a ledger's path cannot hold a semicolon or a backslash. Choose another.");
    }
    return "jdbc:h2:file:" + name;
  }

  private long tries() {
    return patience.dividedBy(PAUSE);
  }

  private void pause(long triesLeft) {
    if (triesLeft <= 0) {
      throw refusal(
          "is in use by another process. Nothing was changed: retry when that has finished, and"
              + " close any SQL tool that has the ledger open.");
    }
    LockSupport.parkNanos(PAUSE.toNanos());
  }

  private Refusal unreadable(Exception e) {
    return refusal(
        "cannot be read as a ledger"
            + systemsReason(e).map(reason -> ": " + reason).orElse("")
            + ". If it is damaged, restore it from a backup; if a later release wrote it, upgrade."
            + " It has not been touched.");
  }

  /** H2 wraps the system's own words, such as "No space left on device", many times over. */
  private static Optional<String> systemsReason(Exception failure) {
    return causes(failure)
        .filter(cause -> cause instanceof IOException && cause.getMessage() != null)
        .map(cause -> Content.reason((IOException) cause))
        .reduce((outer, inner) -> inner);
  }

  private static Stream<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
  }
}
