package dev.ballast.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.model.Refusal;
import dev.ballast.report.json.ResultJson;
import dev.ballast.testing.Command;
import dev.ballast.testing.Postgres;
import dev.ballast.testing.Released;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tests of any ledger on PostgreSQL, and those of roles, logins and outages. */
@Tag("slow")
class PostgresLedgerTest extends LedgerTest {
  @RegisterExtension static final SharedPostgres SERVER = new SharedPostgres();

  @Override
  Books newBooks(String name) {
    return new Books(SERVER.get().newDatabase());
  }

  @Override
  Connection connect() throws SQLException {
    for (String table : PostgresTables.ALL) {
      execute(books.location(), "ALTER TABLE " + table + " DISABLE TRIGGER append_only");
    }
    return DriverManager.getConnection(books.location());
  }

  @Override
  String inDialect(String statements) {
    return statements
        .replace("END", "chain_end")
        .replace("ZERO", "decode('00', 'hex')")
        .replaceAll("HASH\\((.*?)\\)", "encode(sha256(convert_to($1, 'UTF8')), 'hex')");
  }

  @Test
  void theApplicationsRoleCanOnlyAppend() {
    Books owner = newBooks("team");
    String role = SERVER.get().newRole();
    Books app = new Books(Postgres.as(role, owner.location()));
    assertThatThrownBy(() -> app.ledger().record(Clerk.draft(1, 10), Clerk.stamp("Anna"), ""))
        .hasMessageContaining("ledger setup");

    owner.output("setup", "--app-role", role);
    assertThat(app.output("check")).contains("is intact. Entries: 0.");
    app.ledger().record(Clerk.draft(1, 10), Clerk.stamp("Anna"), "");
    owner.output("setup", "--app-role", role);
    app.output("approve", 1, "--by", "Ben");

    List<String> forbidden = new ArrayList<>(changes());
    forbidden.addAll(
        List.of(
            "INSERT INTO ledger VALUES (9)",
            "DROP TABLE entry",
            "ALTER TABLE entry DISABLE TRIGGER append_only"));
    for (String statement : forbidden) {
      assertThatThrownBy(() -> execute(app.location(), statement), statement)
          .isInstanceOfSatisfying(
              SQLException.class, e -> assertThat(e.getSQLState()).isEqualTo("42501"));
    }
    assertRefused(app.run("setup", "--app-role", role), "only the role that owns");
    assertThat(app.output("check")).contains("is intact. Entries: 2.");
  }

  @Test
  void triggersStopEvenTheOwner() {
    for (String statement : changes()) {
      assertThatThrownBy(() -> execute(books.location(), statement), statement)
          .hasMessageContaining("append-only");
    }
  }

  @Test
  void setupRefusesARoleThatCouldDoMore() throws SQLException {
    Books fresh = newBooks("fresh");
    assertRefused(fresh.run("setup", "--app-role", "nobody"), "no role nobody");
    assertRefused(fresh.run("setup", "--app-role", "postgres"), "could still change");
    assertRefused(
        fresh.run("setup", "--app-role", fresh.location().replaceFirst(".*user=", "")),
        "could still change");
    String maker = SERVER.get().newRole();
    execute(Postgres.as("postgres", fresh.location()), "ALTER ROLE " + maker + " CREATEROLE");
    assertRefused(fresh.run("setup", "--app-role", maker), "could still change");
    assertThat(fresh.ledger().exists()).isFalse();

    execute(books.location(), "GRANT DELETE ON file TO PUBLIC");
    assertRefused(books.run("setup", "--app-role", SERVER.get().newRole()), "the table file");
  }

  @Test
  void thePasswordComesFromTheEnvironmentAndIsNeverShown() throws Exception {
    String role = SERVER.get().newRole("right-horse");
    books.output("setup", "--app-role", role);
    String url = Postgres.as(role, books.location());

    Command wrong =
        Command.processWith(
            Map.of("BALLAST_LEDGER_PASSWORD", "wrong-horse"),
            folder,
            Clerk.command(url, 0, "approve:2").toArray());
    assertRefused(wrong, "refused the login", "BALLAST_LEDGER_PASSWORD");
    Command inUrl = new Books(url + "&password=wrong-horse").run("list");
    assertRefused(inUrl, "refused the login");
    assertThat(wrong.out() + wrong.err() + inUrl.out() + inUrl.err()).doesNotContain("horse");

    Command right =
        Command.processWith(
            Map.of("BALLAST_LEDGER_PASSWORD", "right-horse"),
            folder,
            Clerk.command(url, 0, "approve:2").toArray());
    assertThat(right.out().strip()).as(right.err()).isEqualTo(ledger.snapshot().head());
  }

  @Test
  void aChainThatWasCutAndMendedIsShownUpByAHashKeptElsewhere() throws SQLException {
    String noted = Clerk.approve(ledger, 2).head();
    sql("DELETE FROM entry WHERE number = 4; DELETE FROM chain_end WHERE number = 4");

    assertThat(books.run("check").status()).isZero();
    assertThat(books.run("check", "--hash", noted).status()).isOne();
  }

  @Test
  void whatIsNotALedgerOfThisReleaseIsRefused() throws SQLException {
    assertRefused(
        new Books(books.location().replace("/books", "/mistyped")).run("list"), "no such database");
    sql("DROP TABLE file");
    assertRefused(books.run("approve", 2, "--by", "Ben"), "is not a ledger");
    assertThat(books.run("check").status()).isOne();
    execute(books.location(), "INSERT INTO ledger VALUES (" + (PostgresTables.FORMAT + 1) + ")");
    assertRefused(books.run("check"), "a later release of Ballast wrote it");
  }

  @Test
  void aLedgerInAnotherSchemaDoesNotPassForAnEmptyOne() throws SQLException {
    Books plain = newBooks("plain");
    execute(plain.location(), "CREATE SCHEMA solvency");
    Books named = new Books(plain.location() + "&currentSchema=solvency");
    books.output("copy", "--to", named.location());
    String role = SERVER.get().newRole();
    Books app = new Books(Postgres.as(role, named.location()));

    assertRefused(plain.run("list"), "schema solvency", "currentSchema");
    assertRefused(app.run("list"), "may not use it");
    named.output("setup", "--app-role", role);
    assertThat(app.output("check")).isEqualTo(books.output("check"));
  }

  @Test
  void theFirstReleasesLedgerGoesThereAndBackAndReplays() throws IOException {
    Books old = new Books(Released.ledger(folder.resolve("old.mv.db")));
    byte[] file = Files.readAllBytes(old.path());
    Books there = newBooks("there");
    Books back = new Books(folder.resolve("back"));

    old.output("copy", "--to", there.location());
    there.output("copy", "--to", back.location());

    assertThat(old.path()).hasBinaryContent(file);
    for (Books copy : List.of(there, back)) {
      assertThat(copy.ledger().snapshot().entries())
          .hasSize(10)
          .isEqualTo(old.ledger().snapshot().entries());
      assertThat(copy.output("check")).contains("is intact");
    }
    assertThat(there.output("show", 1)).contains("(declared)");
    assertThat(there.output("replay", 6)).contains("corrections explain every difference");
  }

  @Test
  void aDumpRestoresToTheSameLedger() {
    Books restored = newBooks("restored");
    SERVER
        .get()
        .run(
            "pg_dump",
            "--format=custom",
            "--file=books.dump",
            books.location().substring("jdbc:".length()));
    SERVER
        .get()
        .run(
            "pg_restore",
            "--no-owner",
            "--no-privileges",
            "--single-transaction",
            "--dbname=" + restored.location().substring("jdbc:".length()),
            "books.dump");

    assertThat(restored.output("check")).isEqualTo(books.output("check"));
    assertThatThrownBy(() -> execute(restored.location(), "DELETE FROM entry"))
        .hasMessageContaining("append-only");
  }

  @Test
  void processesThatStartALedgerAtOnceAllSucceed() throws Exception {
    Books shared = newBooks("shared");
    List<Process> clerks = new ArrayList<>();
    for (int first : List.of(10, 20, 30)) {
      String[] steps =
          IntStream.range(first, first + 5)
              .mapToObj(seed -> "record:" + seed + ":1000")
              .toArray(String[]::new);
      clerks.add(
          new ProcessBuilder(Clerk.command(shared.location(), 120, steps))
              .redirectErrorStream(true)
              .start());
    }
    List<String> acknowledged = new ArrayList<>();
    for (Process clerk : clerks) {
      acknowledged.addAll(
          new String(clerk.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .toList());
      assertThat(clerk.waitFor()).as(acknowledged.toString()).isZero();
    }
    assertThat(shared.ledger().snapshot().closes())
        .hasSize(15)
        .extracting(RecordedClose::hash)
        .containsExactlyInAnyOrderElementsOf(acknowledged);
  }

  @Test
  void aWriterThatCannotGetItsTurnIsToldToRetryWhileReadersGoOn() throws SQLException {
    Ledger impatient = new Ledger(Ledger.store(books.location(), Duration.ZERO, false));
    try (Connection other = DriverManager.getConnection(books.location());
        Statement statement = other.createStatement()) {
      statement.execute("SELECT pg_advisory_lock(" + PostgresStore.TURN + ")");
      assertThatThrownBy(() -> Clerk.approve(impatient, 2))
          .hasMessageContaining("in use by another");
      assertThat(impatient.snapshot().size()).isEqualTo(3);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOutageIsRefusedLosesNothingAndPasses(boolean pooled) throws SQLException {
    // Without Ballast's own setting, the crash could then take the last commit with it.
    execute(books.location(), "ALTER ROLE CURRENT_USER SET synchronous_commit = off");
    Ledger kept = pooled ? Ledger.pooled(books.location()) : books.ledger();
    LedgerSnapshot acknowledged = kept.record(Clerk.draft(3, 10), Clerk.stamp("Anna"), "");
    SERVER.get().stop();
    try {
      for (Runnable call :
          List.<Runnable>of(
              kept::snapshotSoFar,
              () -> kept.check(null, ResultJson::read),
              () -> kept.files(acknowledged.close(1), StoredFile.Role.OUTPUT),
              () -> Clerk.approve(kept, 2),
              () -> kept.record(Clerk.draft(4, 10), Clerk.stamp("Anna"), ""))) {
        assertThatThrownBy(call::run)
            .isInstanceOf(Refusal.class)
            .hasMessageContaining("PostgreSQL cannot be reached");
      }
      assertRefused(books.run("check"), "PostgreSQL cannot be reached");
    } finally {
      SERVER.get().restart();
    }
    assertThat(kept.snapshot().head()).isEqualTo(acknowledged.head());
    // This time no call notices the outage, so the pool still holds its dead connections.
    SERVER.get().restart();
    assertThat(Clerk.approve(kept, 2).size()).isEqualTo(5);
    kept.release();
  }

  @Test
  void aServerThatNeverAnswersIsRefused() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertRefused(
          new Books("jdbc:postgresql://127.0.0.1:" + silent.getLocalPort() + "/books").run("list"),
          "PostgreSQL cannot be reached");
    }
  }

  private static List<String> changes() {
    return Stream.concat(
            Stream.of(
                "UPDATE ledger SET format = 1",
                "UPDATE entry SET text = ''",
                "UPDATE chain_end SET head = ''",
                "UPDATE file SET part = part"),
            PostgresTables.ALL.stream()
                .flatMap(table -> Stream.of("DELETE FROM " + table, "TRUNCATE " + table)))
        .toList();
  }

  private static void execute(String url, String statements) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      statement.execute(statements);
    }
  }
}
