package dev.ballast.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.ballast.report.json.ResultJson;
import dev.ballast.testing.Command;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes that are killed, that meet each other, and that run out of space. */
@Tag("slow")
class CrashTest {
  private static final int KILLS = 50;
  private static final int SIZE = 30_000;

  @TempDir Path folder;
  private Path path;
  private Ledger ledger;
  private List<String> javaOptions = List.of();

  @BeforeEach
  void name() {
    path = folder.resolve("books");
    ledger = Ledger.at(path);
  }

  /**
   * The kills are spread from the first byte that a step writes to a little after its end. Where
   * each one lands depends on the machine; what must hold does not.
   */
  @Test
  void fiftyKillsLoseNothingAndLeaveNothingHalfWritten() throws Exception {
    ledger.record(Clerk.draft(0, SIZE), Clerk.stamp("Anna"), "");
    shareClasses();
    long[] span = {writingTime("record:1:" + SIZE), writingTime("approve:1")};
    int interrupted = 0;
    for (int kill = 0; kill < KILLS; kill++) {
      boolean approving = kill % 2 == 1;
      // This takes the lock and clears up, whatever the last one to be killed has left.
      LedgerSnapshot before = ledger.record(Clerk.draft(1000 + kill, 100), Clerk.stamp("Anna"), "");
      assertThat(copy()).doesNotExist();
      int seed = 100 + kill;
      // The second step keeps the process writing after it has acknowledged the first.
      Process clerk =
          startWriting(
              approving ? "approve:" + before.closes().size() : "record:" + seed + ":" + SIZE,
              "record:" + (2000 + kill) + ":100");
      LockSupport.parkNanos(span[kill % 2] * 5 / 4 * (kill / 2) / (KILLS / 2));
      clerk.destroyForcibly().waitFor();

      Ledger.Check check = ledger.check(null, ResultJson::read);
      List<String> chain = check.snapshot().entries().stream().map(Entry::hash).toList();
      List<String> acknowledged = Files.readAllLines(folder.resolve("said.txt"));
      assertThat(check.damage()).isEmpty();
      assertThat(check.snapshot().entries().subList(0, before.size())).isEqualTo(before.entries());
      assertThat(chain)
          .containsSequence(
              Stream.concat(Stream.of(before.head()), acknowledged.stream()).toList());
      assertThat(chain.size() - before.size() - acknowledged.size()).isBetween(0, 1);
      if (!approving && chain.size() > before.size()) {
        RecordedClose close = check.snapshot().close(before.closes().size() + 1);
        assertThat(ledger.files(close, StoredFile.Role.OUTPUT).get("noise"))
            .isEqualTo(Clerk.noise(seed, SIZE));
      }
      // The last good copy is whole, has all that was acknowledged, and is never ahead.
      Ledger.Check kept = Ledger.at(lastGood()).check(null, ResultJson::read);
      assertThat(kept.damage()).isEmpty();
      assertThat(kept.snapshot().size())
          .isBetween(before.size() + acknowledged.size(), chain.size());
      interrupted += Files.exists(copy()) ? 1 : 0;
    }
    assertThat(interrupted).as("kills that met a write under way").isPositive();
  }

  @Test
  void aKillDuringTheFirstRecordLeavesNoLedgerOrAWholeOne() throws Exception {
    startWriting("record:1:" + SIZE).destroyForcibly().waitFor();
    ledger.record(Clerk.draft(2, SIZE), Clerk.stamp("Anna"), "");
    assertThat(ledger.check(null, ResultJson::read).damage()).isEmpty();
  }

  @Test
  void twoProcessesThatStartALedgerAtOnceBothSucceed() throws Exception {
    List<Process> clerks = new ArrayList<>();
    for (int first : List.of(10, 20)) {
      String[] steps =
          IntStream.range(first, first + 5)
              .mapToObj(seed -> "record:" + seed + ":1000")
              .toArray(String[]::new);
      clerks.add(
          new ProcessBuilder(Clerk.command(path, 120, steps)).redirectErrorStream(true).start());
    }
    List<String> acknowledged = new ArrayList<>();
    for (Process clerk : clerks) {
      acknowledged.addAll(
          new String(clerk.getInputStream().readAllBytes(), UTF_8).lines().toList());
      assertThat(clerk.waitFor()).as(acknowledged.toString()).isZero();
    }
    assertThat(ledger.snapshot().closes())
        .hasSize(10)
        .extracting(RecordedClose::hash)
        .containsExactlyInAnyOrderElementsOf(acknowledged);
    assertThat(ledger.check(null, ResultJson::read).damage()).isEmpty();
  }

  /** The ledger and its copy are replaced one after the other, and a reader takes no turn. */
  @Test
  void aReaderNeverTakesAWriteUnderWayForDamage() throws Exception {
    ledger.record(Clerk.draft(0, 100), Clerk.stamp("Anna"), "");
    Process clerk =
        startWriting(
            IntStream.rangeClosed(1, 15)
                .mapToObj(seed -> "record:" + seed + ":100")
                .toArray(String[]::new));
    List<Integer> sizes = new ArrayList<>();
    while (clerk.isAlive()) {
      sizes.add(ledger.snapshot().size());
    }
    assertThat(clerk.exitValue()).isZero();
    assertThat(sizes).isNotEmpty().isSorted();
  }

  @Test
  void oneThatCannotGetItsTurnIsToldToRetry() throws Exception {
    ledger.record(Clerk.draft(0, 100), Clerk.stamp("Anna"), "");
    List<Command> refused = new ArrayList<>();
    try (FileChannel lock =
            FileChannel.open(folder.resolve("books.lock"), StandardOpenOption.WRITE);
        FileLock held = lock.lock()) {
      assertThat(held.isValid()).isTrue();
      refused.add(Command.process(folder, Clerk.command(path, 0, "record:1:100").toArray()));
    }
    try (Connection tool = DriverManager.getConnection("jdbc:h2:file:" + path, "sa", "")) {
      assertThat(tool.isReadOnly()).isFalse();
      refused.add(Command.process(folder, Clerk.command(path, 0, "approve:1").toArray()));
    }
    for (Command command : refused) {
      assertThat(command.status()).isEqualTo(2);
      assertThat(command.err()).contains("in use by another process", "retry");
    }
    assertThat(ledger.snapshot().size()).isOne();
  }

  /** A limit on a file's size fails a write as a full disk does: in the copying, or inside H2. */
  @ParameterizedTest
  @ValueSource(ints = {16, 1500})
  @DisabledOnOs(OS.WINDOWS)
  void aFullDiskIsAClearErrorAndChangesNothing(int blocks) throws Exception {
    ledger.record(Clerk.draft(0, SIZE), Clerk.stamp("Anna"), "");
    byte[] before = Files.readAllBytes(ledger.file());
    List<String> command =
        new ArrayList<>(
            List.of("sh", "-c", "ulimit -f " + blocks + "; LC_ALL=C exec \"$@\"", "sh"));
    command.addAll(Clerk.command(path, 0, "record:1:3000000"));

    Command full = Command.process(folder, command.toArray());

    assertThat(full.status()).isEqualTo(2);
    assertThat(full.out()).isEmpty();
    assertThat(full.err())
        .hasLineCount(1)
        .contains("cannot be written: File too large", "Nothing was recorded", "free space");
    assertThat(ledger.file()).hasBinaryContent(before);
    assertThat(lastGood()).hasBinaryContent(before);
    assertThat(folder).isDirectoryNotContaining("glob:**.part.*");
    assertThat(ledger.record(Clerk.draft(1, 3_000_000), Clerk.stamp("Anna"), "").size())
        .isEqualTo(2);
  }

  /**
   * An archive of H2's classes halves the start of each JVM. One that cannot use it does without.
   */
  private void shareClasses() throws Exception {
    Path list = folder.resolve("classes.txt");
    String archive = "-XX:SharedArchiveFile=" + folder.resolve("classes.jsa");
    javaOptions = List.of("-XX:DumpLoadedClassList=" + list);
    writingTime("record:2:100");
    List<String> dump = new ArrayList<>(Clerk.java(Clerk.h2()));
    dump.addAll(List.of("-Xshare:dump", "-XX:SharedClassListFile=" + list, archive));
    Command.process(folder, dump.toArray());
    javaOptions = List.of(archive, "-Xlog:disable");
  }

  private long writingTime(String step) throws Exception {
    Process clerk = startWriting(step);
    long start = System.nanoTime();
    assertThat(clerk.waitFor()).isZero();
    return System.nanoTime() - start;
  }

  /** Returns once the process has begun to write. */
  private Process startWriting(String... steps) throws IOException {
    List<String> command = Clerk.command(path, 0, steps);
    command.addAll(1, javaOptions);
    Process clerk =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("said.txt").toFile())
            .start();
    while (clerk.isAlive() && !Files.exists(copy())) {
      LockSupport.parkNanos(500_000);
    }
    return clerk;
  }

  private Path lastGood() {
    return folder.resolve("books.last-good.mv.db");
  }

  private Path copy() {
    return folder.resolve("books.part.mv.db");
  }
}
