package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.model.Refusal;
import dev.ballast.testing.Command;
import dev.ballast.testing.Example;
import dev.ballast.testing.Released;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user sees of a damaged, lost or outdated ledger, and the way back from each. */
class RecoveryTest {
  @TempDir Path folder;
  private Books books;
  private Ledger ledger;
  private Path file;
  private Path lastGood;
  private byte[] beforeApproval;
  private String head;

  @BeforeEach
  void recordAndApprove() throws IOException {
    books = new Books(folder.resolve("books"));
    ledger = Ledger.at(books.path());
    file = ledger.file();
    lastGood = folder.resolve("books.last-good.mv.db");
    record(1);
    beforeApproval = Files.readAllBytes(file);
    head = Clerk.approve(ledger, 1).head();
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(ints = {1, 4096, 8192, Integer.MAX_VALUE})
  void aCutLedgerIsRefusedByEveryCommandAndRecoveredWithItsLastEntry(int lost) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    byte[] cut = Arrays.copyOf(whole, Math.max(0, whole.length - lost));
    Files.write(file, cut);

    assertEveryCommandRefuses();
    assertThat(damage()).contains("entry 2, made by Ben", lastGood + " to " + file);
    assertThat(file).hasBinaryContent(cut);
    assertThat(lastGood).hasBinaryContent(whole);

    Files.copy(lastGood, file, REPLACE_EXISTING);
    assertThat(books.output("check")).contains("Entries: 2.", head);
    assertThat(record(2).size()).isEqualTo(3);
  }

  @Tag("slow")
  @Test
  void aLedgerOfTheFirstReleaseThatLostItsLastBlockIsRefused() throws IOException {
    useReleased();
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(whole, whole.length - 4096));

    assertEveryCommandRefuses();
    assertThat(damage()).contains("no last good copy", "backup");

    // The failures have left no lock on the file.
    Files.write(file, whole);
    assertThat(books.output("check")).contains("Entries: 10.");
  }

  @Tag("slow")
  @Test
  void aLedgerOfTheFirstReleaseGetsItsSealAndCopyWithItsNextEntry() throws IOException {
    useReleased();
    LedgerSnapshot before = ledger.snapshot();
    assertThat(books.output("check")).contains("is intact", "does not exist");
    assertThat(lastGood).doesNotExist();

    assertThat(record(1).entries()).startsWith(before.entries().toArray(Entry[]::new));

    assertThat(books.output("check")).contains("Entries: 11.").doesNotContain("last good copy");
    assertThat(lastGood).hasSameBinaryContentAs(file);
    flipPadding(file);
    assertThat(damage()).contains("does not match the checksum in its header");
  }

  /** As if a damaged pointer had led H2 to the tables as they were before the last entry. */
  @Test
  void theRemainsOfALaterEntryAreDamage() throws IOException {
    useReleased();
    byte[] link = ("previous\t" + ledger.snapshot().head() + "\n").getBytes(US_ASCII);
    byte[] bytes = Files.readAllBytes(file);
    System.arraycopy(link, 0, bytes, bytes.length - 1000, link.length);
    Files.write(file, bytes);

    assertThat(damage()).contains("remains of a later entry");
  }

  @Tag("slow")
  @Test
  void aLostLedgerIsNotStartedAgain() throws IOException {
    Files.delete(file);
    Files.createDirectory(books.path());

    assertEveryCommandRefuses();
    assertThat(damage()).contains("is missing", lastGood + " to " + file);
    assertThat(file).doesNotExist();
    assertThat(books.path()).isEmptyDirectory();

    Files.delete(lastGood);
    assertThat(record(1).size()).isOne();
  }

  @Tag("slow")
  @Test
  void anOlderBackupIsAcceptedOnceTheNewerCopyIsMovedAway() throws IOException {
    Files.write(file, beforeApproval);

    assertEveryCommandRefuses();
    assertThat(damage()).contains("on purpose, move " + lastGood);

    Path kept = Files.move(lastGood, folder.resolve("kept.mv.db"));
    assertThat(books.output("check")).contains("Entries: 1.");
    assertThat(record(2).size()).isEqualTo(2);
    assertThat(Ledger.at(kept).snapshot().head()).isEqualTo(head);
  }

  @Test
  void anotherLedgerDoesNotOverwriteTheCopyEvenIfItIsLonger() throws IOException {
    Files.delete(file);
    Released.ledger(file);

    assertThatThrownBy(() -> record(2)).hasMessageContaining("lacks entries");
    assertThat(Ledger.at(lastGood).snapshot().head()).isEqualTo(head);
  }

  @Test
  void aBackupIsWholeOnItsOwn() throws IOException {
    Path alone = Files.createDirectory(folder.resolve("elsewhere")).resolve("2030.mv.db");
    Files.copy(file, alone);

    assertThat(new Books(alone).output("check", "--hash", head)).contains("Entries: 2.");
    flipPadding(alone);
    assertThat(new Books(alone).run("check").status()).isOne();
  }

  @Test
  void aDamagedCopyIsNeverRecommendedAndIsRenewed() throws IOException {
    byte[] whole = Files.readAllBytes(file);
    flipPadding(lastGood);
    flipPadding(file);
    assertThat(damage()).contains(lastGood + ", is damaged").doesNotContain("To recover");

    Files.write(file, whole);
    assertThat(books.output("check")).contains("is intact", lastGood + ", is damaged");
    record(2);
    assertThat(lastGood).hasSameBinaryContentAs(file);
  }

  /** The bytes are in the first header's text, in its padding, and in the second header's text. */
  @ParameterizedTest
  @ValueSource(ints = {20, 4000, 4116})
  void aCopyWithOneDamagedHeaderStillShowsUpAnOlderLedger(int damaged) throws IOException {
    byte[] copy = Files.readAllBytes(lastGood);
    copy[damaged] ^= 1;
    Files.write(lastGood, copy);
    Files.write(file, beforeApproval);

    assertThat(damage()).contains("lacks entries");
    assertThatThrownBy(() -> record(2)).isInstanceOf(Refusal.class);
    assertThat(lastGood).hasBinaryContent(copy);
  }

  @Test
  void aCopyThatCannotBeReadAtAllIsKept() throws IOException {
    byte[] copy = Files.readAllBytes(lastGood);
    Arrays.fill(copy, 0, 8192, (byte) 0);
    Files.write(lastGood, copy);

    record(2);

    assertThat(books.output("check")).contains("books.unreadable-3.mv.db");
    assertThat(folder.resolve("books.unreadable-3.mv.db")).hasBinaryContent(copy);
    assertThat(lastGood).hasSameBinaryContentAs(file);
  }

  @Test
  void aLedgerWithTheNameOfAChangeUnderWayIsNotRemoved() {
    Ledger other = Ledger.at(folder.resolve("books.part"));
    String itsHead = other.record(Clerk.draft(2, 10), Clerk.stamp("Anna"), "").head();

    assertThatThrownBy(() -> record(2)).hasMessageContaining("books.part.mv.db");
    assertThat(other.snapshot().head()).isEqualTo(itsHead);
  }

  /** As after a kill between the two renames. */
  @Test
  void aCopyThatIsBehindIsNoDamage() throws IOException {
    Files.write(lastGood, beforeApproval);

    assertThat(books.output("check")).contains("is intact", "only 1 of the 2 entries");
    record(2);
    assertThat(lastGood).hasSameBinaryContentAs(file);
  }

  @Test
  void theCopyCanBeReadButNotAddedTo() {
    assertThat(new Books(lastGood).output("check")).contains(head);
    assertThatThrownBy(
            () -> Ledger.at(lastGood).record(Clerk.draft(2, 10), Clerk.stamp("Anna"), ""))
        .isInstanceOf(Refusal.class);
    assertThat(lastGood).hasSameBinaryContentAs(file);
  }

  /** H2 writes to a file that it opens, and release 0.1.0 knows nothing of the seal. */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"SELECT * FROM entry", "SHUTDOWN COMPACT", "SHUTDOWN DEFRAG"})
  void anSqlToolDoesNoDamage(String sql) throws Exception {
    useTool("books", sql);
    useTool("books.last-good", sql);

    assertThat(books.output("check")).contains("is intact", head).doesNotContain("last good copy");
    assertThat(record(2).size()).isEqualTo(3);
  }

  @Test
  void aFileThatAnSqlToolLeftOpenIsDamagedUntilH2HasClosedIt() throws Exception {
    useTool("books", "SHUTDOWN COMPACT");
    useTool("books", "CREATE TABLE notes (n INT); CHECKPOINT; SHUTDOWN IMMEDIATELY");
    assertThat(damage()).contains("did not close it");

    useTool("books", "SHUTDOWN COMPACT");
    assertThat(books.output("check", "--hash", head)).contains("Entries: 2.");
  }

  private void assertEveryCommandRefuses() {
    Path out = folder.resolve("out");
    for (Command command :
        List.of(
            books.run("list"),
            books.run("show", 1),
            books.run("replay", 1),
            books.run("diff", 1, 1),
            books.run("export", "--out", out),
            books.run("approve", 1, "--by", "Carla"),
            books.run("record", Example.FOLDER, "--by", "Anna"),
            Command.run("run", Example.FOLDER, "--ledger", books.path(), "--out", out),
            Command.run("pack", Example.FOLDER, "--ledger", books.path(), "--out", out + ".zip"))) {
      assertThat(command.status()).as(command.out()).isEqualTo(2);
      assertThat(command.err()).hasLineCount(1).startsWith(file + ": is not intact");
    }
    assertThat(folder).isDirectoryNotContaining("glob:**/out*");
  }

  /** What a check that must fail says, with its lines unwrapped. */
  private String damage() {
    Command check = books.run("check");
    assertThat(check.status()).as(check.out() + check.err()).isOne();
    return check.out().replaceAll("\\s+", " ");
  }

  private LedgerSnapshot record(int seed) {
    return ledger.record(Clerk.draft(seed, 20_000), Clerk.stamp("Anna"), "");
  }

  private void useReleased() throws IOException {
    Files.delete(file);
    Files.delete(lastGood);
    Released.ledger(file);
  }

  private void useTool(String name, String sql) throws Exception {
    String url = "jdbc:h2:file:" + folder.resolve(name);
    try (Connection tool = DriverManager.getConnection(url, "sa", "");
        Statement statement = tool.createStatement()) {
      statement.execute(sql);
    }
  }

  /** The last byte but one pads the last chunk's footer. */
  private static void flipPadding(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length - 2] ^= 1;
    Files.write(file, bytes);
  }
}
