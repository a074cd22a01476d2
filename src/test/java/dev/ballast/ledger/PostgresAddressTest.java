package dev.ballast.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.model.Refusal;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing here connects. */
class PostgresAddressTest {
  private static final String DATABASE = "jdbc:postgresql://127.0.0.1:5432/books";

  @Test
  void theUrlComesBeforeBallastsVariablesAndThoseBeforePostgresOwn() {
    Map<String, String> general = Map.of("PGUSER", "pg", "PGPASSWORD", "pg-secret");
    Map<String, String> both = new HashMap<>(general);
    both.putAll(Map.of("BALLAST_LEDGER_USER", "own", "BALLAST_LEDGER_PASSWORD", "own-secret"));

    assertThat(new PostgresAddress(DATABASE, general).settings())
        .containsEntry("user", "pg")
        .containsEntry("password", "pg-secret");
    assertThat(new PostgresAddress(DATABASE, both).settings())
        .containsEntry("user", "own")
        .containsEntry("password", "own-secret");
    assertThat(new PostgresAddress(DATABASE + "?user=a%20b", both).settings())
        .containsEntry("user", "a b")
        .containsEntry("password", "own-secret");
  }

  @Test
  void theNameKeepsOnlyTheUserAndTheSchema() {
    assertThat(
            Ledger.at(DATABASE + "?password=se&cret&user=anna&sslpassword=x&currentSchema=s")
                .name())
        .isEqualTo(DATABASE + "?user=anna&currentSchema=s");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jdbc:postgresql://anna:secret@127.0.0.1/books",
        "jdbc:postgresql://127.0.0.1/books;password=secret",
        "jdbc:postgresql://127.0.0.1/books?user=anna;password=secret",
        "jdbc:postgresql://127.0.0.1/books?password=secret%",
        "postgres://anna:secret@127.0.0.1/books",
        "jdbc:postgres://127.0.0.1/books?password=secret"
      })
  void aMalformedUrlIsRefusedAndNotRepeated(String url) {
    assertThatThrownBy(() -> Ledger.at(url))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("BALLAST_LEDGER_PASSWORD")
        .hasMessageNotContaining("secret");
  }
}
