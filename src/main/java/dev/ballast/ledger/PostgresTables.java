package dev.ballast.ledger;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;

/** The ledger's tables in the current schema of a PostgreSQL database. No row is ever updated. */
final class PostgresTables extends Tables {
  /**
   * The number of the last migration. Also raise it when entries gain something that an earlier
   * release would misread.
   */
  static final int FORMAT = 1;

  /** The tables that a record or an approval adds to. */
  static final List<String> GROWING = List.of("entry", "chain_end", "file");

  static final List<String> ALL = Stream.concat(Stream.of("ledger"), GROWING.stream()).toList();

  PostgresTables(Connection connection) {
    super(connection);
  }

  /** Returns 0 only if none of the tables is there, so that a ledger can be started. */
  @Override
  int format() throws SQLException {
    // Asks the catalogue itself: to_regclass can miss a table that another writer has just made.
    List<String> present =
        query(
            "SELECT DISTINCT relname FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace"
                + " WHERE nspname = ANY (current_schemas(false)) AND relname = ANY (?) ORDER BY 1",
            row -> text(row, 1),
            connection.createArrayOf("text", ALL.toArray()));
    if (present.isEmpty()) {
      return 0;
    }
    boolean numbered =
        holds(
            "EXISTS (SELECT FROM pg_attribute WHERE attrelid = to_regclass('ledger') AND attname ="
                + " 'format')");
    int format =
        numbered ? query("SELECT MAX(format) FROM ledger", row -> row.getInt(1)).get(0) : 0;
    if (format < 1 || (format <= FORMAT && present.size() < ALL.size())) {
      throw new Damage(
          "The database is not a ledger of Ballast, or its tables have been dropped or altered. Of"
              + " a ledger's tables it has: "
              + String.join(", ", present)
              + ".");
    }
    return format;
  }

  void migrate() throws SQLException, IOException {
    migrate("postgresql", FORMAT);
  }

  /** The schemas of this database that hold a ledger, whether this role can see it or not. */
  List<String> schemas() throws SQLException {
    return query(
        "SELECT relnamespace::regnamespace::text FROM pg_class WHERE relname = 'chain_end' ORDER BY"
            + " 1",
        row -> text(row, 1));
  }

  boolean holds(String condition, Object... values) throws SQLException {
    return query("SELECT " + condition, row -> row.getBoolean(1), values).get(0);
  }

  @Override
  String head() throws SQLException {
    return query("SELECT head FROM chain_end ORDER BY number DESC LIMIT 1", row -> text(row, 1))
        .stream()
        .findFirst()
        .orElse(Entry.ORIGIN);
  }

  @Override
  void recordEnd(Entry last) throws SQLException {
    update("INSERT INTO chain_end VALUES (?, ?)", last.number(), last.hash());
  }

  @Override
  void pause() {
    // A change is one transaction, however long it is.
  }
}
