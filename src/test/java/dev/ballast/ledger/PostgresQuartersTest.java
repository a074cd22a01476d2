package dev.ballast.ledger;

import dev.ballast.testing.Postgres;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;

/** The same tests on PostgreSQL. */
@Tag("slow")
class PostgresQuartersTest extends QuartersTest {
  private static Postgres postgres;

  @BeforeAll
  static void start() {
    postgres = Postgres.start();
  }

  @AfterAll
  static void stop() {
    if (postgres != null) {
      postgres.close();
    }
  }

  @Override
  Books newBooks() {
    return new Books(postgres.newDatabase());
  }
}
