package dev.ballast.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ballast.model.Source;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The chain, approvals and versions, on closes that are made up. */
class LedgerTest {
  @TempDir Path folder;
  private Books books;
  private Ledger ledger;

  /** Entry 1 records close 1, entry 2 approves it, and entry 3 records close 2. */
  @BeforeEach
  void fill() {
    books = new Books(folder.resolve("books"));
    ledger = Ledger.at(books.path());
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
  void aFolderMadeLaterUnderTheLedgersNameDoesNotHideIt() throws IOException {
    books.output("export", 1, "--out", books.path());
    assertThat(Ledger.at(books.path()).snapshot().closes()).hasSize(2);

    Files.copy(ledger.file(), books.path().resolve("ledger.mv.db"));
    assertRefused(books.run("list"), "could mean", "Name the file");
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
  void aUsersTextStaysText() throws IOException {
    String reason = "=1+1\tx\nby\tBen \\n'); DROP TABLE entry; --\u001b[2J";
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
        "INSERT INTO entry VALUES (4, RAWTOHEX(HASH('SHA-256', 'x')), 'x') | Entry 4 is not one"
            + " that Ballast wrote",
        "UPDATE ledger SET head = 'x' | the end has been altered",
        "UPDATE entry SET text = REPLACE(text, '1.5', '1.9'); UPDATE entry SET hash ="
            + " RAWTOHEX(HASH('SHA-256', STRINGTOUTF8(text))) | no longer as it was approved",
        "UPDATE file SET bytes = X'00' WHERE part = 2 | noise (sha256",
        "DELETE FROM file WHERE part = 3 | noise (sha256",
        "INSERT INTO file VALUES ('x', 1, X'00') | belong to no intact close: 1"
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
    sql("UPDATE file SET bytes = X'00' WHERE part = 2");
    assertRefused(books.run("approve", 2, "--by", "Ben"), "is not intact", "noise");
    assertRefused(books.run("export", "--out", folder.resolve("plain")), "is not intact");
    assertThat(folder.resolve("plain")).doesNotExist();
    assertThatThrownBy(() -> ledger.record(Clerk.draft(2, 1_200_000), Clerk.stamp("Anna"), ""))
        .hasMessageContaining("is not intact");

    sql("UPDATE entry SET text = REPLACE(text, 'Ben', 'Bob')");
    assertRefused(books.run("list"), "Entry 2 has been altered");
    assertRefused(
        Command.run(
            "run", Example.FOLDER, "--ledger", books.path(), "--out", folder.resolve("out")),
        "is not intact");
  }

  @Test
  void aChainThatWasCutAndMendedIsShownUpByAHashKeptElsewhere() throws Exception {
    Clerk.approve(ledger, 2);
    String noted = ledger.snapshot().head();
    assertThat(books.output("check", "--hash", noted)).contains("is intact");

    sql(
        "DELETE FROM entry WHERE number = 4; UPDATE ledger SET head = (SELECT hash FROM entry WHERE"
            + " number = 3); SHUTDOWN COMPACT");
    assertThat(books.run("check").status()).isOne();
    Files.delete(folder.resolve("books.last-good.mv.db"));

    assertThat(books.run("check").status()).isZero();
    assertThat(books.run("check", "--hash", noted).status()).isOne();
  }

  @Test
  void aLedgerOfANewerFormatIsRefusedUntouched() throws Exception {
    sql("UPDATE ledger SET format = " + (Tables.FORMAT + 1) + "; ALTER TABLE entry RENAME TO link");
    assertRefusedUntouched("a later release of Ballast wrote it", 1);

    // A seal shows that the format's number is not the work of damage.
    Seal.put(ledger.file(), "a head");
    assertRefusedUntouched("a later release of Ballast wrote it", 2);
  }

  @Test
  void anotherDatabaseIsRefusedUntouched() throws Exception {
    sql("DROP TABLE ledger");
    assertRefusedUntouched("is not a ledger", 1);
  }

  @Test
  void aPathNamesTheFileWithOrWithoutItsSuffixOrAFolder() throws IOException {
    assertThat(Ledger.at(folder.resolve("books.mv.db")).snapshot().size()).isEqualTo(3);
    assertThat(Ledger.at(folder).file()).isEqualTo(folder.resolve("ledger.mv.db"));
    Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
    assertRefused(new Books(notes).run("list"), "is not a ledger");
    assertThatThrownBy(
            () ->
                Ledger.at(folder.resolve("a;b/c"))
                    .record(Clerk.draft(1, 1), Clerk.stamp("Anna"), ""))
        .hasMessageContaining("semicolon");
    assertThat(folder.resolve("a;b")).doesNotExist();

    Books absent = new Books(folder.resolve("mistyped"));
    assertThat(absent.run("list").err()).contains("There is no ledger");
    assertRefused(absent.run("check"), "no such ledger");
    assertRefused(absent.run("approve", 1, "--by", "Ben"), "no such ledger");
    assertThat(folder).isDirectoryNotContaining("glob:**mistyped*");
  }

  @Test
  void aChangeKeepsTheFilesRightsAndAnyLinkToIt() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Files.setPosixFilePermissions(ledger.file(), PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.mv.db"), ledger.file());

    Clerk.approve(Ledger.at(link), 2);

    assertThat(link).isSymbolicLink();
    assertThat(ledger.snapshot().size()).isEqualTo(4);
    for (String name : List.of("books.mv.db", "books.last-good.mv.db")) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(name))))
          .isEqualTo("rw-rw----");
    }

    Files.delete(ledger.file());
    assertRefused(new Books(link).run("list"), "is missing", "books.last-good.mv.db");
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

  private void assertRefusedUntouched(String message, int checkStatus) throws IOException {
    Files.deleteIfExists(folder.resolve("books.lock"));
    byte[] before = Files.readAllBytes(ledger.file());
    Object modified = Files.getLastModifiedTime(ledger.file());
    assertRefused(books.run("list"), message);
    Command check = books.run("check");
    assertThat(check.status()).isEqualTo(checkStatus);
    assertThat((check.out() + check.err()).replaceAll("\\s+", " ")).contains(message);
    assertRefused(books.run("approve", 2, "--by", "Ben"), message);
    assertThatThrownBy(() -> ledger.record(Clerk.draft(5, 10), Clerk.stamp("Anna"), ""))
        .hasMessageContaining(message);
    assertThat(ledger.file()).hasBinaryContent(before);
    assertThat((Object) Files.getLastModifiedTime(ledger.file())).isEqualTo(modified);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("books.mv.db", "books.last-good.mv.db");
  }

  private static void assertRefused(Command command, String... words) {
    assertThat(command.status()).as(command.out()).isEqualTo(2);
    assertThat(command.err()).contains(words);
  }

  private static String sha256(Path file) throws IOException {
    return Source.of("", Files.readAllBytes(file)).sha256();
  }

  private void sql(String statements) throws SQLException {
    try (Connection tool = connect();
        Statement statement = tool.createStatement()) {
      statement.execute(statements);
    }
  }

  private Connection connect() throws SQLException {
    return DriverManager.getConnection("jdbc:h2:file:" + books.path(), "sa", "");
  }
}
