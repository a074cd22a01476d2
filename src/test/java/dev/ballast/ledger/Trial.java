package dev.ballast.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ballast.model.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;

/** Opens damaged versions of one ledger file, each alone in its folder as a backup would be. */
final class Trial {
  private final Path file;
  private final LedgerSnapshot original;
  private final Map<String, Long> originalFiles;
  private int whole;
  private int reported;

  Trial(byte[] bytes, Path folder) throws IOException {
    this.file = Files.write(Files.createDirectories(folder).resolve("books.mv.db"), bytes);
    this.original = Ledger.at(file).snapshot();
    this.originalFiles = files();
  }

  /** Fails unless the ledger reads whole, or is reported as damaged and is not written to. */
  boolean readsWhole(Breakage.Broken broken) throws IOException {
    Files.write(file, broken.bytes());
    Ledger ledger = Ledger.at(file);
    LedgerSnapshot read;
    try {
      read = ledger.snapshot();
    } catch (Refusal refusal) {
      assertThat(refusal).as(broken.how()).hasMessageContaining("is not intact");
      assertThatThrownBy(() -> ledger.record(Clerk.draft(99, 10), Clerk.stamp("Anna"), ""))
          .as(broken.how())
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("is not intact");
      assertThat(Arrays.equals(Files.readAllBytes(file), broken.bytes())).as(broken.how()).isTrue();
      assertThat(file.getParent().toFile().list()).as(broken.how()).containsExactly("books.mv.db");
      reported++;
      return false;
    }
    assertThat(read.head()).as(broken.how()).isEqualTo(original.head());
    assertThat(read.entries()).as(broken.how()).isEqualTo(original.entries());
    assertThat(files()).as(broken.how()).isEqualTo(originalFiles);
    whole++;
    return true;
  }

  /** Records a close in the last version tried, which must then be intact and complete. */
  void recordOnIt() throws IOException {
    LedgerSnapshot after = Ledger.at(file).record(Clerk.draft(99, 10), Clerk.stamp("Anna"), "");
    assertThat(after.entries().subList(0, after.size() - 1)).isEqualTo(original.entries());
    assertThat(files()).containsAllEntriesOf(originalFiles);
    Files.delete(file.resolveSibling("books.last-good.mv.db"));
    Files.delete(file.resolveSibling("books.lock"));
  }

  int whole() {
    return whole;
  }

  int reported() {
    return reported;
  }

  /** A checksum of the content of each stored file. */
  private Map<String, Long> files() {
    return new H2Store(file, Duration.ZERO)
        .fetch(
            tables -> {
              Map<String, Long> sums = new TreeMap<>();
              for (String sha256 : tables.fileHashes()) {
                CRC32 sum = new CRC32();
                sum.update(tables.file(sha256).orElseThrow());
                sums.put(sha256, sum.getValue());
              }
              return sums;
            });
  }
}
