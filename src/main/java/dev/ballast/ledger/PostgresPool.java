package dev.ballast.ledger;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Keeps connections open between the calls of a long-lived process. */
final class PostgresPool {
  private static final int SIZE = 10;
  private static final int WAIT_SECONDS = 1;

  private final HikariDataSource pool;

  /** Connects to nothing yet, so that a server can start while its database is down. */
  PostgresPool(PostgresAddress address) {
    HikariConfig config = new HikariConfig();
    config.setDriverClassName(org.postgresql.Driver.class.getName());
    config.setJdbcUrl(address.database());
    config.setDataSourceProperties(address.settings());
    config.setMaximumPoolSize(SIZE);
    config.setMinimumIdle(0);
    config.setInitializationFailTimeout(-1);
    config.setConnectionTimeout(TimeUnit.SECONDS.toMillis(WAIT_SECONDS));
    config.setValidationTimeout(TimeUnit.SECONDS.toMillis(WAIT_SECONDS));
    pool = new HikariDataSource(config);
  }

  /**
   * A connection that works, if there is one to spare. After an outage the pool pauses for seconds
   * between its attempts, so only a connection of the caller's own tells whether the server is up.
   */
  Optional<Connection> borrow() {
    try {
      Connection connection = pool.getConnection();
      // The pool does not test a connection that was used a moment ago.
      if (connection.isValid(WAIT_SECONDS)) {
        return Optional.of(connection);
      }
      pool.evictConnection(connection);
      return Optional.empty();
    } catch (SQLException e) {
      return Optional.empty();
    }
  }

  void close() {
    pool.close();
  }
}
