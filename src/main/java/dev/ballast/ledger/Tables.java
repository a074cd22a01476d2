package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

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
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.h2.tools.RunScript;

/** The ledger's SQL. Nothing here updates or deletes an entry or a file. */
final class Tables {
  /**
   * The number of the last migration. Raise it too when entries gain what this release would
   * misread.
   */
  static final int FORMAT = 1;

  private static final int PART_BYTES = 1 << 19;

  private final Connection connection;

  Tables(Connection connection) {
    this.connection = connection;
  }

  /** 0, if the database does not say that it is a ledger. Every format must keep this column. */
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

  LedgerSnapshot snapshot(Function<RecordedClose, Map<String, byte[]>> inputs) throws SQLException {
    return new LedgerSnapshot(
        query(
            "SELECT number, hash, text FROM entry ORDER BY number",
            row -> new Entry(row.getInt(1), row.getString(2), row.getString(3))),
        query("SELECT head FROM ledger", row -> row.getString(1)).get(0),
        inputs);
  }

  void append(Entry entry) throws SQLException {
    update("INSERT INTO entry VALUES (?, ?, ?)", entry.number(), entry.hash(), entry.text());
    update("UPDATE ledger SET head = ?", entry.hash());
  }

  Set<String> fileHashes() throws SQLException {
    return new TreeSet<>(query("SELECT DISTINCT sha256 FROM file", row -> row.getString(1)));
  }

  /** Nothing, if the file is missing or no longer has this hash. */
  Optional<byte[]> file(String sha256) throws SQLException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    query("SELECT bytes FROM file WHERE sha256 = ? ORDER BY part", row -> row.getBytes(1), sha256)
        .forEach(packed::writeBytes);
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed.toByteArray()))) {
      return Optional.of(in.readAllBytes()).filter(bytes -> Entry.sha256(bytes).equals(sha256));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  void addFile(String sha256, byte[] content) throws SQLException, IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    byte[] bytes = packed.toByteArray();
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
