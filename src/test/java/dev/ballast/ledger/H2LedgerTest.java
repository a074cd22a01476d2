package dev.ballast.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ballast.testing.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The tests of any ledger on H2, and those of its file. */
class H2LedgerTest extends LedgerTest {
  private static byte[] filled;

  /** Only the first test records the entries. The others get the same files. */
  @Override
  void fill() throws IOException {
    if (filled == null) {
      super.fill();
      filled = Files.readAllBytes(ledger.file());
    }
    Files.write(ledger.file(), filled);
    Files.write(folder.resolve("books.last-good.mv.db"), filled);
    Files.write(folder.resolve("books.lock"), new byte[0]);
  }

  @Override
  Books newBooks(String name) {
    return new Books(folder.resolve(name));
  }

  @Override
  Connection connect() throws SQLException {
    return DriverManager.getConnection("jdbc:h2:file:" + books.path(), "sa", "");
  }

  @Override
  String inDialect(String statements) {
    return statements
        .replace("END", "ledger")
        .replace("ZERO", "X'00'")
        .replaceAll("HASH\\((.*?)\\)", "RAWTOHEX(HASH('SHA-256', STRINGTOUTF8($1)))");
  }

  @Test
  void theFormatRisesOnlyWithTheFirstAuthenticatedName() {
    H2Store store = new H2Store(books.path(), Duration.ZERO);
    assertThat(store.fetch(Tables::format)).isOne();
    approve(2, signedIn("Ben", ISSUER, "b-1"));
    assertThat(store.fetch(Tables::format)).isEqualTo(2);
    ledger.record(Clerk.draft(3, 10), Clerk.stamp("Anna"), "");
    assertThat(store.fetch(Tables::format)).isEqualTo(2);
  }

  @Test
  void aChangeThatSpoilsAnEarlierFileIsNotKept() {
    LedgerStore.Change spoiling =
        (before, tables) -> {
          tables.execute("UPDATE file SET bytes = X'00' WHERE part = 2");
          Entry entry =
              Entry.after(
                  before, Approval.KIND, Clerk.stamp("Ben"), Approval.body(before.close(2)));
          tables.append(entry);
          return entry;
        };
    assertThatThrownBy(() -> new H2Store(books.path(), Duration.ZERO).change(spoiling))
        .hasMessageContaining("could not be read back");
    assertThat(books.output("check")).contains("is intact. Entries: 3.");
  }

  @Test
  void aFileHasNoRolesToSetUp() {
    assertRefused(books.run("setup", "--app-role", "ballast"), "jdbc:postgresql:");
  }

  @Test
  void aFolderMadeLaterUnderTheLedgersNameDoesNotHideIt() throws IOException {
    books.output("export", 1, "--out", books.path());
    assertThat(Ledger.at(books.path()).snapshot().closes()).hasSize(2);

    Files.copy(ledger.file(), books.path().resolve("ledger.mv.db"));
    assertRefused(books.run("list"), "could mean", "Name the file");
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
    sql(
        "UPDATE ledger SET format = "
            + (H2Tables.FORMAT + 1)
            + "; ALTER TABLE entry RENAME TO link");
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
}
