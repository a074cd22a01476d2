package dev.ballast.ledger;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;

/** The ledger's tables in an H2 file. One row holds the format and the chain's end. */
final class H2Tables extends Tables {
  /**
   * The number of the last migration. Also raise it when entries gain something that an earlier
   * release would misread.
   */
  static final int FORMAT = 2;

  /** The format that a ledger keeps while all its names are declared. Release 0.1.0 can read it. */
  private static final int DECLARED_NAMES = 1;

  H2Tables(Connection connection) {
    super(connection);
  }

  /** Every format must keep this column. */
  @Override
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
    migrate("h2", DECLARED_NAMES);
  }

  @Override
  String head() throws SQLException {
    return query("SELECT head FROM ledger", row -> text(row, 1)).get(0);
  }

  @Override
  void recordEnd(Entry last) throws SQLException, IOException {
    if (last.stamp().isAuthenticated()) {
      migrate("h2", FORMAT);
    }
    update("UPDATE ledger SET head = ?", last.hash());
  }

  /** H2 can then reuse the space of the uncommitted rows. The file is not yet the ledger. */
  @Override
  void pause() throws SQLException {
    connection.commit();
  }
}
