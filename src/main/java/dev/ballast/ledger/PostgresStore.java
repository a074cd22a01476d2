package dev.ballast.ledger;

import static java.util.Objects.requireNonNullElse;

import dev.ballast.analysis.Differences.Change;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Stores a ledger in PostgreSQL. Each call is one transaction. A reader sees the ledger at one
 * moment and waits for nobody. Writers queue for an advisory lock, which needs no right on a table.
 */
final class PostgresStore implements LedgerStore {
  /** The advisory lock's key: "Ballast" in ASCII. */
  static final long TURN = 0x42616c6c617374L;

  private final PostgresAddress address;
  private final Duration patience;
  private final @Nullable PostgresPool pool;
  private volatile LedgerSnapshot known = LedgerSnapshot.EMPTY;

  PostgresStore(PostgresAddress address, Duration patience, boolean pooled) {
    this.address = address;
    this.patience = patience;
    this.pool = pooled ? new PostgresPool(address) : null;
  }

  @Override
  public String name() {
    return address.name();
  }

  @Override
  public boolean exists() {
    try {
      return reading(this::isLedger);
    } catch (Damage damage) {
      return true;
    }
  }

  @Override
  public <T> T inspect(Inspection.Work<T> work) {
    return fetch(tables -> work.on(inspection(tables)));
  }

  @Override
  public <T> T fetch(Tables.Work<T> work) {
    return reading(
        tables -> {
          if (!isLedger(tables)) {
            throw absent();
          }
          return work.on(tables);
        });
  }

  /** Of the stored files it checks those of the new closes, so its cost does not grow with them. */
  @Override
  public LedgerSnapshot change(Change change) {
    return writing(
        tables -> {
          LedgerSnapshot before = inspection(tables).intact();
          change.on(before, tables);
          LedgerSnapshot after = new Inspection(tables, before).intact();
          Inspection.checkFilesOf(after.closesSince(before), tables);
          return after;
        });
  }

  @Override
  public void setUp(String role) {
    writing(
        tables -> {
          new AppendOnlyRole(role, this).grant(tables);
          return role;
        });
  }

  @Override
  public String recovery() {
    return "Keep a dump of the database as it is, restore a backup into a new database, and run"
        + " 'ballast ledger check' on that.";
  }

  /** Backups are the business of the database's administrator, and Ballast cannot see them. */
  @Override
  public Optional<String> recoveryWarning(LedgerSnapshot snapshot) {
    return Optional.empty();
  }

  @Override
  public void release() {
    if (pool != null) {
      pool.close();
    }
  }

  private interface Work<T> {
    T on(PostgresTables tables) throws SQLException, IOException;
  }

  private Inspection inspection(Tables tables) throws SQLException {
    Inspection inspection = new Inspection(tables, known);
    known = inspection.snapshot();
    return inspection;
  }

  private boolean isLedger(PostgresTables tables) throws SQLException {
    int format = tables.format();
    if (format > PostgresTables.FORMAT) {
      throw refusal(LedgerStore.laterFormat(format, PostgresTables.FORMAT));
    }
    // A ledger that this role cannot see must not pass for an empty one, or get a twin.
    if (format == 0 && !address.namesSchema() && !tables.schemas().isEmpty()) {
      throw refusal(
          "the database has a ledger in the schema %s, where this role does not look. Name it with currentSchema= in the URL."
              .formatted(String.join(" and in ", tables.schemas())));
    }
    if (format == 0 && tables.holds("current_schema() IS NULL")) {
      throw refusal(
          "the schema does not exist, or this role may not use it. Its owner can allow that with"
              + " 'ballast ledger setup'.");
    }
    return format > 0;
  }

  private <T> T reading(Work<T> work) {
    try (Transaction transaction = new Transaction(connect())) {
      return work.on(transaction.begin("REPEATABLE READ, READ ONLY"));
    } catch (SQLException | IOException e) {
      throw refusal("cannot be read. " + reason(e));
    }
  }

  private <T> T writing(Work<T> work) {
    boolean committing = false;
    try (Transaction transaction = new Transaction(connect())) {
      // At this level, what is read after the wait includes the entries of the writer before.
      PostgresTables tables = transaction.begin("READ COMMITTED");
      awaitTurn(tables);
      if (!isLedger(tables) || tables.format() < PostgresTables.FORMAT) {
        tables.migrate();
      }
      T result = work.on(tables);
      committing = true;
      patiently(tables, () -> tables.connection.commit());
      return result;
    } catch (SQLException | IOException e) {
      throw refusal(
          committing
              ? "the database did not confirm the change, so it holds either all of it or none."
                  + " Look at the ledger before you repeat it. "
                  + reason(e)
              : "cannot be written, and nothing was recorded. " + reason(e));
    }
  }

  private void awaitTurn(PostgresTables tables) throws SQLException {
    // A commit must wait for the disk, and a writer that has vanished must not keep its turn.
    tables.execute(
        """
        SELECT set_config('synchronous_commit', 'on', true)
          WHERE current_setting('synchronous_commit') = 'off';
        SET LOCAL idle_in_transaction_session_timeout = '2min';
        """
            + "SET LOCAL lock_timeout = "
            + Math.max(1, patience.toMillis()));
    patiently(tables, () -> tables.execute("SELECT pg_advisory_xact_lock(" + TURN + ")"));
  }

  private interface Step {
    void run() throws SQLException;
  }

  /** For a step in which a server that is up can stay silent for long. */
  private void patiently(PostgresTables tables, Step step) throws SQLException {
    int usual = tables.connection.getNetworkTimeout();
    tables.connection.setNetworkTimeout(
        Runnable::run, usual == 0 ? 0 : usual + (int) patience.toMillis());
    step.run();
    tables.connection.setNetworkTimeout(Runnable::run, usual);
  }

  private Connection connect() throws SQLException {
    Optional<Connection> kept = pool == null ? Optional.empty() : pool.borrow();
    return kept.isPresent() ? kept.get() : address.connect();
  }

  /** What happened and what to do, by PostgreSQL's error code, and then its own words. */
  private static String reason(Exception failure) {
    String state =
        failure instanceof SQLException sql ? requireNonNullElse(sql.getSQLState(), "") : "";
    String advice =
        switch (state) {
          case "28000", "28P01", "08004" ->
              "PostgreSQL refused the login. Check the user, and the password in"
                  + " BALLAST_LEDGER_PASSWORD.";
          case "3D000" -> "There is no such database. Check the URL, or create the database.";
          case "42501" ->
              "This role lacks a right. The database's owner can create the ledger's tables and"
                  + " give the role its rights with 'ballast ledger setup'.";
          case "55P03" -> "The ledger is in use by another process. Retry when that has finished.";
          default ->
              state.startsWith("08") || state.startsWith("57P")
                  ? "PostgreSQL cannot be reached. Check the URL and that it is running, and then"
                      + " retry."
                  : "PostgreSQL reported a failure.";
        };
    return "%s (%s)"
        .formatted(advice, String.valueOf(failure.getMessage()).lines().findFirst().orElse(""));
  }

  /** Closing it undoes whatever was not committed. */
  private record Transaction(Connection connection) implements AutoCloseable {
    PostgresTables begin(String mode) throws SQLException {
      connection.setAutoCommit(false);
      PostgresTables tables = new PostgresTables(connection);
      tables.execute("SET TRANSACTION ISOLATION LEVEL " + mode);
      return tables;
    }

    @Override
    public void close() {
      try (connection) {
        connection.rollback();
      } catch (SQLException e) {
        // The server rolls back when it loses a connection, and what was committed stays.
      }
    }
  }
}
