package dev.ballast.ledger;

import dev.ballast.testing.Postgres;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs one cluster for all the tests of a class. */
final class SharedPostgres implements BeforeAllCallback, AfterAllCallback {
  private Postgres postgres;

  Postgres get() {
    return postgres;
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    postgres = Postgres.start();
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (postgres != null) {
      postgres.close();
    }
  }
}
