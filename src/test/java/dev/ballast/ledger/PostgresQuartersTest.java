package dev.ballast.ledger;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The same tests on PostgreSQL. */
@Tag("slow")
class PostgresQuartersTest extends QuartersTest {
  @RegisterExtension static final SharedPostgres SERVER = new SharedPostgres();

  @Override
  Books newBooks() {
    return new Books(SERVER.get().newDatabase());
  }
}
