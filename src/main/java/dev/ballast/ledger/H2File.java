package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.READ;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;

/**
 * One H2 file, open for reading.
 *
 * <p>H2 appends each version of a database to its file. If the newest version is incomplete, it
 * takes that for a crash and silently opens an earlier one. Ballast never leaves an incomplete
 * file, so here it means that entries are lost, and this class reports it as {@link Damage}.
 */
final class H2File implements AutoCloseable {
  private static final int SEARCH_BYTES = 1 << 16;

  private final Path path;
  private final FileChannel channel;
  private final Turns turns;

  H2File(Path path, Turns turns) throws IOException {
    this.path = path;
    this.turns = turns;
    this.channel = FileChannel.open(path, READ);
  }

  /** Opens or creates a file to write to. It must not be the ledger itself. */
  static Connection connectToWrite(Path path) throws SQLException {
    // A file that a crash interrupts is thrown away, so H2 may reuse its space at once.
    // Compacting would rewrite megabytes of earlier closes, which never change, for each new one.
    return connect(name(path), ";WRITE_DELAY=0;RETENTION_TIME=0;MAX_COMPACT_TIME=0");
  }

  /** H2 would take a semicolon for the start of a setting, and a backslash for a separator. */
  static boolean canBeNamed(Path path) {
    return !name(path).contains(";") && !name(path).contains("\\");
  }

  Optional<Seal> seal() throws IOException {
    return Seal.in(header());
  }

  /** The seal, if either of the two headers is whole. */
  Optional<Seal> survivingSeal() throws IOException {
    turns.awaitShared(channel).release();
    return H2Header.surviving(channel).flatMap(Seal::in);
  }

  /** Throws {@link Damage} if the file has a seal and does not match it. */
  boolean checkSeal() throws IOException {
    Optional<Seal> seal = seal();
    if (seal.isPresent()) {
      seal.get().check(channel);
    }
    return seal.isPresent();
  }

  /**
   * Whether it has a seal that names this last entry. Throws {@link Damage} unless it matches that
   * seal.
   */
  boolean isSealedAt(String head) throws IOException {
    return seal().map(Seal::head).equals(Optional.of(head)) && checkSeal();
  }

  /** Works on the newest version of the tables. H2 closes the file afterwards. */
  <T> T read(Tables.Work<T> work) throws SQLException, IOException {
    H2Header header = header();
    header.checkFits(channel.size());
    try (H2Channel lent = new H2Channel(channel);
        Connection connection =
            connect(lent.nameFor(name(path)), ";ACCESS_MODE_DATA=r;IFEXISTS=TRUE")) {
      if (version(connection) != header.version()) {
        throw new Damage(
            "The file has been cut short or altered: only an earlier state of it can be read.");
      }
      return work.on(new H2Tables(connection));
    }
  }

  /** Whether this ASCII text is anywhere in the file, including the parts that H2 does not read. */
  boolean contains(String text) throws IOException {
    InputStream in = Channels.newInputStream(channel.position(0));
    byte[] buffer = new byte[SEARCH_BYTES];
    String window = "";
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      String overlap = window.substring(Math.max(0, window.length() - text.length()));
      window = overlap + new String(buffer, 0, count, ISO_8859_1);
      if (window.contains(text)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private H2Header header() throws IOException {
    // While an SQL tool has the file open, its header looks like that of an unfinished file.
    turns.awaitShared(channel).release();
    return H2Header.read(channel);
  }

  private static long version(Connection connection) throws SQLException {
    SessionLocal session = (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
    return session.getDatabase().getStore().getMvStore().getFileStore().lastChunkVersion();
  }

  private static Connection connect(String name, String settings) throws SQLException {
    Properties login = new Properties();
    login.putAll(Map.of("user", "sa", "password", ""));
    String url = "jdbc:h2:file:" + name + ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE" + settings;
    return new org.h2.Driver().connect(url, login);
  }

  private static String name(Path path) {
    return LedgerPaths.withoutSuffix(path.toAbsolutePath()).replace(File.separatorChar, '/');
  }
}
