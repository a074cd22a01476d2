package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * The ledger's SQL, as far as all databases share it. Nothing updates or deletes an entry or a
 * file.
 */
abstract class Tables {
  private static final int PART_BYTES = 1 << 19;
  private static final int BUFFER_BYTES = 1 << 13;

  /** Something done with the tables. */
  interface Work<T> {
    T on(Tables tables) throws SQLException, IOException;
  }

  final Connection connection;

  Tables(Connection connection) {
    this.connection = connection;
  }

  /** The number of the last migration that was run, or 0 if the database is not a ledger. */
  abstract int format() throws SQLException;

  /** The hash that was recorded as the chain's end. */
  abstract String head() throws SQLException;

  abstract void recordEnd(Entry last) throws SQLException, IOException;

  /** Marks a pause in a long change. Nobody else may see what has been written so far. */
  abstract void pause() throws SQLException;

  /** Runs the scripts that are due. Each script records its own number as the format. */
  void migrate(String database, int target) throws SQLException, IOException {
    for (int next = format() + 1; next <= target; next++) {
      try (InputStream script =
          Tables.class.getResourceAsStream("migrations/" + database + "/" + next + ".sql")) {
        execute(new String(requireNonNull(script).readAllBytes(), UTF_8));
      }
    }
  }

  /** Reads every entry. Those that the known snapshot has already need less work. */
  LedgerSnapshot snapshot(LedgerSnapshot known) throws SQLException {
    return known.next(entries(), head());
  }

  /** Copies every entry and file of another ledger into this empty one, and counts the entries. */
  int fillFrom(Tables other) throws SQLException, IOException {
    for (String sha256 : other.fileHashes()) {
      addParts(sha256, other.packed(sha256));
      pause();
    }
    List<Entry> entries = other.entries();
    for (Entry entry : entries) {
      append(entry);
    }
    return entries.size();
  }

  void append(Entry entry) throws SQLException, IOException {
    update("INSERT INTO entry VALUES (?, ?, ?)", entry.number(), entry.hash(), entry.text());
    recordEnd(entry);
  }

  /** Stores those of a close's files that no earlier close has stored. */
  void addMissing(Map<StoredFile, byte[]> files) throws SQLException, IOException {
    for (Map.Entry<StoredFile, byte[]> file : files.entrySet()) {
      if (!hasFile(file.getKey().sha256())) {
        addFile(file.getKey().sha256(), file.getValue());
      }
    }
  }

  private boolean hasFile(String sha256) throws SQLException {
    return !query("SELECT part FROM file WHERE sha256 = ?", row -> row.getInt(1), sha256).isEmpty();
  }

  /** Whether both ledgers have this file, and store it as the same bytes. */
  boolean sharesFile(String sha256, Tables other) throws SQLException {
    List<byte[]> theirs = other.parts(sha256);
    return !theirs.isEmpty() && Arrays.deepEquals(theirs.toArray(), parts(sha256).toArray());
  }

  Set<String> fileHashes() throws SQLException {
    return new TreeSet<>(query("SELECT DISTINCT sha256 FROM file", row -> text(row, 1)));
  }

  /** Returns nothing if the file is missing or no longer has this hash. */
  Optional<byte[]> file(String sha256) throws SQLException {
    try (InputStream in = unpacked(sha256)) {
      return Optional.of(in.readAllBytes()).filter(bytes -> Entry.sha256(bytes).equals(sha256));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** The same test as {@link #file}, without holding the unpacked file in memory. */
  boolean hasIntactFile(String sha256) throws SQLException {
    try (InputStream in = unpacked(sha256)) {
      return Entry.sha256(in).equals(sha256);
    } catch (IOException e) {
      return false;
    }
  }

  void addFile(String sha256, byte[] content) throws SQLException, IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    addParts(sha256, packed.toByteArray());
  }

  private List<Entry> entries() throws SQLException {
    return query(
        "SELECT number, hash, text FROM entry ORDER BY number",
        row -> new Entry(row.getInt(1), text(row, 2), text(row, 3)));
  }

  private InputStream unpacked(String sha256) throws SQLException, IOException {
    return new GZIPInputStream(new ByteArrayInputStream(packed(sha256)), BUFFER_BYTES);
  }

  private byte[] packed(String sha256) throws SQLException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    parts(sha256).forEach(packed::writeBytes);
    return packed.toByteArray();
  }

  private List<byte[]> parts(String sha256) throws SQLException {
    return query(
        "SELECT bytes FROM file WHERE sha256 = ? ORDER BY part",
        row -> requireNonNullElse(row.getBytes(1), new byte[0]),
        sha256);
  }

  /** A damaged row can be null where the schema forbids it. It then fails its hash. */
  static String text(ResultSet row, int column) throws SQLException {
    return requireNonNullElse(row.getString(column), "");
  }

  private void addParts(String sha256, byte[] bytes) throws SQLException {
    for (int from = 0; from < bytes.length; from += PART_BYTES) {
      byte[] part = Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + PART_BYTES));
      update("INSERT INTO file VALUES (?, ?, ?)", sha256, from / PART_BYTES + 1, part);
    }
  }

  interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  <T> List<T> query(String sql, RowReader<T> reader, Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql);
        ResultSet rows = bind(statement, values).executeQuery()) {
      List<T> found = new ArrayList<>();
      while (rows.next()) {
        found.add(reader.read(rows));
      }
      return found;
    }
  }

  void execute(String statements) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(statements);
    }
  }

  void update(String sql, Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, values).executeUpdate();
    }
  }

  private static PreparedStatement bind(PreparedStatement statement, Object... values)
      throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }
}
