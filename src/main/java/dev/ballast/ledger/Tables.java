package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.h2.tools.RunScript;

/** The ledger's SQL. Nothing here updates or deletes an entry or a file. */
final class Tables {
  /**
   * The number of the last migration. Also raise it when entries gain something that an earlier
   * release would misread.
   */
  static final int FORMAT = 1;

  private static final int PART_BYTES = 1 << 19;
  private static final int BUFFER_BYTES = 1 << 13;

  /** Something done with the tables. */
  interface Work<T> {
    T on(Tables tables) throws SQLException, IOException;
  }

  private final Connection connection;

  Tables(Connection connection) {
    this.connection = connection;
  }

  /** Returns 0 if the database is not a ledger. Every format must keep this column. */
  int format() throws SQLException {
    try (ResultSet column =
        connection.getMetaData().getColumns(null, "PUBLIC", "LEDGER", "FORMAT")) {
      if (!column.next()) {
        return 0;
      }
    }
    List<Integer> formats = query("SELECT format FROM ledger", row -> row.getInt(1));
    return formats.size() == 1 ? formats.get(0) : 0;
  }

  void migrate() throws SQLException, IOException {
    for (int next = format() + 1; next <= FORMAT; next++) {
      InputStream script = Tables.class.getResourceAsStream("migrations/" + next + ".sql");
      try (Reader reader = new InputStreamReader(requireNonNull(script), UTF_8)) {
        RunScript.execute(connection, reader);
      }
      update("UPDATE ledger SET format = ?", next);
    }
  }

  LedgerSnapshot snapshot() throws SQLException {
    return new LedgerSnapshot(
        entries(), query("SELECT head FROM ledger", row -> text(row, 1)).get(0));
  }

  /** Copies every entry and file of another ledger into this empty one, and counts the entries. */
  int fillFrom(Tables other) throws SQLException {
    for (String sha256 : other.fileHashes()) {
      addParts(sha256, other.packed(sha256));
      // The database can then reuse the space that this file's uncommitted rows took.
      connection.commit();
    }
    List<Entry> entries = other.entries();
    for (Entry entry : entries) {
      append(entry);
    }
    return entries.size();
  }

  void append(Entry entry) throws SQLException {
    update("INSERT INTO entry VALUES (?, ?, ?)", entry.number(), entry.hash(), entry.text());
    update("UPDATE ledger SET head = ?", entry.hash());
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

  /** A file as it is stored. */
  byte[] packed(String sha256) throws SQLException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    query(
            "SELECT bytes FROM file WHERE sha256 = ? ORDER BY part",
            row -> requireNonNullElse(row.getBytes(1), new byte[0]),
            sha256)
        .forEach(packed::writeBytes);
    return packed.toByteArray();
  }

  /** A damaged row can be null where the schema forbids it. It then fails its hash. */
  private static String text(ResultSet row, int column) throws SQLException {
    return requireNonNullElse(row.getString(column), "");
  }

  private void addParts(String sha256, byte[] bytes) throws SQLException {
    for (int from = 0; from < bytes.length; from += PART_BYTES) {
      byte[] part = Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + PART_BYTES));
      update("INSERT INTO file VALUES (?, ?, ?)", sha256, from / PART_BYTES + 1, part);
    }
  }

  private interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private <T> List<T> query(String sql, RowReader<T> reader, Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql);
        ResultSet rows = bind(statement, values).executeQuery()) {
      List<T> found = new ArrayList<>();
      while (rows.next()) {
        found.add(reader.read(rows));
      }
      return found;
    }
  }

  private void update(String sql, Object... values) throws SQLException {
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
