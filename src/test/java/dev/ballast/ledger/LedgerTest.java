package dev.ballast.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.model.Problems;
import dev.ballast.model.Refusal;
import dev.ballast.model.Source;
import dev.ballast.release.ThisBuild;
import dev.ballast.report.json.ResultJson;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The chain, approvals and versions, on closes that are made up. Each database runs these. */
abstract class LedgerTest {
  static final String ISSUER = "https://id.example.com";

  @TempDir Path folder;
  Books books;
  Ledger ledger;

  /** A ledger that has not been started. */
  abstract Books newBooks(String name);

  /** A connection with which the ledger's owner can change any row. */
  abstract Connection connect() throws SQLException;

  /** Puts this database's own SQL in place of END, ZERO and HASH(...). */
  abstract String inDialect(String statements);

  @BeforeEach
  void open() throws IOException {
    books = newBooks("books");
    ledger = books.ledger();
    fill();
  }

  /** Entry 1 records close 1, entry 2 approves it, and entry 3 records close 2. */
  void fill() throws IOException {
    ledger.record(Clerk.draft(1, 1000), Clerk.stamp("Anna"), "");
    Clerk.approve(ledger, 1);
    ledger.record(Clerk.draft(2, 1_200_000), Clerk.stamp("Zoë van Straß"), "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ZOË VAN STRASS",
        "  zoë\tvan   straß ",
        "ZoëvanStraß",
        "Zoe\u0308\u00a0van\u200b Straß",
        "Straß, Zoe van",
        "\uff3aoë van Stra\u1e9e"
      })
  void thePreparerCannotApproveUnderAnySpelling(String name) {
    assertRefused(books.run("approve", 2, "--by", name), "prepared close 2", "second person");
    assertThat(ledger.snapshot().size()).isEqualTo(3);
  }

  @Test
  void anApprovalIsBoundToTheHashAndKeepsAProFormaCloseSo() {
    String hash = ledger.snapshot().close(2).hash();
    assertRefused(books.run("approve", 2, "--by", " . "), "needs your name");
    assertRefused(books.run("approve", 3, "--by", "Ben"), "no close 3");
    assertRefused(
        books.run("approve", 2, "--by", "Ben", "--hash", "0123456789ab"),
        "not the one that you reviewed");
    assertRefused(
        books.run("approve", 2, "--by", "Ben", "--hash", hash.substring(0, 3)), "first 12");

    assertThat(books.output("approve", 2, "--by", "Zoë van Dam", "--hash", hash.substring(0, 12)))
        .contains("pro-forma, not for filing", hash);

    assertThat(ledger.snapshot().approval(ledger.snapshot().close(2)).orElseThrow().closeHash())
        .isEqualTo(hash);
    assertThat(books.output("list")).contains("pro-forma approved Zoë van Straß Zoë van Dam");
    assertRefused(books.run("approve", 2, "--by", "Ben"), "was approved by Zoë van Dam");
  }

  @Test
  void anApprovedCloseYieldsOnlyToAnApprovedRestatementWithAReason() {
    Draft again = Clerk.draft(1, 2000);
    assertThatThrownBy(() -> ledger.record(again, Clerk.stamp("Anna"), " "))
        .hasMessageContaining("--reason");

    LedgerSnapshot snapshot = ledger.record(again, Clerk.stamp("Anna"), "A bond was missed");
    assertThat(snapshot.close(3).version()).isEqualTo(2);
    assertThat(snapshot.closes())
        .extracting(snapshot::state)
        .containsExactly("approved", "recorded", "recorded");

    snapshot = Clerk.approve(ledger, 3);
    assertThat(snapshot.closes())
        .extracting(snapshot::state)
        .containsExactly("restated by 3", "recorded", "approved");
    assertThat(ledger.files(snapshot.close(1), StoredFile.Role.OUTPUT).get("noise"))
        .isEqualTo(Clerk.noise(1, 1000));
  }

  @Test
  void aDraftIsReplacedWithoutAReasonAndCanThenNotBeApproved() {
    LedgerSnapshot snapshot = ledger.record(Clerk.draft(2, 10), Clerk.stamp("Anna"), "");
    assertThat(snapshot.state(snapshot.close(2))).isEqualTo("replaced by 3");
    assertRefused(books.run("approve", 2, "--by", "Ben"), "replaced by close 3");
  }

  @Test
  void aFileIsStoredOnceAndComesBackWholeFromItsParts() throws SQLException {
    // The shared input, two results, the first noise, and the second in
    // ceil(1,200,000 / 524,288) = 3 parts.
    try (Connection tool = connect();
        Statement statement = tool.createStatement();
        ResultSet count = statement.executeQuery("SELECT COUNT(*) FROM file")) {
      count.next();
      assertThat(count.getInt(1)).isEqualTo(7);
    }
    assertThat(ledger.files(ledger.snapshot().close(2), StoredFile.Role.OUTPUT).get("noise"))
        .isEqualTo(Clerk.noise(2, 1_200_000));
  }

  @Test
  void oneOutputIsReadWithoutTheOthers() throws SQLException {
    RecordedClose close = ledger.snapshot().close(2);
    byte[] result = ledger.files(close, StoredFile.Role.OUTPUT).get("result.json");
    sql("UPDATE file SET bytes = ZERO WHERE part = 2");

    assertThat(ledger.output(close, "result.json")).contains(result);
    assertThat(ledger.output(close, "/case/case.yaml")).isEmpty();
    assertThatThrownBy(() -> ledger.output(close, "noise")).hasMessageContaining("is not intact");
  }

  @Test
  void aUsersTextStaysText() throws IOException {
    String reason = "=1+1\tx\nby\tBen \\n'); DROP TABLE entry; --\0\u001b[2J";
    ledger.record(Clerk.draft(1, 10), Clerk.stamp("Anna\nkind\tapproval"), reason);
    RecordedClose close = ledger.snapshot().close(3);
    assertThat(close.reason()).isEqualTo(reason);
    assertThat(close.stamp().by()).isEqualTo("Anna\nkind\tapproval");
    assertThat(books.run("list").out()).hasLineCount(4);
    books.output("export", 1, "--out", folder.resolve("plain"));
    assertThat(Files.readString(folder.resolve("plain/closes.csv"))).contains("\"'=1+1");
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "UPDATE entry SET text = REPLACE(text, '1.5', '1.9') WHERE number = 1 | Entry 1 has been"
            + " altered",
        "UPDATE entry SET text = REPLACE(text, 'Ben', 'Bob') | Entry 2 has been altered",
        "UPDATE entry SET hash = REPEAT('a', 64) WHERE number = 3 | Entry 3 has been altered",
        "UPDATE entry SET number = 7 WHERE number = 3 | Entry 7 does not follow",
        "DELETE FROM entry WHERE number = 2 | Entry 3 does not follow",
        "DELETE FROM entry WHERE number = 3 | later entries have been removed",
        "DELETE FROM entry | later entries have been removed",
        "INSERT INTO entry VALUES (4, HASH('x'), 'x') | Entry 4 is not one" + " that Ballast wrote",
        "UPDATE END SET head = 'x' | the end has been altered",
        "UPDATE entry SET text = REPLACE(text, '1.5', '1.9'); UPDATE entry SET hash ="
            + " HASH(text) | no longer as it was approved",
        "UPDATE file SET bytes = ZERO WHERE part = 2 | noise (sha256",
        "DELETE FROM file WHERE part = 3 | noise (sha256",
        "INSERT INTO file VALUES ('x', 1, ZERO) | belong to no intact close: 1"
      })
  void aRowChangedByHandIsDetected(String change, String evidence) throws SQLException {
    assertThat(books.output("check")).contains("is intact");
    sql(change);
    Command check = books.run("check");
    assertThat(check.status()).isOne();
    assertThat(check.out().replaceAll("\\s+", " ")).contains("NOT intact", evidence);
  }

  @Test
  void nothingIsBuiltOnOrTakenFromWhatWasAltered() throws SQLException {
    sql("UPDATE file SET bytes = ZERO WHERE part = 2");
    assertRefused(books.run("approve", 2, "--by", "Ben"), "is not intact", "noise");
    assertRefused(books.run("export", "--out", folder.resolve("plain")), "is not intact");
    assertThat(folder.resolve("plain")).doesNotExist();
    assertThatThrownBy(() -> ledger.record(Clerk.draft(2, 1_200_000), Clerk.stamp("Anna"), ""))
        .hasMessageContaining("is not intact");

    sql("UPDATE entry SET text = REPLACE(text, 'Ben', 'Bob')");
    assertRefused(books.run("list"), "Entry 2 has been altered");
    assertRefused(
        Command.run(
            "run", Example.FOLDER, "--ledger", books.location(), "--out", folder.resolve("out")),
        "is not intact");
  }

  @Test
  void anExportCanBeCheckedWithNothingButSha256() throws IOException {
    Path plain = folder.resolve("plain");
    books.output("export", "--out", plain);

    String previous = "0".repeat(64);
    for (String name : List.of("00001.txt", "00002.txt", "00003.txt")) {
      Path entry = plain.resolve("entries").resolve(name);
      assertThat(Files.readAllLines(entry)).contains("previous\t" + previous);
      previous = sha256(entry);
    }
    assertThat(books.output("check")).contains(previous);
    assertThat(Files.readString(plain.resolve("entries/00003.txt")))
        .contains("file\toutput\t" + sha256(plain.resolve("closes/2/outputs/noise")));
    List<String> sums = Files.readAllLines(plain.resolve("SHA256SUMS"));
    // Three entries, three files of each close, the table and the guide.
    assertThat(sums).hasSize(11);
    for (String line : sums) {
      assertThat(line).startsWith(sha256(plain.resolve(line.substring(66))));
    }
    assertRefused(books.run("export", "--out", plain), "exists already");
  }

  static void assertRefused(Command command, String... words) {
    assertThat(command.status()).as(command.out()).isEqualTo(2);
    assertThat(command.err()).contains(words);
  }

  @Test
  void authenticatedPeopleAreToldApartByIssuerAndSubjectAlone() {
    ledger.record(Clerk.draft(3, 10), signedIn("Anna Rossi", ISSUER, "a-1"), "");
    for (Stamp same :
        List.of(signedIn("Anna Bianchi", ISSUER, "a-1"), Clerk.stamp("rossi, anna"))) {
      assertThatThrownBy(() -> approve(3, same)).hasMessageContaining("prepared close 3");
    }
    assertThatThrownBy(() -> approve(2, signedIn("Zoe van Strass", ISSUER, "z-1")))
        .hasMessageContaining("prepared close 2");

    approve(3, signedIn("Anna Rossi", ISSUER, "a-2"));
    ledger.record(Clerk.draft(4, 10), signedIn("Anna Rossi", ISSUER, "a-1"), "");
    approve(4, signedIn("Anna Rossi", "https://other.example.com", "a-1"));

    assertThat(books.output("check")).contains("is intact. Entries: 7.");
    assertThatThrownBy(() -> signedIn("Anna", ISSUER, " ")).isInstanceOf(Refusal.class);
  }

  @Test
  void everyViewSaysWhichNamesWereAuthenticated() throws IOException {
    approve(2, signedIn("Ben Meyer", ISSUER, "b-1"));
    String preparer = "Zoë van Straß (declared)";
    String approver = "Ben Meyer (authenticated by https://id.example.com)";

    assertThat(books.output("list"))
        .contains("Anna Ben declared 150", "Ben Meyer declared / authenticated 150");

    books.output("export", 1, "--out", folder.resolve("plain"));
    assertThat(Files.readString(folder.resolve("plain/README.txt")))
        .contains("Close 2: prepared by " + preparer + ", approved by " + approver);
    assertThat(Files.readAllLines(folder.resolve("plain/closes.csv")).get(2))
        .endsWith(",declared,,,authenticated," + ISSUER + ",b-1");
    assertThat(Files.readAllLines(folder.resolve("plain/entries/00004.txt")))
        .contains("identity\tauthenticated", "issuer\t" + ISSUER, "subject\tb-1");
  }

  @Tag("slow")
  @Test
  void threadsThatShareALedgerTakeTurns() throws Exception {
    Ledger shared = Ledger.pooled(newBooks("shared").location());
    // More than the pool has connections. Every writer finds that the ledger is yet to be started.
    int writers = 14;
    ExecutorService threads = Executors.newFixedThreadPool(writers);
    try {
      List<Callable<String>> records =
          IntStream.range(0, writers)
              .<Callable<String>>mapToObj(
                  seed ->
                      () -> {
                        assertThat(shared.snapshotSoFar().size()).isLessThan(writers);
                        return shared
                            .record(Clerk.draft(seed, 100), Clerk.stamp("Anna"), "")
                            .head();
                      })
              .toList();
      List<String> acknowledged = new ArrayList<>();
      for (Future<String> head : threads.invokeAll(records)) {
        acknowledged.add(head.get());
      }
      assertThat(shared.snapshot().closes())
          .extracting(RecordedClose::hash)
          .containsExactlyInAnyOrderElementsOf(acknowledged);

      Callable<Boolean> approval =
          () -> new Problems().attempt(() -> Clerk.approve(shared, 1)).isPresent();
      int approvals = 0;
      for (Future<Boolean> approved : threads.invokeAll(Collections.nCopies(4, approval))) {
        approvals += approved.get() ? 1 : 0;
      }
      assertThat(approvals).isOne();
    } finally {
      threads.shutdown();
      shared.release();
    }
    assertThat(shared.check(null, ResultJson::read).damage()).isEmpty();
    assertThat(shared.snapshot().size()).isEqualTo(writers + 1);
  }

  @Test
  void anEntryThatWasReadBeforeIsStillFoundAltered() throws SQLException {
    assertThat(ledger.snapshot().size()).isEqualTo(3);
    sql("UPDATE entry SET text = REPLACE(text, 'Ben', 'Bob')");
    assertThatThrownBy(ledger::snapshot).hasMessageContaining("Entry 2 has been altered");
    assertThatThrownBy(ledger::snapshot).hasMessageContaining("Entry 2 has been altered");
  }

  @Test
  void aCopyKeepsEveryEntryAndCanBeBroughtUpToDate() {
    Books target = newBooks("target");
    assertThat(books.output("copy", "--to", target.location())).contains(ledger.snapshot().head());
    approve(2, signedIn("Ben", ISSUER, "b-1"));
    ledger.record(Clerk.draft(3, 10), Clerk.stamp("Anna"), "");

    assertThat(ledger.copyTo(target.ledger(), ResultJson::read).added()).isEqualTo(2);

    assertThat(target.ledger().snapshot().entries()).isEqualTo(ledger.snapshot().entries());
    assertThat(target.output("check")).isEqualTo(books.output("check"));
    assertThat(ledger.copyTo(target.ledger(), ResultJson::read).added()).isZero();
    assertThat(ledger.copyTo(books.ledger(), ResultJson::read).added()).isZero();
  }

  @Test
  void aCopyRefusesATargetWithEntriesOfItsOwnAndADamagedSource() throws SQLException {
    Books other = newBooks("other");
    String head = other.ledger().record(Clerk.draft(7, 10), Clerk.stamp("Anna"), "").head();
    assertRefused(books.run("copy", "--to", other.location()), "entries that the source lacks");
    assertThat(other.ledger().snapshot().head()).isEqualTo(head);

    Books target = newBooks("target");
    assertRefused(target.run("copy", "--to", books.location()), "no such ledger");
    sql("UPDATE file SET bytes = ZERO WHERE part = 2");
    assertRefused(books.run("copy", "--to", target.location()), "is not intact", "noise");
    assertThat(target.ledger().exists()).isFalse();
  }

  @Tag("slow")
  @Test
  void aCopyThatFailsHalfWayLeavesNothing() {
    Books target = newBooks("target");
    LedgerStore store = Ledger.store(target.location(), Duration.ZERO, false);
    LedgerSnapshot source = ledger.snapshot();
    Map<StoredFile, byte[]> first = Clerk.draft(1, 1000).hashed();
    Copy copy =
        new Copy(
            source,
            files -> {
              if (!first.keySet().containsAll(files)) {
                throw new Refusal("The source has gone.");
              }
              return files.stream().collect(Collectors.toMap(StoredFile::path, first::get));
            },
            store);

    assertThatThrownBy(() -> store.change(copy)).hasMessageContaining("has gone");

    assertThat(target.ledger().exists()).isFalse();
    assertThat(ledger.copyTo(target.ledger(), ResultJson::read).added()).isEqualTo(3);
  }

  static Stamp signedIn(String name, String issuer, String subject) {
    return Stamp.signedIn(name, issuer, subject, Clock.systemUTC(), ThisBuild.release());
  }

  void approve(int id, Stamp stamp) {
    ledger.approve(id, stamp, null, ResultJson::read);
  }

  private static String sha256(Path file) throws IOException {
    return Source.of("", Files.readAllBytes(file)).sha256();
  }

  void sql(String statements) throws SQLException {
    try (Connection tool = connect();
        Statement statement = tool.createStatement()) {
      statement.execute(inDialect(statements));
    }
  }
}
